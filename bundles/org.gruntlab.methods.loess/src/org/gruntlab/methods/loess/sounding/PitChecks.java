package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.METRE;

import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/** The rules on the pit, the penetrometer and the manner of work, which hold for all horizons. */
final class PitChecks {
  static final Quantity MOST_CAPACITY = SoundingInputs.KGF.of(200);

  private PitChecks() {}

  static void check(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> checkSize(sheet, out));
    out.attempt(
        () ->
            out.rule(SoundingRules.PUSH)
                .within(sheet, SoundingInputs.PUSH_DEPTH, CM.of(9.5), CM.of(10.5))
                .atLeast(sheet, SoundingInputs.PUSH_SPACING, CM.of(10)));
    out.attempt(
        () ->
            out.rule(SoundingRules.POND)
                .atMost(sheet, SoundingInputs.BUND_HEIGHT, CM.of(10))
                .within(sheet, SoundingInputs.HOLLOW_DEPTH, CM.of(7), CM.of(10)));
    Unit speed = SoundingInputs.RATE.unit();
    out.attempt(
        () ->
            out.rule(SoundingRules.RATE)
                .within(sheet, SoundingInputs.RATE, speed.of(4), speed.of(5)));
    out.attempt(
        () ->
            out.rule(SoundingRules.DYNAMOMETER)
                .within(sheet, SoundingInputs.CAPACITY, SoundingInputs.KGF.of(50), MOST_CAPACITY));
  }

  private static void checkSize(Sheet sheet, OutcomeBuilder out) {
    RuleCheck pit =
        out.rule(SoundingRules.PIT).atLeast(sheet, SoundingInputs.PIT_DIAMETER, METRE.of(0.9));
    if (sheet.has(SoundingInputs.PIT_WIDTH) && sheet.has(SoundingInputs.PIT_LENGTH)) {
      boolean turned =
          !sheet.get(SoundingInputs.PIT_WIDTH).atMost(sheet.get(SoundingInputs.PIT_LENGTH));
      pit.atLeast(sheet, SoundingInputs.PIT_WIDTH, METRE.of(turned ? 1 : 0.8))
          .atLeast(sheet, SoundingInputs.PIT_LENGTH, METRE.of(turned ? 0.8 : 1));
    }
  }
}
