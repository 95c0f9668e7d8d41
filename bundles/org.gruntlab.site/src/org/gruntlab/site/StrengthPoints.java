package org.gruntlab.site;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Value;

/**
 * The points through which a test drew its strength line, read from the trace of its tg φ.
 *
 * @param stresses σ and τ of each specimen in turn, or σ_3 and σ_1
 */
record StrengthPoints(boolean triaxial, List<Value> stresses) {
  /** Nothing unless a line through the points gives that very tg φ again. */
  static Optional<StrengthPoints> behind(Value tangent) {
    boolean triaxial = tangent.inputs().size() == 1;
    List<Value> stresses = triaxial ? tangent.inputs().getFirst().inputs() : tangent.inputs();
    if (stresses.size() % 2 != 0
        || !stresses.stream().allMatch(stress -> stress.quantity().unit().measuresAs(MPA))) {
      return Optional.empty();
    }
    StrengthPoints points = new StrengthPoints(triaxial, stresses);
    return Line.fit(
            IntStream.range(0, points.count()).boxed().toList(),
            i -> points.across(i).in(MPA),
            i -> points.along(i).in(MPA))
        .map(line -> triaxial ? (line.slope() - 1) / (2 * Math.sqrt(line.slope())) : line.slope())
        .filter(slope -> Math.abs(slope - tangent.in(ONE)) < 1e-9)
        .map(slope -> points);
  }

  int count() {
    return stresses.size() / 2;
  }

  Value across(int point) {
    return stresses.get(2 * point);
  }

  Value along(int point) {
    return stresses.get(2 * point + 1);
  }
}
