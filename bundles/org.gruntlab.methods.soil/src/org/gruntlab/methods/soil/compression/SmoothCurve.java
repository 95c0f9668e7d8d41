package org.gruntlab.methods.soil.compression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;

/**
 * Draws points with a smooth line through them (5.4.6.2). No number is ever taken from the line.
 */
public final class SmoothCurve {
  private static final int PIECES = 8;

  /** More points than this make a smooth line by themselves. */
  private static final int MOST_SMOOTHED = 40;

  private SmoothCurve() {}

  /** Adds the markers and the line. The abscissas must not turn back. */
  public static void add(Plot.Builder plot, Text name, int pen, List<Point> points) {
    plot.series(Text.EMPTY, Series.Style.POINTS, pen, points)
        .series(
            name, Series.Style.LINE, pen, points.size() > MOST_SMOOTHED ? points : through(points));
  }

  /** Cubic pieces with harmonic-mean slopes, which unlike a spline never overshoot a point. */
  private static List<Point> through(List<Point> points) {
    List<Point> line = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double width = to.x() - from.x();
      double rise = to.y() - from.y();
      for (int piece = 1; piece < PIECES && width != 0; piece++) {
        double t = (double) piece / PIECES;
        double bow =
            (1 - t) * (slope(points, i - 1) * width - rise) - t * (slope(points, i) * width - rise);
        line.add(
            new Point(
                from.x() + t * width, from.y() + t * rise + t * (1 - t) * bow, Optional.empty()));
      }
      line.add(to);
    }
    return line;
  }

  private static double slope(List<Point> points, int index) {
    double[] chords =
        IntStream.of(index - 1, index)
            .filter(i -> i >= 0 && i + 1 < points.size())
            .mapToDouble(
                i ->
                    (points.get(i + 1).y() - points.get(i).y())
                        / (points.get(i + 1).x() - points.get(i).x()))
            .filter(Double::isFinite)
            .toArray();
    if (chords.length == 1) {
      return chords[0];
    }
    return chords[0] * chords[1] > 0 ? 2 * chords[0] * chords[1] / (chords[0] + chords[1]) : 0;
  }
}
