/** The test sheet: fields, then tables, in a text file that a spreadsheet can save. */
package org.gruntlab.io.sheet;
