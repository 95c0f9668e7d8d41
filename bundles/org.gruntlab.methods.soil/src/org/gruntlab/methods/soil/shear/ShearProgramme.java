package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Stabilisation;

/** The pressures, times and rates that 5.1 prescribes for the sheet's soil. */
final class ShearProgramme {
  private static final Terms TERMS = ShearInputs.TERMS;

  private ShearProgramme() {}

  static Optional<DerivedTable> table(Sheet sheet) {
    SoilState state = SoilState.of(sheet);
    Programme programme = new Programme();
    if (ShearInputs.QUICK.holdsFor(sheet)) {
      programme
          .add(
              TERMS.text("programme.pressures"),
              ShearNorms.quickPressures(state).map(Programme::pressures),
              "5.1.5.2")
          .add(
              ShearInputs.RATE.caption(),
              Optional.of(Text.of("2–3").plus(" ", MM_PER_MIN)),
              "5.1.5.3");
    } else {
      addSlow(programme, sheet, state);
    }
    return programme.add(ShearInputs.GAP.caption(), ShearNorms.gap(state), "5.1.4.5").build();
  }

  private static void addSlow(Programme programme, Sheet sheet, SoilState state) {
    Optional<ShearNorms.Pressures> pressures = ShearNorms.slowPressures(state);
    programme
        .add(
            TERMS.text("programme.pressures"),
            pressures.map(row -> Programme.pressures(row.normal())),
            "5.1.4.1")
        .add(
            TERMS.text("programme.steps"),
            pressures.map(
                row ->
                    TERMS.text(
                        "programme.steps.value",
                        MPA.of(row.firstStep()),
                        MPA.of(row.firstStepUpTo()),
                        MPA.of(row.laterStep()))),
            "5.1.4.1");
    if (sheet.is(ShearInputs.SATURATED, YesNo.YES)) {
      programme.add(TERMS.text("programme.soaking"), ShearNorms.soakingTime(state), "5.1.3.5");
    }
    if (ShearRules.SATURATED_ROUTE.holdsFor(sheet)) {
      programme
          .add(
              TERMS.text("programme.step-hold"),
              Optional.of(TERMS.text("programme.saturated-hold")),
              "5.1.4.3")
          .add(TERMS.text("programme.rate"), ShearNorms.saturatedRate(state), "5.1.4.8");
    }
    if (ShearRules.UNSATURATED_ROUTE.holdsFor(sheet)) {
      programme
          .add(TERMS.text("programme.step-hold"), Stabilisation.hold(state), "5.1.4.13")
          .add(TERMS.text("programme.window"), Stabilisation.window(state), "5.1.4.13")
          .add(TERMS.text("programme.rate"), ShearNorms.unsaturatedRate(state), "5.1.4.17");
    }
    boolean residual = sheet.is(ShearInputs.SCHEME, ShearInputs.Scheme.RESIDUAL);
    programme.add(
        ShearInputs.HOLD_TIME.caption(), ShearNorms.holdBeforeShear(state, residual), "5.1.4.6");
  }
}
