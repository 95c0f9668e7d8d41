/**
 * Graphs on the screen: the paper's own drawing, with zoom, picking and draggable constructions.
 */
package org.gruntlab.ui.chart;
