package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;

/** One or more points in the order of rising pressure, with straight lines between them. */
public record Curve(List<CurvePoint> points) {
  private static final Formula BETWEEN =
      new Formula("5.4.6.2", Basis.RULING, "ε", OedometerInputs.TERMS.text("formula.interpolated"));
  private static final int MOST_TRACED = 8;

  public CurvePoint first() {
    return points.getFirst();
  }

  public CurvePoint last() {
    return points.getLast();
  }

  public boolean covers(Measured pressure) {
    return pressure.within(first().pressure(), last().pressure());
  }

  /** The point at a pressure: a step's own, or else one with no step; nothing outside the curve. */
  public Optional<CurvePoint> at(Value pressure) {
    if (!covers(pressure)) {
      return Optional.empty();
    }
    int index = indexOf(pressure);
    CurvePoint above = points.get(index);
    if (above.pressure().atMost(pressure)) {
      return Optional.of(above);
    }
    CurvePoint below = points.get(index - 1);
    double strain =
        Line.through(below.megapascals(), below.fraction(), above.megapascals(), above.fraction())
            .at(pressure.in(MPA));
    return Optional.of(
        new CurvePoint(
            pressure,
            BETWEEN.gives(
                strain,
                ONE,
                pressure,
                below.pressure(),
                below.strain(),
                above.pressure(),
                above.strain()),
            Optional.empty()));
  }

  /** A nominal pressure that a rig just missed at an end of the curve becomes that end's own. */
  Value snap(Value pressure) {
    return Stream.of(first(), last())
        .filter(
            end ->
                !covers(pressure)
                    && Limits.near(end.megapascals(), pressure.in(MPA), LoadPath.REPEATABILITY))
        .map(CurvePoint::pressure)
        .findFirst()
        .orElse(pressure);
  }

  /** The pressures and strains for a trace, thinned if there are many. */
  List<Value> evidence() {
    return sample(MOST_TRACED).stream()
        .flatMap(point -> Stream.of(point.pressure(), point.strain()))
        .toList();
  }

  /** At most so many points, evenly spread from the first to the last. */
  List<CurvePoint> sample(int most) {
    int count = Math.min(most, points.size());
    return IntStream.range(0, count)
        .mapToObj(i -> points.get(i * (points.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }

  /** The first point at or above a pressure that the curve covers. */
  private int indexOf(Value pressure) {
    int found =
        Collections.binarySearch(
            points, first(), (point, unused) -> point.pressure().atLeast(pressure) ? 1 : -1);
    return -found - 1;
  }
}
