package org.gruntlab.methods.strength.beam;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** The greatest shear force and bending moments. */
final class InnerForces {
  private InnerForces() {}

  /** Gives them all, and returns the greatest moment by size. */
  static Value give(Solution solution, OutcomeBuilder out) {
    out.result(
        BeamResults.Q_MAX,
        size(solution, Effect.SHEAR, "Q", Extreme.of(solution, Effect.SHEAR, "Q")));
    giveSigned(
        solution,
        BeamResults.M_SAGGING,
        Extreme.of(solution, Effect.MOMENT, moment -> moment, "x_(+)", "M"),
        1,
        out);
    giveSigned(
        solution,
        BeamResults.M_HOGGING,
        Extreme.of(solution, Effect.MOMENT, moment -> -moment, "x_(−)", "−M"),
        -1,
        out);
    Extreme extreme = Extreme.of(solution, Effect.MOMENT, "M");
    Value moment = size(solution, Effect.MOMENT, "M", extreme);
    out.result(BeamResults.X_M, extreme.place());
    out.result(BeamResults.M_MAX, moment);
    return moment;
  }

  private static Value size(Solution solution, Effect effect, String symbol, Extreme extreme) {
    Value signed = solution.traced(symbol, effect, extreme.station(), extreme.place());
    return new Formula("4.2", Basis.RESTORED, symbol + "_max", "|" + symbol + "|")
        .gives(Math.abs(signed.in(effect.unit())), effect.unit(), signed);
  }

  /** A beam that never bends this way has no such result. */
  private static void giveSigned(
      Solution solution, Output.Numeric output, Extreme extreme, int sign, OutcomeBuilder out) {
    if (sign * solution.line().at(Effect.MOMENT, extreme.station()) > 0) {
      out.result(
          output,
          solution.traced(output.symbol(), Effect.MOMENT, extreme.station(), extreme.place()));
    }
  }
}
