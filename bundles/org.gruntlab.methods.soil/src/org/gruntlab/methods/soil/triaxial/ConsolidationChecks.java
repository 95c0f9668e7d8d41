package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.ReadingSchedule;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.common.TimedStrain;

/** The rules on the consolidation stage (5.3.5.3 to 5.3.5.5, 5.3.6.11). */
final class ConsolidationChecks {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final double[] READING_MINUTES = {
    0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 240, 480
  };

  /** What a set pressure may miss by. */
  private static final double SLACK_MPA = 0.002;

  private ConsolidationChecks() {}

  static void check(
      ConsolidationStage stage, Optional<ConsolidationRate> rate, OutcomeBuilder out) {
    Sheet sheet = stage.specimen().sheet();
    SoilState state = SoilState.of(sheet);
    TriaxialNorms.consolidation(state).ifPresent(table -> checkSteps(stage, table, out));
    TriaxialNorms.hold(state).ifPresent(least -> checkHolds(stage, least, out));
    checkTotal(stage, out);
    List<TimedStrain> curve = stage.lastCurve();
    if (curve.isEmpty()) {
      return;
    }
    Specimen specimen = stage.specimen();
    Address end = stage.last().row().address();
    if (TriaxialRules.DRY_MODULUS.holdsFor(sheet)) {
      Stabilisation.window(state)
          .ifPresent(
              window ->
                  out.check(
                      TriaxialRules.DRY_CONSOLIDATION,
                      Stabilisation.isStable(curve, window, TriaxialNorms.STABLE_VOLUME_GAIN),
                      end,
                      () ->
                          specimen.about(
                              TERMS.text("not-stable", TriaxialNorms.STABLE_VOLUME_GAIN, window))));
    } else if (!state.is(Soil.SAND)) {
      out.check(
          TriaxialRules.HOLDS,
          rate.flatMap(ConsolidationRate::t100).isPresent(),
          end,
          () -> specimen.about(TERMS.text("no-t100")));
      Optional<Quantity> missed = ReadingSchedule.firstMissed(curve, READING_MINUTES);
      out.check(
          TriaxialRules.SCHEDULE,
          missed.isEmpty(),
          end,
          () -> specimen.about(TERMS.text("reading-missed", missed.orElseThrow())));
    }
  }

  /**
   * A step is the table's, or twice the step before; a smaller one does no harm. The first pressure
   * is not judged, as it holds that of reconsolidation too.
   */
  private static void checkSteps(
      ConsolidationStage stage, TriaxialNorms.Consolidation table, OutcomeBuilder out) {
    Specimen specimen = stage.specimen();
    double back =
        specimen.find(TriaxialInputs.BACK_PRESSURE).map(value -> value.in(MPA)).orElse(0.0);
    ConsolidationStage.Entry first = stage.steps().getFirst().getFirst();
    double reached = first.cell().in(MPA) - back;
    double previous = 0;
    for (List<ConsolidationStage.Entry> step : stage.steps().subList(1, stage.steps().size())) {
      double size = step.getFirst().cell().in(MPA) - back - reached;
      Quantity most = MPA.of(Math.max(table.stepFrom(reached + SLACK_MPA), 2 * previous));
      out.rule(TriaxialRules.PRESSURE_STEPS)
          .atMost(
              specimen.about(TERMS.text("subject.pressure-step")),
              Math.abs(size - most.in(MPA)) < SLACK_MPA ? most : MPA.of(size),
              most,
              step.getFirst().row().address(TriaxialInputs.CELL_PRESSURE));
      reached += size;
      previous = size;
    }
  }

  /** A step whose last reading is at time zero is the state before consolidation. */
  private static void checkHolds(ConsolidationStage stage, Quantity least, OutcomeBuilder out) {
    for (List<ConsolidationStage.Entry> step : stage.steps()) {
      ConsolidationStage.Entry last = step.getLast();
      if (last.minutes() > 0) {
        out.rule(TriaxialRules.HOLDS)
            .atLeast(
                stage.specimen().about(TERMS.text("subject.step-hold")),
                MINUTE.of(last.minutes()),
                least,
                last.row().address(TriaxialInputs.STAGE_TIME));
      }
    }
  }

  private static void checkTotal(ConsolidationStage stage, OutcomeBuilder out) {
    Specimen specimen = stage.specimen();
    Optional<Value> stated = specimen.find(TriaxialInputs.CONSOLIDATION_VOLUME);
    if (stated.isEmpty() && stage.volumeChange().in(CM3) < 0) {
      out.add(
          Finding.warning("", specimen.about(TERMS.text("swelled", stage.volumeChange())))
              .at(stage.last().row().address()));
    }
    stated
        .filter(total -> total.in(CM3) < (1 - CurveAudit.SMALL_LOAD) * stage.volumeChange().in(CM3))
        .ifPresent(
            total ->
                out.add(
                    Finding.warning(
                            "",
                            specimen.about(
                                TERMS.text("total-differs", total, stage.volumeChange())))
                        .at(specimen.address(TriaxialInputs.CONSOLIDATION_VOLUME))));
  }
}
