package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;

/** A design value with its reliability factor, which is absent where the value is zero. */
record Design(Value value, Optional<Value> factor) {
  private static final Formula ACCURACY = new Formula("", Basis.READ, "ρ_α", "t_α·V/√n");
  private static final Formula DESIGN = new Formula("", Basis.READ, "X", "X_n/γ_g");
  private static final Formula UNITY = new Formula("", Basis.RECALLED, "γ_g", TERMS.text("unity"));
  private static final Formula ZERO = new Formula("", Basis.RECALLED, "X", TERMS.text("zero"));

  static Design by(Value factor, Value normative) {
    Unit unit = normative.quantity().unit();
    return new Design(
        DESIGN.gives(normative.in(unit) / factor.in(ONE), unit, normative, factor),
        Optional.of(factor));
  }

  static Design unreduced(Value normative) {
    return by(UNITY.gives(1, ONE), normative);
  }

  static Design zero(Unit unit, Value cause) {
    return new Design(ZERO.gives(0, unit, cause), Optional.empty());
  }

  /** By the normal law. */
  static Design of(Moments.Traced moments, Side side, Confidence level) {
    if (side == Side.NONE) {
      return unreduced(moments.mean());
    }
    Moments plain = moments.plain();
    Value student = level.student(plain.count() - 1);
    String sign = side == Side.LOWER ? "−" : "+";
    if (plain.mean() <= 0
        || plain.values().stream().anyMatch(value -> value.in(plain.unit()) < 0)) {
      // The same bound, in the form that also holds for a quantity of either sign.
      double bound =
          plain.mean()
              + side.sign() * student.in(ONE) * plain.deviation() / Math.sqrt(plain.count());
      return new Design(
          new Formula("", Basis.RULING, "X", "X_n " + sign + " t_α·S/√n")
              .gives(
                  bound, plain.unit(), moments.mean(), student, moments.deviation().orElseThrow()),
          Optional.empty());
    }
    Value variation = moments.variation().orElseThrow();
    Value accuracy =
        ACCURACY.gives(
            student.in(ONE) * variation.in(ONE) / Math.sqrt(plain.count()),
            ONE,
            student,
            variation);
    double share = 1 + side.sign() * accuracy.in(ONE);
    return share <= 0
        ? zero(plain.unit(), accuracy)
        : by(
            new Formula("", Basis.READ, "γ_g", "1/(1 " + sign + " ρ_α)")
                .gives(1 / share, ONE, accuracy),
            moments.mean());
  }
}
