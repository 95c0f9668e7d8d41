package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;

/**
 * The demands of 5.4 on the specimen and the apparatus, which 5.5 repeats under its own clauses.
 */
public final class SpecimenChecks {
  private static final Terms TERMS = CompressionFields.TERMS;

  public static final NumberField SEATING_PRESSURE =
      TERMS.number("seating_pressure", "", MPA).notNegative();
  public static final NumberField SOAKING_TIME =
      TERMS.number("soaking_time", "", DAY).notNegative();

  public static final Rule SCOPE = TERMS.rule("5.4.1.1");
  public static final Rule SIZE = TERMS.rule("5.4.1.4");
  public static final Rule SEATING = TERMS.rule("5.4.2.2");
  public static final Rule CALIBRATION = TERMS.rule("5.4.2.3");
  public static final Rule SOAKING = TERMS.rule("5.4.3.4");

  /** The fields that these checks and the reader need. */
  public static final Declaration.Section SECTION =
      TERMS.section(
          "specimen",
          SpecimenFields.DIAMETER,
          SpecimenFields.HEIGHT,
          SpecimenFields.LARGEST_GRAIN,
          SEATING_PRESSURE,
          CompressionFields.DIRECTION,
          CompressionFields.TEMPERATURE);

  private SpecimenChecks() {}

  /** All five rules of 5.4. */
  public static void check(Sheet sheet, OutcomeBuilder out) {
    out.attempt(() -> checkScope(sheet, out));
    out.attempt(() -> checkSize(sheet, sheet, SIZE, out));
    out.attempt(() -> checkApparatus(sheet, SEATING, CALIBRATION, out));
    out.attempt(
        () -> {
          if (sheet.find(SoilFields.SOIL).filter(Soil::isClayey).isPresent()) {
            out.rule(SOAKING).within(sheet, SOAKING_TIME, DAY.of(2), DAY.of(5));
          }
        });
  }

  /** 5.4.1.4, for the specimen whose height these cells hold. */
  public static void checkSize(Sheet sheet, Cells specimen, Rule rule, OutcomeBuilder out) {
    RuleCheck size = out.rule(rule).atLeast(sheet, SpecimenFields.DIAMETER, MM.of(70));
    specimen
        .find(SpecimenFields.HEIGHT)
        .ifPresent(
            height -> {
              size.atMost(sheet, SpecimenFields.LARGEST_GRAIN, MM.of(height.in(MM) / 5));
              sheet
                  .find(SpecimenFields.DIAMETER)
                  .ifPresent(
                      diameter ->
                          size.within(
                              TERMS.text("subject.ratio"),
                              ONE.of(diameter.in(MM) / height.in(MM)),
                              ONE.of(2.8),
                              ONE.of(3.5),
                              specimen.address(SpecimenFields.HEIGHT)));
            });
  }

  /** 5.4.2.2 and 5.4.2.3. */
  public static void checkApparatus(
      Sheet sheet, Rule seating, Rule calibration, OutcomeBuilder out) {
    out.rule(seating).atMost(sheet, SEATING_PRESSURE, MPA.of(0.0025));
    Table table = Calibration.DEFORMATION.table();
    double[] pressures =
        sheet.rows(table).stream()
            .mapToDouble(row -> row.get(CompressionFields.PRESSURE).in(MPA))
            .sorted()
            .toArray();
    if (pressures.length == 0) {
      return;
    }
    out.rule(calibration)
        .atLeast(
            TERMS.text("subject.calibrated-to"),
            MPA.of(pressures[pressures.length - 1]),
            MPA.of(1),
            Address.of(table));
    double reached = 0;
    for (double pressure : pressures) {
      out.rule(calibration)
          .atMost(
              TERMS.text("subject.calibration-step"),
              MPA.of(pressure - reached),
              MPA.of(Limits.atLeast(reached, 0.1) ? 0.1 : 0.05),
              Address.of(table));
      reached = pressure;
    }
  }

  private static void checkScope(Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(SoilFields.SOIL)
        .flatMap(
            soil ->
                soil == Soil.SAND
                    ? sheet
                        .find(SoilFields.SAND_GRADE)
                        .map(grade -> grade.compareTo(SandGrade.FINE) >= 0)
                    : Optional.of(soil != Soil.SEMI_ROCK))
        .ifPresent(
            covered ->
                out.check(
                    SCOPE, covered, Address.of(SoilFields.SOIL), () -> TERMS.text("out-of-scope")));
  }
}
