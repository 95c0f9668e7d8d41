package org.gruntlab.methods.soil.consolidation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The root-time construction (К.2, К.3).
 *
 * @param start the early straight part, as strain against √(minutes)
 * @param minutesTo100 absent if the curve never reaches that strain
 */
public record RootTime(
    Line start,
    double minutesTo90,
    double strainAt90,
    double strainAt100,
    OptionalDouble minutesTo100) {
  private static final double ABSCISSA_FACTOR = 1.15;
  private static final int LEAST_POINTS = 3;

  /** Nothing if the curve has no straight start, or stops before 90 % of consolidation. */
  public static Optional<RootTime> of(List<TimedStrain> step) {
    List<TimedStrain> curve = step.stream().filter(reading -> reading.minutes() > 0).toList();
    if (curve.isEmpty()) {
      return Optional.empty();
    }
    double half = (curve.getFirst().strain() + curve.getLast().strain()) / 2;
    List<TimedStrain> leading =
        curve.stream().takeWhile(reading -> reading.strain() <= half).toList();
    if (leading.size() < LEAST_POINTS) {
      return Optional.empty();
    }
    return Line.fit(leading, RootTime::root, TimedStrain::strain)
        .filter(start -> start.slope() > 0)
        .flatMap(start -> cross(start, curve, leading.size() - 1));
  }

  private static Optional<RootTime> cross(Line start, List<TimedStrain> curve, int from) {
    Line flatter = new Line(start.intercept(), start.slope() / ABSCISSA_FACTOR);
    OptionalDouble root90 =
        Polyline.of(
                curve.subList(from, curve.size()),
                RootTime::root,
                reading -> reading.strain() - flatter.at(root(reading)))
            .xAt(0);
    return root90.stream()
        .mapToObj(
            root -> {
              double strain90 = flatter.at(root);
              double strain100 = start.intercept() + (strain90 - start.intercept()) / 0.9;
              OptionalDouble minutes100 =
                  Polyline.of(curve, RootTime::root, TimedStrain::strain).xAt(strain100).stream()
                      .map(root100 -> root100 * root100)
                      .findFirst();
              return new RootTime(start, root * root, strain90, strain100, minutes100);
            })
        .findFirst();
  }

  private static double root(TimedStrain reading) {
    return Math.sqrt(reading.minutes());
  }
}
