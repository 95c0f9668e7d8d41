package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.function.Supplier;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;

/** The material's endurance limits: measured, or else the lowest that 6.2 allows. */
record Endurance(Sheet sheet, OutcomeBuilder out) {
  private static final Terms TERMS = FatigueInputs.TERMS;

  /** The limit for a stress, as the part is loaded. */
  Value limit(Stress stress) {
    NumberField bending = Stress.NORMAL.endurance;
    Supplier<Value> inBending = () -> limit(bending, 0.25, () -> sheet.get(FatigueInputs.ULTIMATE));
    if (stress == Stress.SHEAR) {
      return limit(stress.endurance, 0.6, inBending);
    }
    return sheet.is(FatigueInputs.LOADING, FatigueInputs.Loading.AXIAL)
        ? limit(FatigueInputs.AXIAL_LIMIT, 0.75, inBending)
        : inBending.get();
  }

  private Value limit(NumberField field, double share, Supplier<Value> base) {
    if (sheet.has(field)) {
      Value measured = sheet.get(field);
      sheet
          .find(FatigueInputs.ULTIMATE)
          .filter(measured::atLeast)
          .ifPresent(
              ultimate -> {
                throw new Refusal(
                    "6.2",
                    TERMS.text("above-ultimate", field, measured, ultimate),
                    sheet.address(field));
              });
      return measured;
    }
    Value from = base.get();
    Value estimate =
        new Formula(
                "6.2",
                Basis.RESTORED,
                field.symbol(),
                ONE.of(share).text().plus("·", Text.of(from.symbol())))
            .gives(share * from.in(MPA), MPA, from);
    out.add(
        Finding.warning("6.2", TERMS.text("estimated", field, estimate)).at(sheet.address(field)));
    return estimate;
  }
}
