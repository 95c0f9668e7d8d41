package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;

/** The formulas of 5.4.6 between two points at different pressures. */
record Secant(CurvePoint from, CurvePoint to) {
  private static final Formula COMPRESSIBILITY =
      new Formula("(5.32)", Basis.READ, "m_0", "(e_1 − e_2)/(p_2 − p_1)");
  private static final Formula MODULUS =
      new Formula("(5.33)", Basis.RESTORED, "E_oed", "(p_2 − p_1)/(ε_2 − ε_1)");
  private static final Formula UNCONFINED = new Formula("(5.34)", Basis.RESTORED, "E_k", "β·E_oed");
  private static final Formula VOLUMETRIC =
      new Formula("", Basis.BEYOND_STANDARD, "m_v", "(ε_2 − ε_1)/((1 − ε_1)·(p_2 − p_1))");

  /** Whether the strain follows the pressure, without which there is no modulus. */
  boolean compresses() {
    return !to.strain().within(from.strain(), from.strain()) && slope() > 0;
  }

  Value compressibility(Value initialVoidRatio) {
    Value first = from.voidRatio(initialVoidRatio).as("e_1", ONE);
    Value second = to.voidRatio(initialVoidRatio).as("e_2", ONE);
    return COMPRESSIBILITY.gives(
        (first.in(ONE) - second.in(ONE)) / (to.megapascals() - from.megapascals()),
        PER_MPA,
        first,
        second,
        from.pressure().as("p_1", MPA),
        to.pressure().as("p_2", MPA));
  }

  Value modulus() {
    return MODULUS.gives(1 / slope(), MPA, ends());
  }

  static Value unconfined(Value modulus, Value beta) {
    return UNCONFINED.gives(beta.in(ONE) * modulus.in(MPA), MPA, beta, modulus);
  }

  /** Over the height at the start of the step, where m_0 and E_oed are over the initial one. */
  Value volumeCompressibility() {
    return VOLUMETRIC.gives(slope() / (1 - from.fraction()), PER_MPA, ends());
  }

  private double slope() {
    return (to.fraction() - from.fraction()) / (to.megapascals() - from.megapascals());
  }

  private List<Value> ends() {
    return List.of(
        from.pressure().as("p_1", MPA),
        to.pressure().as("p_2", MPA),
        from.strain().as("ε_1", ONE),
        to.strain().as("ε_2", ONE));
  }
}
