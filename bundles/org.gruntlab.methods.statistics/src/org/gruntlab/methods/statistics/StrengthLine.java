package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.MAJOR_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.MINOR_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.NORMAL_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.SHEAR_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;

/**
 * The least-squares line through points (σ, τ) or (σ_3, σ_1), in MPa. One that would cut the axis
 * below zero is drawn through the origin instead.
 */
record StrengthLine(Line line, boolean throughOrigin, List<Value> inputs) {
  private static final Formula SLOPE =
      new Formula("", Basis.READ, "tg φ", "(nΣτσ − ΣτΣσ)/(nΣσ² − (Σσ)²)");
  private static final Formula INTERCEPT = new Formula("", Basis.READ, "c", "(Στ − tg φ·Σσ)/n");
  private static final Formula ORIGIN_SLOPE = new Formula("", Basis.READ, "tg φ", "Στσ/Σσ²");
  private static final Formula NO_INTERCEPT =
      new Formula("", Basis.READ, "c", TERMS.text("no-intercept"));
  private static final Formula N =
      new Formula("", Basis.RECALLED, "N", TERMS.text("principal-slope"));
  private static final Formula M =
      new Formula("", Basis.RECALLED, "M", TERMS.text("principal-intercept"));
  private static final Formula TRIAXIAL_TANGENT =
      new Formula("", Basis.RECALLED, "tg φ", "(N − 1)/(2√N)");
  private static final Formula TRIAXIAL_COHESION = new Formula("", Basis.RECALLED, "c", "M/(2√N)");

  /** Nothing unless the points are at two different stresses. */
  static Optional<StrengthLine> fit(List<Determination> points) {
    List<Value> inputs = points.stream().flatMap(point -> point.values().stream()).toList();
    return Line.fit(points, StrengthLine::x, StrengthLine::y)
        .map(
            free ->
                free.intercept() >= 0
                    ? new StrengthLine(free, false, inputs)
                    : new StrengthLine(
                        new Line(
                            0,
                            points.stream().mapToDouble(point -> x(point) * y(point)).sum()
                                / points.stream().mapToDouble(point -> x(point) * x(point)).sum()),
                        true,
                        inputs));
  }

  static boolean isTriaxial(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.has(MINOR_STRESS) || row.has(MAJOR_STRESS));
  }

  /** The two stresses of a row. */
  static List<Value> point(Row row, boolean triaxial) {
    return triaxial
        ? List.of(row.get(MINOR_STRESS), row.get(MAJOR_STRESS))
        : List.of(row.get(NORMAL_STRESS), row.get(SHEAR_STRESS));
  }

  static double x(Determination point) {
    return point.value(0).in(MPA);
  }

  static double y(Determination point) {
    return point.value(1).in(MPA);
  }

  /** tg φ and c; nothing if a triaxial line has no angle. */
  List<Value> parameters(boolean triaxial) {
    if (!triaxial) {
      Value slope = (throughOrigin ? ORIGIN_SLOPE : SLOPE).gives(line.slope(), ONE, inputs);
      return List.of(
          slope,
          (throughOrigin ? NO_INTERCEPT : INTERCEPT)
              .gives(
                  line.intercept(),
                  MPA,
                  Stream.concat(Stream.of(slope), inputs.stream()).toList()));
    }
    if (line.slope() < 1) {
      return List.of();
    }
    Value n = N.gives(line.slope(), ONE, inputs);
    Value m = M.gives(line.intercept(), MPA, inputs);
    double root = Math.sqrt(line.slope());
    return List.of(
        TRIAXIAL_TANGENT.gives((line.slope() - 1) / (2 * root), ONE, n),
        TRIAXIAL_COHESION.gives(line.intercept() / (2 * root), MPA, m, n));
  }
}
