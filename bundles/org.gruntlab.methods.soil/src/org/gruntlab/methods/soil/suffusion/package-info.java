/** Suffusion compression of saline soil: GOST 12248-2010, 5.5. */
package org.gruntlab.methods.soil.suffusion;
