package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.loess.common.CollapseLine;

/** The line that a sounding uses, with the range of K that it was fitted over, if that is known. */
record CalibrationInUse(CollapseLine line, Optional<Quantity> least, Optional<Quantity> most) {
  private static final Terms TERMS = SoundingInputs.TERMS;

  private static final Formula MIDDLE_DNIEPER =
      new Formula("App.3", Basis.READ, "a", TERMS.text("formula.middle-dnieper"));

  static CalibrationInUse read(Sheet sheet, OutcomeBuilder out) {
    NumberField own = SoundingInputs.COEFFICIENT;
    if (sheet.is(SoundingInputs.REGION, SoundingInputs.Region.MIDDLE_DNIEPER)) {
      if (sheet.has(own)) {
        throw new Refusal(
            "3.3", TERMS.text("two-coefficients", own, SoundingInputs.REGION), Address.of(own));
      }
      // The points of figure 2 are lost; its axis ends at 8.
      return new CalibrationInUse(
          new CollapseLine(MIDDLE_DNIEPER.gives(2.3, ONE)),
          Optional.of(ONE.of(1)),
          Optional.of(ONE.of(8)));
    }
    CollapseLine line =
        new CollapseLine(
            sheet
                .find(own)
                .orElseThrow(
                    () ->
                        new Refusal(
                            "3.3",
                            TERMS.text(
                                "no-coefficient",
                                own,
                                SoundingInputs.REGION,
                                SoundingInputs.PURPOSE),
                            Address.of(own))));
    line.doubt(Address.of(own)).ifPresent(out::add);
    return new CalibrationInUse(
        line,
        sheet.find(SoundingInputs.LEAST_REDUCTION).map(Value::quantity),
        sheet.find(SoundingInputs.MOST_REDUCTION).map(Value::quantity));
  }

  /** The collapsibility of a horizon at 3 kgf/cm². */
  Value collapse(Horizon horizon, Value reduction, OutcomeBuilder out) {
    Value collapse = line.at(reduction);
    if (reduction.atMost(ONE.of(1))) {
      out.add(Finding.info("(6)", horizon.about("no-loss", reduction)).at(horizon.place()));
    } else {
      least.ifPresent(
          limit -> checkRange(horizon, reduction.atLeast(limit), reduction, limit, out));
      most.ifPresent(limit -> checkRange(horizon, reduction.atMost(limit), reduction, limit, out));
    }
    return possible(horizon, collapse);
  }

  /** Refuses a collapse of the layer's whole height or more. */
  static Value possible(Horizon horizon, Value collapse) {
    if (collapse.atLeast(PERCENT.of(100))) {
      throw new Refusal("(6)", horizon.about("impossible-collapse", collapse), horizon.place());
    }
    return collapse;
  }

  private static void checkRange(
      Horizon horizon, boolean holds, Value reduction, Quantity limit, OutcomeBuilder out) {
    out.check(
        SoundingRules.CALIBRATED_RANGE,
        holds,
        horizon.place(),
        () -> horizon.about("not-calibrated", reduction, limit));
  }
}
