package org.gruntlab.method.curve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.unit.Limits;

/** Points joined by straight lines, in their given order. Nothing is extrapolated. */
public final class Polyline {
  private final double[] xs;
  private final double[] ys;

  private Polyline(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** The line through the points that these functions take from each item. */
  public static <T> Polyline of(List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    Polyline line = new Polyline(new double[points.size()], new double[points.size()]);
    int index = 0;
    for (T point : points) {
      line.xs[index] = x.applyAsDouble(point);
      line.ys[index++] = y.applyAsDouble(point);
    }
    return line;
  }

  /** A printed table: its arguments and its values. */
  public static Polyline of(double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(xs.length + " arguments for " + ys.length + " values");
    }
    return new Polyline(xs.clone(), ys.clone());
  }

  /** The y where the line first reaches this x, if it does. */
  public OptionalDouble yAt(double x) {
    return firstCrossing(xs, ys, x);
  }

  /** The x where the line first reaches this y, if it does. */
  public OptionalDouble xAt(double y) {
    return firstCrossing(ys, xs, y);
  }

  private static OptionalDouble firstCrossing(double[] from, double[] to, double level) {
    for (int i = 0; i < from.length; i++) {
      if (Limits.within(from[i], level, level)) {
        return OptionalDouble.of(to[i]);
      }
      if (i > 0 && from[i - 1] < level != from[i] < level) {
        double share = (level - from[i - 1]) / (from[i] - from[i - 1]);
        return OptionalDouble.of(to[i - 1] + share * (to[i] - to[i - 1]));
      }
    }
    return OptionalDouble.empty();
  }
}
