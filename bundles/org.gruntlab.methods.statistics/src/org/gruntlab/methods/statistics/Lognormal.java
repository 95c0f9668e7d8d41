package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;

/** Normative and design values by the lognormal law, from the moments of lg X. */
record Lognormal(Moments.Traced logarithms, Value normative) {
  private static final Formula LOGARITHM = new Formula("", Basis.READ, "lg X", "lg X_i");
  private static final Formula NORMATIVE =
      new Formula("", Basis.READ, "X_n", "10^(a + 1.151·S_lg²)");
  private static final Formula HALF_WIDTH =
      new Formula("", Basis.READ, "Δ", "u_α·S_lg·√((1 + 2.65·S_lg²)/n)");

  static Lognormal of(Moments values) {
    Moments.Traced logs =
        Moments.of(
                values.values().stream()
                    .map(value -> LOGARITHM.gives(Math.log10(value.in(values.unit())), ONE, value))
                    .toList(),
                ONE)
            .traced();
    double s = logs.plain().deviation();
    return new Lognormal(
        logs,
        NORMATIVE.gives(
            Math.pow(10, logs.plain().mean() + 1.151 * s * s),
            values.unit(),
            logs.mean().as("a", ONE),
            deviation(logs)));
  }

  Design design(Side side, Confidence level) {
    if (side == Side.NONE) {
      return Design.unreduced(normative);
    }
    double s = logarithms.plain().deviation();
    Value u = level.normal();
    Value half =
        HALF_WIDTH.gives(
            u.in(ONE) * s * Math.sqrt((1 + 2.65 * s * s) / logarithms.plain().count()),
            ONE,
            u,
            deviation(logarithms));
    return Design.by(
        new Formula("", Basis.READ, "γ_g", side == Side.LOWER ? "10^Δ" : "10^(−Δ)")
            .gives(Math.pow(10, -side.sign() * half.in(ONE)), ONE, half),
        normative);
  }

  private static Value deviation(Moments.Traced logarithms) {
    return logarithms.deviation().orElseThrow().as("S_lg", ONE);
  }
}
