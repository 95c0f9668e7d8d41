package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules on how one specimen was sheared (5.1.4.6 to 5.1.5.3). */
final class ProcedureChecks {
  private static final int LEAST_READINGS = 15;
  private static final double TIME_TO_FAILURE_PER_T100 = 12.7;

  private final Sheet sheet;
  private final Strength strength;
  private final Shearing shearing;
  private final Specimen specimen;
  private final ShearCourse course;
  private final CourseChecks courseChecks;
  private final Box box;
  private final SoilState state;
  private final Optional<Preconsolidation> consolidation;
  private final OutcomeBuilder out;

  ProcedureChecks(
      Sheet sheet,
      Strength strength,
      Box box,
      List<Preconsolidation> consolidations,
      OutcomeBuilder out) {
    this.sheet = sheet;
    this.strength = strength;
    this.box = box;
    this.out = out;
    shearing = strength.shearing();
    specimen = shearing.specimen();
    course = new ShearCourse(shearing);
    courseChecks = new CourseChecks(sheet, shearing, box, out);
    state = SoilState.of(sheet);
    consolidation =
        consolidations.stream()
            .filter(own -> own.specimen().label().equals(specimen.label()))
            .findFirst();
  }

  /** 5.1.4.6: a re-shear keeps the first shear's normal stress. */
  static void checkResidualPressures(List<Strength> strengths, OutcomeBuilder out) {
    for (Strength again : strengths) {
      strengths.stream()
          .filter(
              first ->
                  again.shearing().isResidual()
                      && first != again
                      && first.shearing().specimen().equals(again.shearing().specimen()))
          .forEach(
              first ->
                  out.check(
                      ShearRules.NORMAL_LOAD,
                      Envelope.isSameStress(again.normal(), first.normal()),
                      again.shearing().place(),
                      () ->
                          again
                              .shearing()
                              .about("not-first-stress", again.normal(), first.normal())));
    }
  }

  void check() {
    if (ShearInputs.QUICK.holdsFor(sheet)) {
      courseChecks.checkQuick(ShearRules.QUICK_SHEARING);
    } else {
      checkNormalLoad();
      checkSlow();
    }
    courseChecks.checkEnd(ShearRules.END);
    courseChecks.checkFinalWaterContent(ShearRules.FINAL_WATER_CONTENT);
  }

  private void checkNormalLoad() {
    consolidation
        .map(own -> own.readings().getLast().pressure())
        .ifPresent(
            pressure ->
                out.check(
                    ShearRules.NORMAL_LOAD,
                    Envelope.isSameStress(strength.normal(), pressure),
                    shearing.place(),
                    () -> shearing.about("not-consolidation-stress", strength.normal(), pressure)));
    ShearNorms.holdBeforeShear(state, shearing.isResidual())
        .ifPresent(
            least ->
                out.rule(ShearRules.NORMAL_LOAD)
                    .atLeast(
                        specimen.holding(ShearInputs.HOLD_TIME), ShearInputs.HOLD_TIME, least));
  }

  private void checkSlow() {
    boolean unsaturated = ShearRules.UNSATURATED_ROUTE.holdsFor(sheet);
    if (!ShearInputs.STEPPED.holdsFor(sheet)) {
      checkRate(
          unsaturated ? ShearRules.UNSATURATED_RATE : ShearRules.SATURATED_RATE,
          unsaturated ? ShearNorms.unsaturatedRate(state) : saturatedRate());
      checkReadings(unsaturated ? ShearRules.UNSATURATED_RATE : ShearRules.SATURATED_SHEARING);
    } else if (unsaturated) {
      checkSlowSteps(ShearRules.UNSATURATED_STEPS, Optional.of(MM_PER_MIN.of(0.01)));
      checkReadingTimes();
    } else {
      checkSlowSteps(ShearRules.SATURATED_SHEARING, saturatedRate());
      checkReadings(ShearRules.SATURATED_SHEARING);
    }
  }

  /**
   * Formula (5.1) with (5.2), or table 5.2: the standard allows either, so the faster is the limit.
   */
  private Optional<Quantity> saturatedRate() {
    if (!ShearRules.SATURATED_ROUTE.holdsFor(sheet)) {
      return Optional.empty();
    }
    Optional<Quantity> t100 =
        specimen
            .find(ShearInputs.T100)
            .map(Value::quantity)
            .or(() -> consolidation.flatMap(Preconsolidation::t100));
    Optional<Double> failureMillimetres =
        sheet
            .find(ShearInputs.EXPECTED_DISPLACEMENT)
            .map(l -> l.in(MM))
            .or(() -> box.length().map(d -> 0.1 * d.in(MM)));
    Optional<Quantity> byFormula =
        t100.flatMap(
            time ->
                failureMillimetres.map(
                    l -> MM_PER_MIN.of(l / (TIME_TO_FAILURE_PER_T100 * time.in(MINUTE)))));
    return Stream.concat(byFormula.stream(), ShearNorms.saturatedRate(state).stream())
        .max(Comparator.comparingDouble(Quantity::amount));
  }

  private void checkRate(Rule rule, Optional<Quantity> most) {
    most.ifPresent(
        limit ->
            course
                .rate()
                .ifPresent(
                    rate ->
                        out.rule(rule)
                            .atMost(
                                shearing.about("rate"), rate, limit, courseChecks.ratePlace())));
  }

  /** The standard asks for 15 to 20 readings, 0.25 to 0.5 mm apart. More do no harm. */
  private void checkReadings(Rule rule) {
    if (shearing.isCurve()) {
      out.rule(rule)
          .atLeast(
              shearing.about("subject.readings"),
              ONE.of(shearing.readings().size()),
              ONE.of(LEAST_READINGS),
              shearing.place())
          .atMost(
              shearing.about("subject.spacing"),
              course.widestGap(box.limit(sheet).orElseThrow()),
              MM.of(0.5),
              shearing.place());
    }
  }

  /** Steps of 5 % of the normal load, give or take a tenth for the weights at hand. */
  private void checkSlowSteps(Rule rule, Optional<Quantity> endRate) {
    List<ShearCourse.Step> steps = shearing.isCurve() ? course.steps() : List.of();
    CourseChecks.firstBreach(
            steps, step -> !step.shareOfNormal().within(PERCENT.of(4.5), PERCENT.of(5.5)))
        .ifPresent(
            step ->
                out.rule(rule)
                    .within(
                        shearing.about("subject.shear-step"),
                        step.shareOfNormal(),
                        PERCENT.of(4.5),
                        PERCENT.of(5.5),
                        step.place()));
    List<ShearCourse.Step> ended =
        steps.stream()
            .filter(step -> step != steps.getLast() && step.finalRate().isPresent())
            .toList();
    endRate.ifPresent(
        most ->
            CourseChecks.firstBreach(ended, step -> !step.finalRate().orElseThrow().atMost(most))
                .ifPresent(
                    step ->
                        out.rule(rule)
                            .atMost(
                                shearing.about("subject.step-rate"),
                                step.finalRate().orElseThrow(),
                                most,
                                step.place())));
  }

  private void checkReadingTimes() {
    List<Shearing.Reading> curve = shearing.readings();
    IntStream.range(1, curve.size())
        .boxed()
        .flatMap(i -> ShearCourse.interval(curve.get(i - 1), curve.get(i)).stream())
        .max(Comparator.comparingDouble(Quantity::amount))
        .ifPresent(
            longest ->
                out.rule(ShearRules.UNSATURATED_STEPS)
                    .atMost(
                        shearing.about("subject.interval"),
                        longest,
                        MINUTE.of(2),
                        shearing.place()));
  }
}
