package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.RANGE_FROM;
import static org.gruntlab.methods.statistics.StatisticsInputs.RANGE_TO;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;

/**
 * The joint confidence band of a strength line over a range of σ. Plain numbers are in MPa.
 *
 * @param squares Q = Σ(σ_i − σ̄)²
 */
record Band(Line line, int n, double mean, double squares, Value deviation, Value from, Value to) {
  private static final Formula DEVIATION =
      new Formula("", Basis.READ, "S_τ", "√(Σ(c + σ_i·tg φ − τ_i)²/(n − 2))");
  private static final Formula ORIGIN_DEVIATION =
      new Formula("", Basis.READ, "S_τ", "√(Σ(σ_i·tg φ − τ_i)²/(n − 1))");
  private static final Formula LAMBDA =
      new Formula("", Basis.READ, "λ", "√(½·[1 − (1 + nGD)/√((1 + nG²)(1 + nD²))])");
  private static final Formula DESIGN_RANGE =
      new Formula("", Basis.RECALLED, "σ", TERMS.text("design-range"));
  private static final Formula ON_LINE = new Formula("", Basis.READ, "τ_n", "c_n + σ·tg φ_n");
  private static final Formula LOWERED =
      new Formula("", Basis.READ, "τ", "τ_n − V_α,λ·S_τ·√(1/n + (σ − σ_m)²/Σ(σ_i − σ_m)²)");
  private static final Formula FACTOR =
      new Formula("", Basis.READ, "γ_g", "(τ′_n + τ″_n)/(τ′ + τ″)");
  private static final Formula STEEP_FACTOR =
      new Formula("", Basis.READ, "γ_g", "(τ′_n + τ″_n)·σ_max/(τ″·(σ_min + σ_max))");

  /** Residuals below this share of the stresses are binary rounding, and the line is exact. */
  private static final double NOISE = 1e-12;

  static Band of(List<Determination> points, StrengthLine line, Sheet sheet) {
    Comparator<Determination> byStress = Comparator.comparingDouble(StrengthLine::x);
    Value from = end(sheet, RANGE_FROM, Collections.min(points, byStress));
    Value to = end(sheet, RANGE_TO, Collections.max(points, byStress));
    if (from.atLeast(to)) {
      throw new Refusal("", TERMS.text("empty-range", from, to), Address.of(RANGE_TO));
    }
    double mean = points.stream().mapToDouble(StrengthLine::x).average().orElseThrow();
    return new Band(
        line.line(),
        points.size(),
        mean,
        points.stream().mapToDouble(point -> Math.pow(StrengthLine.x(point) - mean, 2)).sum(),
        (line.throughOrigin() ? ORIGIN_DEVIATION : DEVIATION)
            .gives(deviation(points, line), MPA, line.inputs()),
        from,
        to);
  }

  static double deviation(List<Determination> points, StrengthLine line) {
    double sum =
        points.stream()
            .mapToDouble(
                point -> Math.pow(line.line().at(StrengthLine.x(point)) - StrengthLine.y(point), 2))
            .sum();
    double deviation = Math.sqrt(sum / (points.size() - (line.throughOrigin() ? 1 : 2)));
    return deviation <= NOISE * points.stream().mapToDouble(StrengthLine::y).max().orElseThrow()
        ? 0
        : deviation;
  }

  /** The design value of tg φ or of c; both have the same factor. */
  Design lower(Value normative, Confidence level) {
    Value joint = level.joint(n - 2, lambda());
    Value first = ON_LINE.gives(line.at(from.in(MPA)), MPA, from).as("τ′_n", MPA);
    Value last = ON_LINE.gives(line.at(to.in(MPA)), MPA, to).as("τ″_n", MPA);
    Value low = lowered(first, from, joint).as("τ′", MPA);
    Value high = lowered(last, to, joint).as("τ″", MPA);
    if (high.in(MPA) <= 0) {
      return Design.zero(normative.quantity().unit(), high);
    }
    double sum = first.in(MPA) + last.in(MPA);
    // τ′/σ_min < τ″/σ_max, multiplied out since σ_min may be zero.
    boolean steep = low.in(MPA) * to.in(MPA) < high.in(MPA) * from.in(MPA);
    return Design.by(
        steep
            ? STEEP_FACTOR.gives(
                sum * to.in(MPA) / (high.in(MPA) * (from.in(MPA) + to.in(MPA))),
                ONE,
                first,
                last,
                low,
                high,
                from,
                to)
            : FACTOR.gives(sum / (low.in(MPA) + high.in(MPA)), ONE, first, last, low, high),
        normative);
  }

  private Value lambda() {
    double g = (from.in(MPA) - mean) / Math.sqrt(squares);
    double d = (to.in(MPA) - mean) / Math.sqrt(squares);
    double correlation = (1 + n * g * d) / Math.sqrt((1 + n * g * g) * (1 + n * d * d));
    return LAMBDA.gives(
        Math.sqrt(Math.max(0, (1 - correlation) / 2)),
        ONE,
        reduced("G", g, from),
        reduced("D", d, to));
  }

  private static Value reduced(String symbol, double amount, Value end) {
    return new Formula("", Basis.READ, symbol, "(" + end.symbol() + " − σ_m)/√Σ(σ_i − σ_m)²")
        .gives(amount, ONE, end);
  }

  private Value lowered(Value onLine, Value stress, Value joint) {
    double half =
        joint.in(ONE)
            * deviation.in(MPA)
            * Math.sqrt(1.0 / n + Math.pow(stress.in(MPA) - mean, 2) / squares);
    return LOWERED.gives(onLine.in(MPA) - half, MPA, onLine, joint, deviation, stress);
  }

  private static Value end(Sheet sheet, NumberField field, Determination tested) {
    return sheet
        .find(field)
        .map(given -> DESIGN_RANGE.gives(given.in(MPA), MPA, given))
        .orElse(tested.value(0))
        .as(field.symbol(), MPA);
  }
}
