/** A borehole's column: its strata, hatching and layout, for the screen, paper and DXF alike. */
package org.gruntlab.report.log;
