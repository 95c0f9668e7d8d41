package org.gruntlab.methods.soil.shrinkage;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The lines of the wet and the dry run of V(w), with w as a fraction and V in cm³.
 *
 * @param wetCount how many of the points, wettest first, the wet run has
 */
record Branches(Line wet, Line dry, int wetCount) {
  static final int LEAST_RUN = 2;

  /** The split with the least total of squared residuals. */
  static Optional<Branches> best(List<Reading> curve) {
    double[] wetErrors = runningErrors(curve);
    double[] dryErrors = runningErrors(curve.reversed());
    IntToDoubleFunction total = count -> wetErrors[count] + dryErrors[curve.size() - count];
    return IntStream.rangeClosed(LEAST_RUN, curve.size() - LEAST_RUN)
        .filter(count -> Double.isFinite(total.applyAsDouble(count)))
        .boxed()
        .min(Comparator.comparingDouble(total::applyAsDouble))
        .flatMap(count -> splitAfter(curve, count));
  }

  /** Nothing unless each run has two different water contents. */
  static Optional<Branches> splitAfter(List<Reading> curve, int wetCount) {
    return fit(curve.subList(0, wetCount))
        .flatMap(
            wet ->
                fit(curve.subList(wetCount, curve.size()))
                    .map(dry -> new Branches(wet, dry, wetCount)));
  }

  private static Optional<Line> fit(List<Reading> run) {
    return Line.fit(run, Reading::waterFraction, Reading::cubicCentimetres);
  }

  /** The squared residuals of the first n points, at index n; not finite where they fix no line. */
  private static double[] runningErrors(List<Reading> points) {
    double[] errors = new double[points.size() + 1];
    SimpleRegression regression = new SimpleRegression();
    int count = 0;
    for (Reading point : points) {
      regression.addData(point.waterFraction(), point.cubicCentimetres());
      errors[++count] =
          Double.isFinite(regression.getSlope()) ? regression.getSumSquaredErrors() : Double.NaN;
    }
    return errors;
  }
}
