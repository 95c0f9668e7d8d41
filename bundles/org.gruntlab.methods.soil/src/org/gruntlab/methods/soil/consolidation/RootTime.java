package org.gruntlab.methods.soil.consolidation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The root-time construction (К.2, К.3).
 *
 * @param start the early straight part, as strain against √(minutes)
 * @param minutesTo100 absent if the curve never reaches that strain
 * @param straight the points that the start was fitted to
 */
public record RootTime(
    Line start,
    double minutesTo90,
    double strainAt90,
    double strainAt100,
    OptionalDouble minutesTo100,
    List<TimedStrain> straight) {
  private static final double ABSCISSA_FACTOR = 1.15;
  private static final int LEAST_POINTS = 3;

  /** Nothing if the curve has no straight start, or stops before 90 % of consolidation. */
  public static Optional<RootTime> of(List<TimedStrain> step) {
    return of(step, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /** The same, with either end of the straight part set by the operator, in minutes. */
  public static Optional<RootTime> of(
      List<TimedStrain> step, OptionalDouble from, OptionalDouble to) {
    List<TimedStrain> curve = Curves.condensed(step);
    List<TimedStrain> straight =
        to.isPresent()
            ? Curves.between(curve, from, to)
            : firstHalf(Curves.between(curve, from, to), curve);
    return Line.fit(straight, Curves::root, TimedStrain::strain)
        .filter(start -> start.slope() > 0)
        .flatMap(start -> cross(start, curve, straight));
  }

  /** The line whose abscissas are 1.15 of the start's. */
  public Line flatter() {
    return flatter(start);
  }

  private static Line flatter(Line start) {
    return new Line(start.intercept(), start.slope() / ABSCISSA_FACTOR);
  }

  private static List<TimedStrain> firstHalf(
      List<TimedStrain> candidates, List<TimedStrain> curve) {
    List<TimedStrain> leading =
        candidates.stream()
            .takeWhile(
                point ->
                    Limits.atMost(
                        point.strain(), (curve.getFirst().strain() + curve.getLast().strain()) / 2))
            .toList();
    return leading.size() < LEAST_POINTS ? List.of() : leading;
  }

  /** The crossing counts only on the way down: noise may put an early point under the line. */
  private static Optional<RootTime> cross(
      Line start, List<TimedStrain> curve, List<TimedStrain> straight) {
    Line flatter = flatter(start);
    ToDoubleFunction<TimedStrain> lead = point -> point.strain() - flatter.at(Curves.root(point));
    List<TimedStrain> rest =
        curve.subList(curve.indexOf(straight.getLast()), curve.size()).stream()
            .dropWhile(point -> lead.applyAsDouble(point) <= 0)
            .toList();
    return Polyline.of(rest, Curves::root, lead).xAt(0).stream()
        .mapToObj(
            root -> {
              double strain90 = flatter.at(root);
              double strain100 = start.intercept() + (strain90 - start.intercept()) / 0.9;
              OptionalDouble minutes100 =
                  Polyline.of(rest, Curves::root, TimedStrain::strain).xAt(strain100).stream()
                      .map(root100 -> root100 * root100)
                      .findFirst();
              return new RootTime(start, root * root, strain90, strain100, minutes100, straight);
            })
        .findFirst();
  }
}
