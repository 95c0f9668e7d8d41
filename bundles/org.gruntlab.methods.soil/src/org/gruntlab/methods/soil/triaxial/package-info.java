/** Triaxial compression, GOST 12248-2010, 5.3 and appendices Д, Е, Ж, И. */
package org.gruntlab.methods.soil.triaxial;
