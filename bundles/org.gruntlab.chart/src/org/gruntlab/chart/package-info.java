/** Draws a {@link org.gruntlab.method.plot.Plot} with JFreeChart, the same for screen and paper. */
package org.gruntlab.chart;
