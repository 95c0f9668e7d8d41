package org.gruntlab.methods.soil.oedometer;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.compression.StepChecks;

/** The pressures and times that 5.4 prescribes for the sheet's soil. */
final class OedometerProgramme {
  private static final Terms TERMS = OedometerInputs.TERMS;

  private OedometerProgramme() {}

  static Optional<DerivedTable> table(Sheet sheet) {
    SoilState state = SoilState.of(sheet);
    Programme programme = new Programme();
    if (sheet.is(OedometerInputs.SATURATED, YesNo.YES)) {
      programme.add(
          SpecimenChecks.SOAKING_TIME.caption(),
          state.soil().filter(Soil::isClayey).map(soil -> TERMS.text("programme.soaking")),
          "5.4.3.4");
    }
    if (sheet.is(OedometerInputs.STRUCTURAL, YesNo.YES)) {
      programme.add(
          TERMS.text("programme.fine"),
          Optional.of(TERMS.text("programme.fine.value", Loading.FINE_STEP)),
          "5.4.4.3");
    }
    FillSteps.of(sheet)
        .ifPresentOrElse(
            fill ->
                programme
                    .add(
                        TERMS.text("programme.increment"), Optional.of(fill.increment()), "5.4.4.7")
                    .add(
                        TERMS.text("programme.hold"),
                        Optional.of(TERMS.text("programme.fill-hold", fill.hold())),
                        "5.4.4.7"),
            () -> Loading.addTo(programme, sheet));
    if (!OedometerRules.FILL.holdsFor(sheet) && OedometerRules.HELD_TO_T100.holdsFor(sheet)) {
      programme.add(
          TERMS.text("programme.hold"), Optional.of(TERMS.text("programme.t100")), "5.4.4.5");
    }
    return StepChecks.addSchedule(Loading.addStabilisation(programme, state)).build();
  }
}
