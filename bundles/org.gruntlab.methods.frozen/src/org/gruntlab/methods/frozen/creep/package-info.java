/** Deformation in time under a held load: readings, load stages and the kinds of creep. */
package org.gruntlab.methods.frozen.creep;
