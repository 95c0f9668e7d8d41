/** The borehole log, the section and the site plan. */
package org.gruntlab.ui.diagram.site;
