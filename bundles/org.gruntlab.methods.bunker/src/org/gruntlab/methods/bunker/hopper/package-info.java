/** The outlet and the wall slope of a bunker for a solid at one moisture (2.1 to 2.16). */
package org.gruntlab.methods.bunker.hopper;
