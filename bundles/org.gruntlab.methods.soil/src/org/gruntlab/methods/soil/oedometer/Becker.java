package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;

/**
 * Becker's construction: work per unit volume against pressure, both in MPa, bends at the yield.
 *
 * @param elasticEnd the last point of the line before the yield
 */
record Becker(List<Work> works, Line elastic, Line plastic, CurvePoint elasticEnd, Value pressure) {
  private static final Formula CROSSING =
      new Formula("", Basis.BEYOND_STANDARD, "p_c", OedometerInputs.TERMS.text("formula.becker"));

  /** The work done up to a point of first loading, that of earlier loops included. */
  record Work(CurvePoint point, double megapascals) {}

  /**
   * Nothing if a line has fewer than two points, or the lines meet outside the tested pressures.
   *
   * @param elasticTo the greatest pressure of the line before the yield
   */
  static Optional<Becker> of(LoadPath path, VirginLine virgin, Measured elasticTo) {
    List<Work> works = works(path);
    List<Work> before =
        works.stream().filter(work -> work.point().pressure().atMost(elasticTo)).toList();
    List<Work> after =
        works.stream().filter(work -> virgin.straight().covers(work.point().pressure())).toList();
    return fit(before)
        .flatMap(
            elastic ->
                fit(after)
                    .filter(plastic -> plastic.slope() > elastic.slope())
                    .flatMap(
                        plastic ->
                            elastic.crossing(plastic).stream()
                                .mapToObj(
                                    crossing ->
                                        CROSSING.gives(
                                            crossing,
                                            MPA,
                                            Stream.of(before, after)
                                                .flatMap(Becker::evidence)
                                                .toList()))
                                .filter(virgin.loaded()::covers)
                                .map(
                                    pressure ->
                                        new Becker(
                                            works,
                                            elastic,
                                            plastic,
                                            before.getLast().point(),
                                            pressure))
                                .findFirst()));
  }

  private static List<Work> works(LoadPath path) {
    Set<CurvePoint> firstLoading = Collections.newSetFromMap(new IdentityHashMap<>());
    firstLoading.addAll(path.firstLoading().points());
    List<Work> works = new ArrayList<>(List.of(new Work(path.start(), 0)));
    double done = 0;
    for (LoadPath.Increment increment : path.increments()) {
      CurvePoint from = increment.from();
      CurvePoint to = increment.to();
      done += (from.megapascals() + to.megapascals()) / 2 * (to.fraction() - from.fraction());
      if (firstLoading.contains(to)) {
        works.add(new Work(to, done));
      }
    }
    return works;
  }

  private static Optional<Line> fit(List<Work> works) {
    return Line.fit(works, work -> work.point().megapascals(), Work::megapascals);
  }

  private static Stream<Value> evidence(List<Work> works) {
    return new Curve(works.stream().map(Work::point).toList()).evidence().stream();
  }
}
