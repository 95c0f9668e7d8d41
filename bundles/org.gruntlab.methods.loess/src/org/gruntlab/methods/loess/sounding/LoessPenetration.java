package org.gruntlab.methods.loess.sounding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.loess.common.Recommendations;

/** The collapsibility of loess, from the strength that it loses on wetting, horizon by horizon. */
public final class LoessPenetration implements Method {
  private static final Declaration DECLARATION =
      SoundingInputs.TERMS
          .method(Recommendations.SOUNDING, 1, Recommendations.standard(""))
          .section(
              "calibration",
              SoundingInputs.PURPOSE,
              SoundingInputs.REGION,
              SoundingInputs.COEFFICIENT,
              SoundingInputs.LEAST_REDUCTION,
              SoundingInputs.MOST_REDUCTION)
          .section(
              "pressure", SoundingInputs.PRESSURE, SoundingInputs.SLOPE, SoundingInputs.THRESHOLD)
          .section(
              "soil",
              SoilFields.SOIL_NAME,
              SoilFields.PLASTICITY_INDEX.usual(),
              SoilFields.WATER_CONTENT,
              SoilFields.DENSITY,
              SoilFields.DRY_DENSITY,
              SoilFields.PARTICLE_DENSITY)
          .section(
              "soaking",
              SoundingInputs.WETTED_AREA,
              SoundingInputs.SOAKING_DEPTH,
              SoundingInputs.SATURATION,
              SoundingInputs.BUND_HEIGHT,
              SoundingInputs.HOLLOW_DEPTH,
              SoundingInputs.DELAY)
          .section(
              "penetrometer",
              SoundingInputs.CAPACITY,
              SoundingInputs.DIVISION,
              SoundingInputs.DIAL_ZERO,
              SoundingInputs.PUSH_DEPTH,
              SoundingInputs.PUSH_SPACING,
              SoundingInputs.RATE)
          .section(
              "pit",
              SoundingInputs.PIT_WIDTH,
              SoundingInputs.PIT_LENGTH,
              SoundingInputs.PIT_DIAMETER,
              SoundingInputs.MOISTURE_SHIFT,
              SoundingInputs.RESULT_DEPTH)
          .section(
              "building",
              SoundingInputs.STAGE,
              SoundingInputs.FOOTING_WIDTH,
              SoundingInputs.FOOTING_DEPTH,
              SoundingInputs.COLUMN_LOAD,
              SoundingInputs.STRIP_LOAD)
          .tables(SoundingInputs.PUSHES, SoundingInputs.HORIZONS, Calibration.DYNAMOMETER.table())
          .results(
              Recommendations.COEFFICIENT,
              SoundingResults.NATURAL,
              SoundingResults.SATURATED,
              Recommendations.REDUCTION,
              Recommendations.COLLAPSE,
              SoundingResults.AT_PRESSURE,
              SoundingResults.DIFFERENCE,
              SoundingResults.SATURATED_WATER,
              SoundingResults.WATER,
              SoundingResults.GREATEST_REDUCTION,
              SoundingResults.GREATEST_COLLAPSE,
              SoundingResults.GREATEST_AT_PRESSURE,
              SoundingResults.GREATEST_AT,
              SoundingResults.ALL_WATER)
          .rules(SoundingRules.ALL)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    PitChecks.check(sheet, out);
    List<Horizon> horizons = Horizons.read(sheet);
    // With no pushes yet, the water for soaking is still worked out.
    boolean sounded = out.attemptTo(() -> sheet.requireRows(SoundingInputs.PUSHES)).isPresent();
    Optional<CalibrationInUse> calibration =
        sounded && SoundingInputs.SURVEY.holdsFor(sheet)
            ? out.attemptTo(() -> CalibrationInUse.read(sheet, out))
            : Optional.empty();
    calibration.ifPresent(
        used -> out.result(Recommendations.COEFFICIENT, used.line().coefficient()));
    Dynamometer dynamometer = new Dynamometer(sheet, out);
    List<Determination> pit =
        horizons.stream()
            .map(horizon -> Determination.of(horizon, dynamometer, calibration, out))
            .toList();

    out.attempt(() -> SoundingResults.report(sheet, pit, out));
    Stream.of(
            SoundingJournal.journal(pit),
            SoundingJournal.horizons(pit),
            SoundingJournal.pressures(pit),
            SoundingJournal.soaking(pit))
        .filter(table -> !table.lines().isEmpty())
        .forEach(out::add);
    SoundingPlots.of(pit).forEach(out::add);

    if (sounded) {
      pit.forEach(one -> new HorizonChecks(one, out).check());
      new ProgrammeChecks(sheet, horizons, out).check();
    }
  }
}
