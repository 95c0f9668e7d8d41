/** Direct shear: GOST 12248-2010, 5.1. */
package org.gruntlab.methods.soil.shear;
