package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules on reconsolidation and on saturation by back pressure (Е.1, Е.2). */
final class SaturationChecks {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Quantity SATURATED_B = ONE.of(0.95);
  private static final Quantity LEAST_PORE_PRESSURE = KPA.of(300);
  private static final Quantity LEAST_HARD_STEP = KPA.of(100);
  private static final Quantity BACK_PRESSURE_STEP = KPA.of(50);
  private static final Quantity INTERVAL = MINUTE.of(15);

  /** Two readings within this of each other repeat. */
  private static final Quantity REPEAT = KPA.of(1);

  /** A set pressure is met only to within this share of its step. */
  private static final double STEP_SLACK = 0.04;

  private SaturationChecks() {}

  static void check(Saturation saturation, OutcomeBuilder out) {
    Specimen specimen = saturation.specimen();
    List<Saturation.Step> steps = saturation.steps();
    int undrained = saturation.reconsolidation().size();
    Optional<Quantity> most = TriaxialNorms.reconsolidationStep(SoilState.of(specimen.sheet()));
    for (int i = 1; i < steps.size(); i++) {
      Saturation.Step step = steps.get(i);
      Quantity size = KPA.of(step.cell().in(KPA) - steps.get(i - 1).cell().in(KPA));
      if (i >= undrained) {
        checkSize(
            TriaxialRules.SATURATION,
            specimen,
            step,
            size,
            BACK_PRESSURE_STEP,
            BACK_PRESSURE_STEP,
            out);
      } else if (most.isPresent()) {
        boolean hard = most.get().equals(TriaxialNorms.HARD_SOIL_STEP) && i < undrained - 1;
        checkSize(
            TriaxialRules.RECONSOLIDATION,
            specimen,
            step,
            size,
            hard ? LEAST_HARD_STEP : KPA.of(0),
            most.get(),
            out);
      }
      checkRepeats(
          i < undrained ? TriaxialRules.RECONSOLIDATION : TriaxialRules.SATURATION,
          specimen,
          step,
          out);
    }
    if (undrained > 1) {
      checkRestored(saturation, out);
    }
    saturation
        .coefficient()
        .ifPresent(
            b ->
                checkSaturated(
                    specimen, b, finalPorePressure(saturation), steps.getLast().place(), out));
  }

  /**
   * B is judged as it is printed, to two decimals.
   *
   * @param pore the pore pressure reached, where a back pressure was used
   */
  static void checkSaturated(
      Specimen specimen, Value b, Optional<Value> pore, Address place, OutcomeBuilder out) {
    RuleCheck rule =
        out.rule(TriaxialRules.SATURATION)
            .within(
                specimen.about(Saturation.RESULT.caption()),
                printed(b),
                SATURATED_B,
                ONE.of(1),
                place);
    pore.ifPresent(
        u ->
            rule.atLeast(
                specimen.about(TERMS.text("subject.saturation-pore")),
                u,
                LEAST_PORE_PRESSURE,
                place));
  }

  /** The back pressure may be raised once more after the last check of B. */
  private static Optional<Value> finalPorePressure(Saturation saturation) {
    return Stream.concat(
            Stream.of(saturation.steps().getLast().pore()),
            saturation.specimen().find(TriaxialInputs.BACK_PRESSURE).stream())
        .max(Comparator.comparingDouble(pore -> pore.in(KPA)))
        .filter(pore -> saturation.usesBackPressure());
  }

  private static Quantity printed(Value ratio) {
    return ONE.of(Saturation.RESULT.rounding().round(ratio.in(ONE)).doubleValue());
  }

  private static void checkSize(
      Rule rule,
      Specimen specimen,
      Saturation.Step step,
      Quantity size,
      Quantity least,
      Quantity most,
      OutcomeBuilder out) {
    Quantity nominal =
        Stream.of(least, most)
            .filter(limit -> Limits.near(size.in(KPA), limit.in(KPA), STEP_SLACK))
            .findFirst()
            .orElse(size);
    out.rule(rule)
        .within(
            specimen.about(TERMS.text("subject.pressure-step")),
            nominal,
            least,
            most,
            step.place());
  }

  /** The pore pressure is the same in the last reading as 15 minutes before it. */
  private static void checkRepeats(
      Rule rule, Specimen specimen, Saturation.Step step, OutcomeBuilder out) {
    List<Row> timed =
        step.rows().stream()
            .filter(
                row -> row.has(TriaxialInputs.STAGE_TIME) && row.has(TriaxialInputs.PORE_PRESSURE))
            .toList();
    if (timed.size() < 2) {
      return;
    }
    OptionalDouble earlier =
        Polyline.of(
                timed,
                row -> row.get(TriaxialInputs.STAGE_TIME).in(MINUTE),
                row -> row.get(TriaxialInputs.PORE_PRESSURE).in(KPA))
            .yAt(timed.getLast().get(TriaxialInputs.STAGE_TIME).in(MINUTE) - INTERVAL.in(MINUTE));
    out.check(
        rule,
        earlier.isPresent()
            && KPA.of(Math.abs(step.pore().in(KPA) - earlier.getAsDouble())).atMost(REPEAT),
        step.place(),
        () -> specimen.about(TERMS.text("pore-not-repeated", step.cell(), INTERVAL)));
  }

  /** Three points at 45° are two steps with Δu/Δσ3 near 1. */
  private static void checkRestored(Saturation saturation, OutcomeBuilder out) {
    Specimen specimen = saturation.specimen();
    List<Saturation.Step> steps = saturation.reconsolidation();
    Saturation.Step last = steps.getLast();
    boolean straight =
        steps.reversed().stream()
            .limit(2)
            .allMatch(
                step ->
                    step.ratio().filter(ratio -> printed(ratio).atLeast(SATURATED_B)).isPresent());
    Optional<Value> inSitu = TriaxialNorms.meanStress(specimen.sheet());
    if (straight || inSitu.isPresent()) {
      out.check(
          TriaxialRules.RECONSOLIDATION,
          straight
              || last.cell().atLeast(inSitu.get())
              || Pressures.isSame(last.cell(), inSitu.get()),
          last.place(),
          () -> specimen.about(TERMS.text("not-restored", last.cell(), inSitu.orElseThrow())));
    } else {
      out.add(
          Finding.info(
                  "Е.1",
                  specimen.about(
                      TERMS.text("restored-unknown", TriaxialInputs.OVERBURDEN, TriaxialInputs.K0)))
              .at(last.place()));
    }
  }
}
