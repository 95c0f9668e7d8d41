/** Shear of thawing soil: GOST 12248-2010, 6.5. */
package org.gruntlab.methods.frozen.thaw;
