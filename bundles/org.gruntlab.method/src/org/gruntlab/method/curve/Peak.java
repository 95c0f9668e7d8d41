package org.gruntlab.method.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.plot.Point;

/**
 * The top of a measured curve: the vertex of the parabola through its highest point and the two
 * beside it.
 */
public final class Peak {
  private static final int ARC_STEPS = 24;

  private final List<Point> points;
  private final int index;
  private final double slope;
  private final double curvature;

  private Peak(List<Point> points, int index) {
    this.points = List.copyOf(points);
    this.index = index;
    slope = slope(index - 1);
    curvature = (slope(index) - slope) / (points.get(index + 1).x() - points.get(index - 1).x());
  }

  /**
   * The peak of points in ascending x; nothing unless the highest has a neighbour on each side, at
   * another x.
   */
  public static Optional<Peak> of(List<Point> points) {
    int highest =
        IntStream.range(0, points.size())
            .boxed()
            .max(Comparator.comparingDouble(index -> points.get(index).y()))
            .orElse(0);
    boolean flanked =
        highest > 0
            && highest < points.size() - 1
            && points.get(highest - 1).x() < points.get(highest).x()
            && points.get(highest).x() < points.get(highest + 1).x();
    return flanked ? Optional.of(new Peak(points, highest)) : Optional.empty();
  }

  /** The position of the highest point in the list, counted from 0. */
  public int index() {
    return index;
  }

  /** The vertex. */
  public Point top() {
    return at((points.get(index - 1).x() + points.get(index).x() - slope / curvature) / 2);
  }

  /**
   * A line to draw: through all the points, with the parabola in place of the two highest segments.
   */
  public List<Point> curve() {
    double from = points.get(index - 1).x();
    double step = (points.get(index + 1).x() - from) / ARC_STEPS;
    List<Point> curve = new ArrayList<>(points.subList(0, index));
    IntStream.range(1, ARC_STEPS).forEach(count -> curve.add(at(from + count * step)));
    curve.addAll(points.subList(index + 1, points.size()));
    return curve;
  }

  private Point at(double x) {
    Point left = points.get(index - 1);
    return new Point(
        x,
        left.y() + (x - left.x()) * (slope + curvature * (x - points.get(index).x())),
        Optional.empty());
  }

  private double slope(int from) {
    Point left = points.get(from);
    Point right = points.get(from + 1);
    return (right.y() - left.y()) / (right.x() - left.x());
  }
}
