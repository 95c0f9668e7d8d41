/** The groups, rows and data types of AGS4, and its format rules. */
package org.gruntlab.io.ags.format;
