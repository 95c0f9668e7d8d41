package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.Map;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.TDistribution;

/** The two confidence levels of design values, with their coefficients. */
enum Confidence {
  /** For design by deformation. */
  DEFORMATION(0.85, "085", "II", 1.03, Map.of(10, 1.10)),
  /** For design by bearing capacity. */
  CAPACITY(0.95, "095", "I", 1.65, Map.of(5, 2.01, 7, 1.90));

  private static final int MOST_EVALUATIONS = 100_000;

  private final double level;
  private final String suffix;
  private final String group;
  private final double normalQuantile;

  /** The cells of the standard's table of t that the Student quantile does not round to. */
  private final Map<Integer, Double> listedOtherwise;

  Confidence(
      double level,
      String suffix,
      String group,
      double normalQuantile,
      Map<Integer, Double> listedOtherwise) {
    this.level = level;
    this.suffix = suffix;
    this.group = group;
    this.normalQuantile = normalQuantile;
    this.listedOtherwise = listedOtherwise;
  }

  /** Such as {@code c_085}. */
  String key(String stem) {
    return stem + "_" + suffix;
  }

  /** A symbol with the number of the limit-state group as its subscript. */
  String symbol(String stem) {
    return stem + (stem.contains("_") ? "," : "_") + group;
  }

  Text text() {
    return Rounding.decimals(2).text(level);
  }

  /** The one-sided Student quantile, to the two decimals of the standard's table. */
  Value student(int freedom) {
    double exact = new TDistribution(freedom).inverseCumulativeProbability(level);
    return new Formula("", Basis.READ, "t_α", TERMS.text("student", text(), Text.of(freedom)))
        .gives(
            listedOtherwise.getOrDefault(freedom, Rounding.decimals(2).round(exact).doubleValue()),
            ONE);
  }

  Value normal() {
    return new Formula("", Basis.READ, "u_α", TERMS.text("normal-quantile", text()))
        .gives(normalQuantile, ONE);
  }

  /** The V of 1 − α = P(T_K > V) + (1/π)·∫ (1 + V²/(K·cos²θ))^(−K/2) dθ, θ from 0 to asin λ. */
  Value joint(int freedom, Value lambda) {
    TDistribution student = new TDistribution(freedom);
    double end = Math.asin(Math.clamp(lambda.in(ONE), 1e-9, 1));
    UnivariateFunction excess =
        v ->
            level
                - student.cumulativeProbability(v)
                + new IterativeLegendreGaussIntegrator(8, 1e-9, 1e-12)
                        .integrate(
                            MOST_EVALUATIONS,
                            angle ->
                                Math.pow(
                                    1 + Math.pow(v / Math.cos(angle), 2) / freedom, -freedom / 2.0),
                            0,
                            end)
                    / Math.PI;
    return new Formula("", Basis.RESTORED, "V_α,λ", TERMS.text("joint", text(), Text.of(freedom)))
        .gives(new BrentSolver(1e-9).solve(MOST_EVALUATIONS, excess, 0.5, 20), ONE, lambda);
  }
}
