/**
 * Shear tests of a bulk solid: yield loci, flow functions, wall friction and unit weight (1.1 to
 * 1.29).
 */
package org.gruntlab.methods.bunker.shear;
