package org.gruntlab.methods.loess.calibration;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.hipparchus.stat.regression.SimpleRegression;

/** The statistics of the pairs. */
final class Fit {
  private static final Terms TERMS = CalibrationInputs.TERMS;

  private static final Formula COUNT =
      new Formula("3.4", Basis.READ, "n", TERMS.text("formula.count"));
  private static final Formula COEFFICIENT =
      new Formula("3.3", Basis.RESTORED, "a", "Σδ_i·(K_i − 1)/Σ(K_i − 1)²");
  private static final Formula CORRELATION =
      new Formula(
          "3.4", Basis.RULING, "r", "Σ(K_i − K_ср)·(δ_i − δ_ср)/√(Σ(K_i − K_ср)²·Σ(δ_i − δ_ср)²)");
  private static final Formula SCATTER =
      new Formula("", Basis.BEYOND_STANDARD, "S", "√(Σ(δ_i − a·(K_i − 1))²/(n − 1))");
  private static final Formula LEAST = new Formula("3.4", Basis.RULING, "K_min", "min K_i");
  private static final Formula MOST = new Formula("3.4", Basis.RULING, "K_max", "max K_i");

  private final List<Pair> pairs;
  private final List<Value> inputs = new ArrayList<>();
  private final SimpleRegression free = new SimpleRegression();
  private final SimpleRegression throughOne = new SimpleRegression(false);

  Fit(List<Pair> pairs) {
    this.pairs = pairs;
    for (int i = 0; i < pairs.size(); i++) {
      Pair pair = pairs.get(i);
      inputs.add(pair.reduction().as("K_" + (i + 1), ONE));
      inputs.add(pair.collapse().as("δ_" + (i + 1), PERCENT));
      free.addData(pair.factor(), pair.percent());
      throughOne.addData(pair.factor() - 1, pair.percent());
    }
  }

  Value count() {
    return COUNT.gives(pairs.size(), ONE);
  }

  Value coefficient() {
    return COEFFICIENT.gives(throughOne.getSlope(), ONE, inputs);
  }

  /** Pearson's r; refused where either quantity is the same in all pairs. */
  Value correlation() {
    if (!Double.isFinite(free.getR()) || Limits.atLeast(least().in(ONE), most().in(ONE))) {
      throw new Refusal("3.4", TERMS.text("no-spread"), Address.of(CalibrationInputs.PAIRS));
    }
    return CORRELATION.gives(free.getR(), ONE, inputs);
  }

  Value scatter(Value coefficient) {
    return SCATTER.gives(
        Math.sqrt(throughOne.getSumSquaredErrors() / (pairs.size() - 1)),
        PERCENT,
        coefficient,
        count());
  }

  Value least() {
    Value least = Collections.min(pairs, Comparator.comparingDouble(Pair::factor)).reduction();
    return LEAST.gives(least.in(ONE), ONE, least);
  }

  Value most() {
    Value most = Collections.max(pairs, Comparator.comparingDouble(Pair::factor)).reduction();
    return MOST.gives(most.in(ONE), ONE, most);
  }
}
