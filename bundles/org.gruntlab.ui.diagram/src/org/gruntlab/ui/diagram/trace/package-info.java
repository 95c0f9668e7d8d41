/** A result's way from the readings, as a graph. */
package org.gruntlab.ui.diagram.trace;
