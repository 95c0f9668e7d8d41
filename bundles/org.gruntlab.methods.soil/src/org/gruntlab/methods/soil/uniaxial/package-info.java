/** Uniaxial compression: GOST 12248-2010, 5.2. */
package org.gruntlab.methods.soil.uniaxial;
