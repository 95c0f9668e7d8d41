package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.strength.common.Handbook;

/** What the fatigue calculator gives for one stress. */
record FatigueResults(
    Output.Numeric amplitude,
    Output.Numeric mean,
    Output.Numeric ratio,
    Output.Numeric surface,
    Output.Numeric hardening,
    Output.Numeric reduction,
    Output.Numeric limit,
    Output.Numeric safety) {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final Rounding FACTOR = Rounding.decimals(2);

  static final Output.Numeric SAFETY = TERMS.output("n", "n", ONE, FACTOR);
  static final Output.Verbal VERDICT = TERMS.verbal("verdict");

  static FatigueResults of(Stress stress) {
    return new FatigueResults(
        stress(stress.amplitude.key(), stress.amplitude.symbol()),
        stress(stress.mean.key(), stress.mean.symbol()),
        factor(stress.ratio),
        factor(stress.surface),
        factor(stress.hardening),
        TERMS.output("K_total_" + stress.id(), stress.spelt("K_Dσ"), ONE, FACTOR),
        stress(stress.id() + "_minus_1_part", stress.spelt("σ_(−1D)")),
        TERMS.output("n_" + stress.id(), stress.spelt("n_σ"), ONE, FACTOR));
  }

  Output[] all() {
    return new Output[] {amplitude, mean, ratio, surface, hardening, reduction, limit, safety};
  }

  private static Output.Numeric stress(String key, String symbol) {
    return TERMS.output(key, symbol, MPA, Rounding.decimals(1)).alsoIn(Handbook.KGF_PER_CM2);
  }

  private static Output.Numeric factor(NumberField field) {
    return TERMS.output(field.key(), field.symbol(), ONE, FACTOR);
  }
}
