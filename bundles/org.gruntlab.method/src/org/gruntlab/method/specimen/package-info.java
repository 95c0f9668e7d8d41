/** Fields that all tests of soil share, so that sheets, links and the title page agree on them. */
package org.gruntlab.method.specimen;
