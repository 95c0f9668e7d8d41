package org.gruntlab.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.TickUnit;
import org.jfree.data.Range;

/** JFreeChart spaces labels by the width of the axis's unrounded ends, which may leave only one. */
final class LinearAxis extends NumberAxis {
  private static final long serialVersionUID = 1L;

  /** Values closer than this, relatively, differ only by rounding. */
  private static final double SAME = 1e-6;

  /** Equal values get a twentieth of their size on either side. */
  @Override
  protected void autoAdjustRange() {
    super.autoAdjustRange();
    double centre = getRange().getCentralValue();
    if (getRange().getLength() < SAME * Math.abs(centre)) {
      setRange(
          new Range(centre - Math.abs(centre) / 20, centre + Math.abs(centre) / 20), false, false);
    }
  }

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
