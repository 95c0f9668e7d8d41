/** What every format's pages are made of: typefaces and drawings. */
package org.gruntlab.report.paper;
