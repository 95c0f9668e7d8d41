/** Consolidation of one load step: GOST 12248-2010, appendix К. */
package org.gruntlab.methods.soil.consolidation;
