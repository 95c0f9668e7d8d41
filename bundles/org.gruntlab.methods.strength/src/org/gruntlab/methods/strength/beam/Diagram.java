package org.gruntlab.methods.strength.beam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/**
 * One effect along the beam.
 *
 * @param divisor EJ for a displacement, and one for a force
 * @param unit of the effect over the divisor
 */
record Diagram(Solution solution, Effect effect, Output.Numeric column, double divisor, Unit unit) {
  private static final int STEPS = 160;

  /** Figures nearer than these shares of the diagram's length and height hide each other. */
  private static final double FIGURE_LENGTH = 0.1;

  private static final double FIGURE_HEIGHT = 0.07;

  static Diagram ofForce(Solution solution, Effect effect, Output.Numeric column) {
    return new Diagram(solution, effect, column, 1, effect.unit());
  }

  Quantity at(Station station) {
    return unit.of(solution.line().at(effect, station) / divisor).to(column.unit());
  }

  Point point(Station station) {
    return new Point(station.x(), at(station).amount(), Optional.empty());
  }

  Plot.Builder plot() {
    Plot.Builder plot =
        Plot.of(
            column.key(),
            BeamInputs.TERMS.text("plot." + column.key()),
            Axis.of(BeamResults.X),
            Axis.of(column));
    plot.series(
        Text.EMPTY, Series.Style.AREA, Effect.SHEAR.ordinal() - effect.ordinal(), outline());
    figures().forEach(point -> plot.mark(point, Rounding.upTo(4).text(point.y())));
    return plot;
  }

  private List<Point> outline() {
    double length = solution.scheme().length();
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0, Optional.empty())));
    for (Station station : solution.stations()) {
      double from = points.getLast().x();
      int steps = (int) Math.ceil(STEPS * (station.x() - from) / length);
      for (int step = 1; step < steps; step++) {
        points.add(point(Station.past(from + (station.x() - from) * step / steps)));
      }
      points.add(point(station));
    }
    points.add(new Point(length, 0, Optional.empty()));
    return points;
  }

  /** The peaks; for a force, the values at the loads too. A level stretch is written once. */
  private List<Point> figures() {
    List<Point> points = new ArrayList<>();
    for (Station station : solution.stations()) {
      Point point = point(station);
      if (points.isEmpty()
          || !Limits.within(point.y(), points.getLast().y(), points.getLast().y())) {
        points.add(point);
      }
    }
    return legible(
        IntStream.range(0, points.size())
            .filter(index -> isPeak(points, index) || isAtLoad(points.get(index)))
            .mapToObj(points::get)
            .filter(point -> point.y() != 0)
            .toList());
  }

  /** Of two figures in one place, the greater is written. */
  private List<Point> legible(List<Point> figures) {
    DoubleSummaryStatistics heights =
        DoubleStream.concat(DoubleStream.of(0), figures.stream().mapToDouble(Point::y))
            .summaryStatistics();
    double across = FIGURE_LENGTH * solution.scheme().length();
    double up = FIGURE_HEIGHT * (heights.getMax() - heights.getMin());
    List<Point> kept = new ArrayList<>();
    for (Point figure :
        figures.stream()
            .sorted(Comparator.comparingDouble(point -> -Math.abs(point.y())))
            .toList()) {
      if (kept.stream()
          .noneMatch(
              other ->
                  Math.abs(other.x() - figure.x()) < across
                      && Math.abs(other.y() - figure.y()) < up)) {
        kept.add(figure);
      }
    }
    return kept;
  }

  private boolean isAtLoad(Point point) {
    return effect.compareTo(Effect.MOMENT) >= 0 && solution.line().breaks().contains(point.x());
  }

  private static boolean isPeak(List<Point> points, int index) {
    double y = points.get(index).y();
    return index == 0
        || index == points.size() - 1
        || points.get(index - 1).y() < y == points.get(index + 1).y() < y;
  }
}
