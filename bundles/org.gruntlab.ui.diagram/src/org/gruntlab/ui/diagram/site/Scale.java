package org.gruntlab.ui.diagram.site;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.ui.diagram.Drawing;

/** Maps a range of values onto pixels; either may run backwards. */
record Scale(double from, double to, int start, int end) {
  private static final int LEAST_TICK_PIXELS = 44;

  int at(double value) {
    return start + (int) Math.round((value - from) / (to - from) * (end - start));
  }

  double perPixel() {
    return (to - from) / (end - start);
  }

  /** Round values within the range, far enough apart to be labelled. */
  List<Double> ticks() {
    double least = Math.abs(perPixel()) * LEAST_TICK_PIXELS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(size -> size >= least)
            .findFirst()
            .orElse(least);
    return LongStream.rangeClosed(
            (long) Math.ceil(Math.min(from, to) / step),
            (long) Math.floor(Math.max(from, to) / step))
        .mapToObj(count -> count * step)
        .toList();
  }

  /** Draws it as a vertical ruler at the drawing's left edge. */
  void rule(Drawing drawing, int x) {
    drawing.paint(
        new Rectangle(x - 5, start - 1, 7, end - start + 3),
        graphics -> {
          graphics.drawLine(x, start, x, end);
          ticks().forEach(tick -> graphics.drawLine(x - 5, at(tick), x, at(tick)));
        });
    ticks().forEach(tick -> drawing.text(Rounding.upTo(6).text(tick).local(), 6, at(tick)));
  }
}
