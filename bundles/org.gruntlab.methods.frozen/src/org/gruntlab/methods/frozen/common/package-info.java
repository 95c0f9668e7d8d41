/** What all tests of frozen soil share: its description, its temperature and the general rules. */
package org.gruntlab.methods.frozen.common;
