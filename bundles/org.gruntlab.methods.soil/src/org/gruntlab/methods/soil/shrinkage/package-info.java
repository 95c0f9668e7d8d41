/** Shrinkage and the shrinkage limit: GOST 12248-2010, 5.6. */
package org.gruntlab.methods.soil.shrinkage;
