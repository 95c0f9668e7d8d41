/** What the calculators of the strength handbook share. */
package org.gruntlab.methods.strength.common;
