/** Lists of boreholes, layers and samples, as spreadsheets hold them. */
package org.gruntlab.io.site;
