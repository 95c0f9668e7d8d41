package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.compression.StepChecks;

/** Coefficients of primary and secondary consolidation from one load step (5.4.5, appendix К). */
public final class Consolidation implements Method {
  private static final Terms TERMS = ConsolidationFields.TERMS;
  private static final Table READINGS =
      TERMS.table(
          "readings",
          Calibration.DEFORMATION.argument(),
          CompressionFields.TIME,
          CompressionFields.GAUGE_1,
          CompressionFields.GAUGE_2,
          CompressionFields.SETTLEMENT,
          CompressionFields.CORRECTION,
          CompressionFields.STRAIN,
          CompressionFields.TEMPERATURE,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);
  private static final Rule INTO_TAIL = TERMS.rule("5.4.5.1");
  private static final Rule GRADIENT = TERMS.rule("5.4.5.2").when(ConsolidationFields.FILL);
  private static final Formula ONE_WAY_PRESSURE = new Formula("(5.30)", Basis.READ, "p", "I·h");
  private static final Formula TWO_WAY_PRESSURE = new Formula("(5.30)", Basis.READ, "p", "I·h/2");
  private static final double PRESSURE_TOLERANCE = 0.05;
  private static final int LEAST_READINGS = 4;

  private static final Declaration DECLARATION =
      TERMS
          .method("consolidation", 1, Standard.gost12248("5.4.5"))
          .section(
              "test",
              ConsolidationFields.SCHEME,
              CompressionFields.PRESSURE,
              ConsolidationFields.DRAINAGE,
              CompressionFields.TEMPERATURE.usual(),
              ConsolidationFields.GRADIENT,
              SpecimenChecks.SOAKING_TIME)
          .section(SpecimenChecks.SECTION)
          .section(
              "constructions",
              ConsolidationFields.STRAIGHT_FROM,
              ConsolidationFields.STRAIGHT_TO,
              ConsolidationFields.ZERO_TIME,
              ConsolidationFields.TANGENT_AT,
              ConsolidationFields.TAIL_FROM,
              ConsolidationFields.FIRST_SEGMENT_TO,
              ConsolidationFields.SECOND_SEGMENT_TO)
          .section(SoilFields.SECTION)
          .section(SpecimenFields.TITLE_PAGE)
          .tables(READINGS, Calibration.DEFORMATION.table())
          .results(ConsolidationResults.OF_A_STEP.toArray(Output[]::new))
          .results(ConsolidationResults.GRADIENT_PRESSURE)
          .rules(
              List.of(
                  SpecimenChecks.SCOPE,
                  SpecimenChecks.SIZE,
                  SpecimenChecks.SEATING,
                  SpecimenChecks.CALIBRATION,
                  SpecimenChecks.SOAKING,
                  StepChecks.SCHEDULE,
                  INTO_TAIL,
                  GRADIENT))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    boolean fill = sheet.get(ConsolidationFields.SCHEME) != ConsolidationFields.Scheme.NATURAL;
    Optional<Value> prescribed =
        fill && sheet.has(ConsolidationFields.GRADIENT)
            ? out.attemptTo(() -> gradientPressure(sheet, out))
            : Optional.empty();
    StepChecks.addSchedule(
            new Programme()
                .add(CompressionFields.PRESSURE.caption(), prescribed, GRADIENT.clause()))
        .add(
            TERMS.text("programme.hold"),
            Optional.of(TERMS.text("programme.hold.value")),
            INTO_TAIL.clause())
        .build()
        .ifPresent(out::add);
    SpecimenChecks.check(sheet, out);

    Compression compression =
        new CompressionReader(sheet, READINGS, "5.4.6.1", out).asOneStep().read();
    out.attempt(() -> out.add(CompressionJournal.of(sheet, List.of(compression))));
    StepCurve curve = curve(sheet, compression.steps().getFirst());
    StepChecks.warnOfRetreat(curve.step(), out);
    out.attempt(() -> checkOneLoad(curve, out));
    StepChecks.checkSchedule(curve.step(), StepChecks.SCHEDULE, out);

    StepConsolidation step =
        fill
            ? StepConsolidation.ofFill(sheet, curve, out)
            : StepConsolidation.of(sheet, curve, Severity.ERROR, out);
    ConsolidationResults.OF_A_STEP.forEach(
        output -> step.find(output).ifPresent(value -> out.result(output, value)));
    out.check(
        INTO_TAIL,
        step.find(ConsolidationResults.SECONDARY).isPresent(),
        curve.step().address(),
        () -> TERMS.text("stopped-early"));
    if (fill) {
      ConsolidationJournal.addLogTime(sheet, List.of(step), out);
    } else {
      ConsolidationJournal.add(sheet, List.of(step), out);
    }
  }

  /** The step begins at the reading at time 0, so settlements may count from an earlier load. */
  private static StepCurve curve(Sheet sheet, LoadStep step) {
    step.readings().forEach(reading -> reading.row().get(CompressionFields.TIME));
    Optional<Reading> start =
        Optional.of(step.readings().getFirst())
            .filter(first -> first.time().orElseThrow().in(MINUTE) == 0);
    StepCurve curve = new StepCurve(step, start, Picks.of(sheet));
    if (curve.size() < LEAST_READINGS) {
      throw new Refusal(
          "К.1", TERMS.text("too-few", Text.of(LEAST_READINGS)), Address.of(READINGS));
    }
    return curve;
  }

  private static void checkOneLoad(StepCurve curve, OutcomeBuilder out) {
    curve.readings().stream()
        .filter(reading -> curve.point(reading).minutes() > 0)
        .map(Reading::row)
        .filter(
            row ->
                row.has(CompressionFields.PRESSURE)
                    && !Limits.near(
                        row.get(CompressionFields.PRESSURE).in(MPA),
                        curve.step().pressure().in(MPA),
                        PRESSURE_TOLERANCE))
        .findFirst()
        .ifPresent(
            row ->
                out.check(
                    INTO_TAIL,
                    false,
                    row.address(CompressionFields.PRESSURE),
                    () -> TERMS.text("several-loads")));
  }

  private static Value gradientPressure(Sheet sheet, OutcomeBuilder out) {
    Value gradient = sheet.get(ConsolidationFields.GRADIENT);
    Value height = sheet.get(SpecimenFields.HEIGHT);
    double overHeight = gradient.in(ConsolidationFields.GRADIENT.unit()) * height.in(CM);
    Value pressure =
        sheet.get(ConsolidationFields.DRAINAGE) == ConsolidationFields.Drainage.TWO_WAY
            ? TWO_WAY_PRESSURE.gives(overHeight / 2, MPA, gradient, height)
            : ONE_WAY_PRESSURE.gives(overHeight, MPA, gradient, height);
    out.result(ConsolidationResults.GRADIENT_PRESSURE, pressure);
    out.rule(GRADIENT)
        .within(
            sheet,
            CompressionFields.PRESSURE,
            MPA.of(pressure.in(MPA) * (1 - PRESSURE_TOLERANCE)),
            MPA.of(pressure.in(MPA) * (1 + PRESSURE_TOLERANCE)));
    return pressure;
  }
}
