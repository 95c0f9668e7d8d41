/** Shear along the freezing surface: GOST 12248-2010, 6.2. */
package org.gruntlab.methods.frozen.adfreeze;
