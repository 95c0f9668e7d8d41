package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.shear.Box;

/**
 * The first stage of shear load and the step to each next one (6.2.4.3, 6.2.4.4).
 *
 * @param clause by which they were found
 */
record StageLoads(Value first, Value step, String clause) {
  private static final Terms TERMS = BondInputs.TERMS;

  static final Output.Numeric INSTANT = TERMS.output("R_af_o", "R_af,o", MPA, Rounding.decimals(3));
  static final Output.Numeric FIRST = TERMS.output("Q_1", "Q_1", KN, Rounding.decimals(3));
  static final Output.Numeric STEP = TERMS.output("delta_Q", "ΔQ", KN, Rounding.decimals(3));

  private static final Formula QUICK =
      new Formula("(6.8)", Basis.RESTORED, "R_af,o", TERMS.text("formula.instant"));
  private static final Formula FIRST_BY_QUICK =
      new Formula("(6.4)", Basis.RESTORED, "Q_1", TERMS.text("formula.first-by-quick"));
  private static final Formula STEP_BY_QUICK = new Formula("(6.5)", Basis.READ, "ΔQ", "Q_1/2");
  private static final Formula FIRST_BY_TABLE =
      new Formula("(6.6)", Basis.RESTORED, "Q_1", TERMS.text("formula.first-by-table"));
  private static final Formula STEP_BY_TABLE =
      new Formula("(6.7)", Basis.RESTORED, "ΔQ", TERMS.text("formula.step-by-table"));

  /** The conventionally instantaneous resistance: from the quick test's load, or as it is given. */
  static Optional<Value> instant(Sheet sheet, Box box) {
    return sheet
        .find(BondInputs.FAILURE_FORCE)
        .map(
            force -> {
              Value area = box.area().orElseThrow(() -> sheet.missing(SpecimenFields.DIAMETER));
              return QUICK.gives(
                  10 * force.in(KN) / area.in(CM2), MPA, force, area.as("A_af", CM2));
            })
        .or(() -> sheet.find(BondInputs.INSTANT));
  }

  /** By the quick test if there is one, or else by the tables. */
  static Optional<StageLoads> of(Sheet sheet, Box box) {
    return box.area()
        .map(area -> area.as("A_af", CM2))
        .flatMap(
            area ->
                instant(sheet, box)
                    .map(resistance -> byQuickTest(resistance, area))
                    .or(() -> byTables(sheet, area)));
  }

  private static StageLoads byQuickTest(Value resistance, Value area) {
    Value first =
        FIRST_BY_QUICK.gives(0.01 * resistance.in(MPA) * area.in(CM2), KN, resistance, area);
    return new StageLoads(first, STEP_BY_QUICK.gives(first.in(KN) / 2, KN, first), "6.2.4.3");
  }

  private static Optional<StageLoads> byTables(Sheet sheet, Value area) {
    return StageTables.firstStress(sheet)
        .flatMap(
            first ->
                StageTables.step(sheet)
                    .map(
                        step ->
                            new StageLoads(
                                force(FIRST_BY_TABLE, first, area),
                                force(STEP_BY_TABLE, step, area),
                                "6.2.4.4")));
  }

  private static Value force(Formula formula, Value stress, Value area) {
    return formula.gives(0.1 * stress.in(MPA) * area.in(CM2), KN, stress, area);
  }
}
