package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.LoadStep;

/** Looks for readings that no soil gives. */
final class Plausibility {
  private static final Terms TERMS = OedometerInputs.TERMS;

  /** A void ratio given beside a deformation may be rounded to two decimals. */
  private static final double VOID_ROUNDING = 0.01;

  private Plausibility() {}

  /**
   * Warns of doubtful steps.
   *
   * @throws Refusal if the settlement exceeds the volume of the pores
   */
  static void check(LoadPath path, Optional<Value> e0, OutcomeBuilder out) {
    for (LoadPath.Increment increment : path.increments()) {
      LoadStep step = increment.step();
      if (increment.isHold()) {
        out.add(Finding.info("", TERMS.text("same-pressure", step)).at(step.address()));
      } else if (increment.secant().volumeCompressibility().in(PER_MPA) < 0) {
        out.add(
            Finding.warning(
                    "",
                    TERMS.text(
                        increment.branch() == LoadPath.Branch.UNLOADING
                            ? "settles-unloaded"
                            : "swells-loaded",
                        step))
                .at(step.address()));
      }
      e0.map(increment.to()::voidRatio).ifPresent(ratio -> checkVoidRatio(step, ratio, out));
    }
  }

  private static void checkVoidRatio(LoadStep step, Value ratio, OutcomeBuilder out) {
    if (ratio.in(ONE) <= 0) {
      throw new Refusal("(5.31)", TERMS.text("no-pores", step, ratio), step.address());
    }
    Row row = step.last().row();
    row.find(CompressionFields.VOID_RATIO)
        .filter(given -> Math.abs(given.in(ONE) - ratio.in(ONE)) > VOID_ROUNDING)
        .ifPresent(
            given ->
                out.add(
                    Finding.warning("(5.31)", TERMS.text("void-differs", step, given, ratio))
                        .at(row.address(CompressionFields.VOID_RATIO))));
  }
}
