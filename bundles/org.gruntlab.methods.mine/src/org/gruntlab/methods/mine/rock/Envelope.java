package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;

/** The parabolic envelope τ = √(A·(σ + R_p)) that touches both strength circles, (3) to (23). */
record Envelope(Value compressive, Value tensile, Value parameter, Value cohesion, Value friction) {

  /** Each of its own symbols ends in {@code index}, so that two envelopes differ in one trace. */
  static Envelope of(Value compressive, Value tensile, String index) {
    RockMass.requireBelow(Optional.of(tensile), compressive, RockMass.TENSILE);
    double rc = compressive.in(MPA);
    double rp = tensile.in(MPA);
    String c = compressive.symbol();
    String p = tensile.symbol();
    Value parameter =
        new Formula(
                "(4)",
                Basis.READ,
                "A" + index,
                "2·%2$s − 2·√(%2$s·(%2$s + %1$s)) + %1$s".formatted(c, p))
            .gives(2 * rp - 2 * Math.sqrt(rp * (rp + rc)) + rc, MPA, compressive, tensile);
    Value cohesion =
        new Formula("(5)", Basis.READ, "K" + index, "√(%s·A%s)".formatted(p, index))
            .gives(Math.sqrt(rp * parameter.in(MPA)), MPA, tensile, parameter);
    Value friction =
        new Formula(
                "(23)", Basis.RESTORED, "φ" + index, "90° − 2·arctg(2·K%s/%s)".formatted(index, c))
            .gives(
                90 - 2 * Math.toDegrees(Math.atan(2 * cohesion.in(MPA) / rc)),
                DEG,
                cohesion,
                compressive);
    return new Envelope(compressive, tensile, parameter, cohesion, friction);
  }

  void report(Results results, OutcomeBuilder out) {
    out.result(results.parameter(), parameter);
    out.result(results.cohesion(), cohesion);
    out.result(results.friction(), friction);
  }

  /** The three results of one envelope. */
  record Results(Output.Numeric parameter, Output.Numeric cohesion, Output.Numeric friction) {
    static Results of(String key, String index) {
      return new Results(
          Measures.stress(RockStrength.TERMS, "A" + key, "A" + index),
          Measures.stress(RockStrength.TERMS, "K" + key, "K" + index),
          Measures.angle(RockStrength.TERMS, "phi" + key, "φ" + index));
    }
  }
}
