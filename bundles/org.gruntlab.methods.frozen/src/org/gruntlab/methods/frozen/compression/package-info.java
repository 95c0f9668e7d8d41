/** One-dimensional compression of frozen and of thawing soil: GOST 12248-2010, 6.4. */
package org.gruntlab.methods.frozen.compression;
