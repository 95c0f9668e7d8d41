package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.Map;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.hipparchus.distribution.continuous.TDistribution;

/** The edition of the outlier criterion ν, which is Grubbs' two-sided 5 % point. */
public enum Criterion implements Choice {
  /** Amendment 1, in force from 2024. */
  AMENDED,
  /** The table of 2012, which goes with a deviation taken over n. */
  ORIGINAL;

  private static final int FIRST_LISTED = 3;
  private static final double[] AMENDED_LIST = {
    1.16, 1.48, 1.72, 1.89, 2.02, 2.13, 2.22, 2.29, 2.36, 2.41, 2.46, 2.51, 2.55, 2.59, 2.62, 2.65,
    2.68, 2.71, 2.73, 2.76, 2.78, 2.80, 2.82, 2.84, 2.86, 2.88, 2.89, 2.91, 2.92, 2.94, 2.95, 2.97,
    2.98, 2.99, 3.00, 3.01, 3.02, 3.04, 3.05, 3.06, 3.07, 3.08, 3.09, 3.10, 3.11, 3.12, 3.13, 3.14
  };

  /** The one cell of the original table that its formula does not round to. */
  private static final Map<Integer, Double> ORIGINAL_EXCEPTION = Map.of(32, 2.98);

  /** ν for n values, n ≥ 3. */
  Value limit(int n) {
    boolean listed = n < FIRST_LISTED + AMENDED_LIST.length;
    Formula source =
        listed
            ? new Formula("", Basis.RECALLED, "ν", TERMS.text("nu.listed." + id(), Text.of(n)))
            : new Formula("", Basis.BEYOND_STANDARD, "ν", TERMS.text("nu.formula", Text.of(n)));
    return source.gives(listed ? listed(n) : grubbs(n), ONE);
  }

  /** The deviation that ν multiplies, from the one taken over n − 1. */
  double deviation(double overOneLess, int n) {
    return this == AMENDED ? overOneLess : overOneLess * Math.sqrt((n - 1.0) / n);
  }

  private double listed(int n) {
    return this == AMENDED
        ? AMENDED_LIST[n - FIRST_LISTED]
        : ORIGINAL_EXCEPTION.getOrDefault(n, Rounding.decimals(2).round(grubbs(n)).doubleValue());
  }

  private double grubbs(int n) {
    double t = new TDistribution(n - 2).inverseCumulativeProbability(1 - 0.025 / n);
    double amended = (n - 1) / Math.sqrt(n) * t / Math.sqrt(n - 2 + t * t);
    return this == AMENDED ? amended : amended * Math.sqrt(n / (n - 1.0));
  }
}
