package org.gruntlab.method.curve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.regression.SimpleRegression;

/** The straight line y = intercept + slope·x. */
public record Line(double intercept, double slope) {
  /** The least-squares line; nothing unless there are two different x. */
  public static <T> Optional<Line> fit(
      List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    SimpleRegression regression = new SimpleRegression();
    points.forEach(point -> regression.addData(x.applyAsDouble(point), y.applyAsDouble(point)));
    return Double.isFinite(regression.getSlope())
        ? Optional.of(new Line(regression.getIntercept(), regression.getSlope()))
        : Optional.empty();
  }

  /** The line through two points. */
  public static Line through(double x1, double y1, double x2, double y2) {
    double slope = (y2 - y1) / (x2 - x1);
    return new Line(y1 - slope * x1, slope);
  }

  /** The y at this x. */
  public double at(double x) {
    return intercept + slope * x;
  }

  /** The x at which two lines meet; nothing if they are parallel. */
  public OptionalDouble crossing(Line other) {
    double x = (other.intercept - intercept) / (slope - other.slope);
    return Double.isFinite(x) ? OptionalDouble.of(x) : OptionalDouble.empty();
  }
}
