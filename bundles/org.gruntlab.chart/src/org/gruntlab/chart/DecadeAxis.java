package org.gruntlab.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis labelled at the powers of ten and, where it spans few of them, between. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  DecadeAxis(DecimalFormat numbers) {
    setNumberFormatOverride(numbers);
    setMinorTickMarksVisible(true);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double decades = Math.log10(getUpperBound() / getLowerBound());
    Set<Integer> labelled =
        decades > 3
            ? Set.of(1)
            : decades > 0.8 ? Set.of(1, 2, 5) : Set.of(1, 2, 3, 4, 5, 6, 7, 8, 9);
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        power <= Math.log10(getUpperBound());
        power++) {
      for (int digit = 1; digit <= 9; digit++) {
        double value = digit * Math.pow(10, power);
        boolean major = labelled.contains(digit);
        if (getRange().contains(value)) {
          ticks.add(
              new NumberTick(
                  major ? TickType.MAJOR : TickType.MINOR,
                  value,
                  major ? getNumberFormatOverride().format(value) : "",
                  anchor,
                  anchor,
                  0));
        }
      }
    }
    return ticks;
  }
}
