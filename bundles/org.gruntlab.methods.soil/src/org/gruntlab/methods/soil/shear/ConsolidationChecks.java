package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.ReadingSchedule;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The rules on pre-consolidation (5.1.4.1, 5.1.4.3, 5.1.4.13). */
final class ConsolidationChecks {
  private static final Terms TERMS = ShearInputs.TERMS;

  private ConsolidationChecks() {}

  static void check(Sheet sheet, Preconsolidation consolidation, OutcomeBuilder out) {
    SoilState state = SoilState.of(sheet);
    List<List<Preconsolidation.Reading>> steps = consolidation.steps();
    if (steps.isEmpty()) {
      return;
    }
    ShearNorms.slowPressures(state).ifPresent(table -> checkSteps(consolidation, table, out));
    List<List<Preconsolidation.Reading>> earlier = steps.subList(0, steps.size() - 1);
    Address end = steps.getLast().getLast().row().address();
    if (ShearRules.SATURATED_ROUTE.holdsFor(sheet)) {
      forEachHold(
          earlier,
          (hold, place) ->
              out.rule(ShearRules.SATURATED_CONSOLIDATION)
                  .within(
                      consolidation.specimen().about(TERMS.text("subject.step-hold")),
                      hold,
                      MINUTE.of(10),
                      MINUTE.of(15),
                      place));
      checkPrimaryEnded(consolidation, end, out);
    }
    if (ShearRules.UNSATURATED_ROUTE.holdsFor(sheet)) {
      Stabilisation.hold(state)
          .ifPresent(
              least ->
                  forEachHold(
                      earlier,
                      (hold, place) ->
                          out.rule(ShearRules.UNSATURATED_CONSOLIDATION)
                              .atLeast(
                                  consolidation.specimen().about(TERMS.text("subject.step-hold")),
                                  hold,
                                  least,
                                  place)));
      List<TimedStrain> curve = consolidation.lastCurve();
      Stabilisation.window(state)
          .filter(window -> !curve.isEmpty())
          .ifPresent(
              window ->
                  out.check(
                      ShearRules.UNSATURATED_CONSOLIDATION,
                      Stabilisation.isStable(curve, window, Stabilisation.STABLE_GAIN),
                      end,
                      () ->
                          consolidation
                              .specimen()
                              .about(TERMS.text("not-stable", Stabilisation.STABLE_GAIN, window))));
    }
  }

  /** A step is the table's, or twice the step before; a smaller one does no harm. */
  private static void checkSteps(
      Preconsolidation consolidation, ShearNorms.Pressures table, OutcomeBuilder out) {
    double reached = 0;
    double previous = 0;
    for (List<Preconsolidation.Reading> step : consolidation.steps()) {
      double size = step.getFirst().pressure().in(MPA) - reached;
      double most = Math.max(table.stepFrom(MPA.of(reached)).in(MPA), 2 * previous);
      out.rule(ShearRules.PRESSURE_STEPS)
          .atMost(
              consolidation.specimen().about(TERMS.text("subject.pressure-step")),
              MPA.of(size),
              MPA.of(most),
              step.getFirst().row().address(ShearInputs.PRESSURE));
      reached += size;
      previous = size;
    }
  }

  private static void checkPrimaryEnded(
      Preconsolidation consolidation, Address end, OutcomeBuilder out) {
    List<TimedStrain> curve = consolidation.lastCurve();
    if (curve.isEmpty()) {
      return;
    }
    Specimen specimen = consolidation.specimen();
    Optional<Quantity> t100 =
        specimen.find(ShearInputs.T100).map(Value::quantity).or(consolidation::t100);
    out.check(
        ShearRules.SATURATED_CONSOLIDATION,
        t100.filter(MINUTE.of(curve.getLast().minutes())::atLeast).isPresent(),
        end,
        () -> specimen.about(TERMS.text("no-t100")));
    Optional<Quantity> missed = ReadingSchedule.firstMissed(curve);
    out.check(
        ShearRules.SATURATED_CONSOLIDATION,
        missed.isEmpty(),
        end,
        () -> specimen.about(TERMS.text("reading-missed", missed.orElseThrow())));
  }

  private static void forEachHold(
      List<List<Preconsolidation.Reading>> steps, BiConsumer<Value, Address> check) {
    for (List<Preconsolidation.Reading> step : steps) {
      Row last = step.getLast().row();
      last.find(ShearInputs.STEP_TIME)
          .ifPresent(hold -> check.accept(hold, last.address(ShearInputs.STEP_TIME)));
    }
  }
}
