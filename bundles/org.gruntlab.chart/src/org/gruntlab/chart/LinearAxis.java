package org.gruntlab.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;

/** JFreeChart spaces labels by the width of the axis's unrounded ends, which may leave only one. */
final class LinearAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  @Override
  protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
    FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
    double step = unit.getSize();
    // Neighbours too, as an end may be a rounder number than the labels between.
    return DoubleStream.of(
                getLowerBound(), getLowerBound() + step, getUpperBound() - step, getUpperBound())
            .map(end -> Math.rint(end / step) * step)
            .mapToObj(getNumberFormatOverride()::format)
            .mapToInt(metrics::stringWidth)
            .max()
            .orElseThrow()
        + getTickLabelInsets().getLeft()
        + getTickLabelInsets().getRight();
  }
}
