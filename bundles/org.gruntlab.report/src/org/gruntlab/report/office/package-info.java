/** XLSX and DOCX, where BIRT's own writers lose text or layout. */
package org.gruntlab.report.office;
