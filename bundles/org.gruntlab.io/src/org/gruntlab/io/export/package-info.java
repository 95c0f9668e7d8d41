/** Hands a project on: as a workbook of results, as test sheets, or as AGS4. */
package org.gruntlab.io.export;
