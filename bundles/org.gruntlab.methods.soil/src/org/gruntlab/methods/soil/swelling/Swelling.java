package org.gruntlab.methods.soil.swelling;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** How far wetted clayey soil swells, free and under load, and the pressure that stops it (5.6). */
public final class Swelling implements Method {
  private static final Declaration DECLARATION =
      SwellingInputs.TERMS
          .method("swelling", 1, Standard.gost12248("5.6"))
          .section(SwellingInputs.TEST)
          .section(SwellingInputs.RESTRAINT)
          .section(SwellingInputs.PROCEDURE)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(
              SwellingInputs.READINGS,
              SwellingInputs.SPECIMENS,
              SwellingInputs.LOADING,
              SwellingInputs.BLANKS,
              Calibration.DEFORMATION.table(),
              Calibration.DYNAMOMETER.table())
          .results(
              SwellResults.FREE_SWELL,
              SwellResults.CLASS,
              SwellResults.LOADED_SWELL,
              SwellResults.LOAD,
              SwellingPressure.PRESSURE,
              SwellingPressure.FOUND_BY,
              SwellingPressure.MEASURED,
              SwellResults.WATER_CONTENT)
          .rules(SwellingRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> SwellingRules.programme(sheet).ifPresent(out::add));
    out.attempt(() -> SwellingRules.checkSheet(sheet, out));
    Optional<Value> measured =
        out.attemptTo(() -> SwellingPressure.measured(sheet, out)).flatMap(found -> found);
    measured.ifPresent(pressure -> out.result(SwellingPressure.MEASURED, pressure));
    boolean restrainedOnly = sheet.rows(SwellingInputs.READINGS).isEmpty() && measured.isPresent();
    List<Swell> swells = restrainedOnly ? List.of() : new SwellReader(sheet, out).readAll();
    List<Swell> free = swells.stream().filter(Swell::isFree).toList();
    SwellCurve curve = SwellCurve.of(swells);

    out.attempt(() -> SwellResults.giveFree(free, out));
    out.attempt(() -> SwellResults.giveLoaded(curve, sheet, out));
    out.attempt(() -> SwellResults.giveWaterContent(swells, sheet, out));
    Optional<SwellingPressure> pressure =
        out.attemptTo(() -> SwellingPressure.find(curve, measured, sheet, out))
            .flatMap(found -> found);
    pressure.ifPresent(found -> found.give(out));
    SwellingPlots.againstPressure(swells, curve, pressure).ifPresent(out::add);
    SwellingPlots.againstTime(swells).ifPresent(out::add);

    out.attempt(() -> SwellingJournal.tables(swells, out).forEach(out::add));
    out.attempt(() -> SwellingRules.checkSeries(curve, sheet, out));
    swells.forEach(swell -> new SwellChecks(swell, out).check());
  }
}
