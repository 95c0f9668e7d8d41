package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.compression.StepChecks;
import org.gruntlab.methods.soil.oedometer.Loading;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The rules on the soil, the specimens and their loading (5.5.1 to 5.5.4.4). */
final class SuffusionChecks {
  private static final Terms TERMS = SuffusionInputs.TERMS;

  private SuffusionChecks() {}

  /** Those that need no readings. */
  static void checkPreparation(Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(SoilFields.SOIL)
        .flatMap(
            soil ->
                soil == Soil.SAND
                    ? sheet.find(SoilFields.SAND_GRADE).map(grade -> grade != SandGrade.GRAVELLY)
                    : Optional.of(soil == Soil.SANDY_LOAM || soil == Soil.LOAM))
        .ifPresent(
            covered ->
                out.check(
                    SuffusionRules.SCOPE,
                    covered,
                    Address.of(SoilFields.SOIL),
                    () -> TERMS.text("out-of-scope")));
    Stream.<Cells>concat(Stream.of(sheet), sheet.rows(SuffusionInputs.SPECIMENS).stream())
        .forEach(cells -> SpecimenChecks.checkSize(sheet, cells, SuffusionRules.SIZE, out));
    SpecimenChecks.checkApparatus(sheet, SuffusionRules.SEATING, SuffusionRules.CALIBRATION, out);
    // An empty field does not show that the property was never determined.
    if (Stream.<Field>of(
            SuffusionInputs.PERMEABILITY,
            SuffusionInputs.SALINITY,
            SuffusionInputs.SALT_COMPOSITION)
        .allMatch(sheet::has)) {
      out.check(
          SuffusionRules.PROPERTIES,
          true,
          Address.of(SuffusionInputs.PERMEABILITY),
          () -> Text.EMPTY);
    }
  }

  static void checkSteps(Sheet sheet, Trial trial, OutcomeBuilder out) {
    Loading.check(sheet, trial.path(), SuffusionRules.STEPS, out);
    SoilState soil = SoilState.of(sheet);
    LoadStep before = trial.compression().steps().getFirst();
    for (LoadStep step : trial.compression().loaded()) {
      StepChecks.warnOfRetreat(step, out);
      if (trial.stateOf(step) != State.LEACHED || trial.role() == State.LEACHED) {
        StepChecks.checkStable(step, soil, SuffusionRules.STEPS, out);
      }
      if (step == before || !step.pressure().atMost(before.pressure())) {
        StepChecks.checkSchedule(step, SuffusionRules.STEPS, out);
      }
      before = step;
    }
  }

  static void checkAlike(List<Trial> trials, OutcomeBuilder out) {
    Address place = Address.of(SuffusionInputs.SPECIMENS);
    for (State state : State.values()) {
      if (trials.stream().noneMatch(trial -> trial.role() == state)) {
        out.check(
            SuffusionRules.THREE_ALIKE,
            false,
            Address.of(SuffusionInputs.READINGS),
            () -> TERMS.text("role-missing", state));
      }
    }
    DoubleSummaryStatistics densities =
        trials.stream()
            .flatMap(trial -> dryDensity(trial.specimen()).stream())
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    Quantity spread =
        G_PER_CM3.of(densities.getCount() < 2 ? 0 : densities.getMax() - densities.getMin());
    Quantity most = G_PER_CM3.of(0.05);
    if (densities.getCount() == State.values().length || !spread.atMost(most)) {
      out.rule(SuffusionRules.THREE_ALIKE)
          .atMost(TERMS.text("subject.densities"), spread, most, place);
    }
  }

  /** In g/cm³, from the specimen's own row alone: the sheet's value would make all three alike. */
  private static Optional<Double> dryDensity(Specimen specimen) {
    Optional<Double> volume =
        specimen
            .find(SpecimenFields.HEIGHT)
            .flatMap(
                height ->
                    specimen
                        .sheet()
                        .find(SpecimenFields.DIAMETER)
                        .map(
                            diameter ->
                                Math.PI / 4 * diameter.in(CM) * diameter.in(CM) * height.in(CM)));
    return specimen
        .row()
        .flatMap(
            row ->
                row.find(SoilFields.DRY_DENSITY)
                    .map(given -> given.in(G_PER_CM3))
                    .or(
                        () ->
                            row.find(SuffusionInputs.DRY_MASS)
                                .flatMap(mass -> volume.map(size -> mass.in(GRAM) / size))));
  }
}
