package org.gruntlab.methods.mine.common;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Point;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Sampling for plots, and the root of a monotonic curve. */
public final class Curves {
  private static final int SEGMENTS = 120;
  private static final int MOST_EVALUATIONS = 2000;

  private Curves() {}

  /** The points of a curve at equal steps of its parameter, both ends included. */
  public static List<Point> sample(double from, double to, DoubleFunction<Point> curve) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToObj(i -> curve.apply(from + (to - from) * i / SEGMENTS))
        .toList();
  }

  /** Where a function that changes sign between two bounds is zero. */
  public static double root(DoubleUnaryOperator function, double from, double to) {
    if (!(from < to && function.applyAsDouble(from) * function.applyAsDouble(to) <= 0)) {
      throw new ArithmeticException("No root between " + from + " and " + to);
    }
    return new BrentSolver(1e-13, 0, 0).solve(MOST_EVALUATIONS, function::applyAsDouble, from, to);
  }

  /** The readings behind a fit as a trace lists them: all of a few, or the ends of many. */
  public static <T> List<Value> traced(List<T> readings, Function<T, List<Value>> values) {
    int mostListed = 12;
    int count = readings.size();
    IntStream listed = count <= mostListed ? IntStream.range(0, count) : IntStream.of(0, count - 1);
    return listed
        .boxed()
        .flatMap(
            i ->
                values.apply(readings.get(i)).stream()
                    .map(
                        value -> value.as(value.symbol() + "_" + (i + 1), value.quantity().unit())))
        .toList();
  }
}
