/** Uniaxial compression of frozen soil: GOST 12248-2010, 6.3 and appendix Ф. */
package org.gruntlab.methods.frozen.uniaxial;
