package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.StepChecks;
import org.gruntlab.methods.soil.consolidation.StepConsolidation;

/** The rules on how the steps were applied and held (5.4.1.3, 5.4.4). */
final class ProcedureChecks {
  private static final Terms TERMS = OedometerInputs.TERMS;

  private final Sheet sheet;
  private final SoilState state;
  private final LoadPath path;
  private final OutcomeBuilder out;

  ProcedureChecks(Sheet sheet, LoadPath path, OutcomeBuilder out) {
    this.sheet = sheet;
    this.path = path;
    this.out = out;
    state = SoilState.of(sheet);
  }

  void check(List<StepConsolidation> consolidations) {
    CurvePoint peak = path.firstLoading().last();
    sheet
        .find(Loading.OVERBURDEN)
        .ifPresent(
            overburden ->
                out.check(
                    OedometerRules.PAST_OVERBURDEN,
                    !peak.pressure().atMost(overburden),
                    Address.of(Loading.OVERBURDEN),
                    () -> TERMS.text("below-overburden", peak.pressure(), overburden)));
    FillSteps.of(sheet)
        .ifPresentOrElse(
            this::checkFill, () -> Loading.check(sheet, path, OedometerRules.STEPS, out));
    path.increments().forEach(this::checkStep);
    if (OedometerRules.HELD_TO_T100.holdsFor(sheet)) {
      consolidations.forEach(this::checkConsolidated);
    }
    NavigableSet<Double> sequence =
        path.firstLoading().points().stream()
            .map(CurvePoint::megapascals)
            .collect(Collectors.toCollection(TreeSet::new));
    path.increments().stream()
        .filter(increment -> increment.branch() == LoadPath.Branch.RELOADING && !increment.isHold())
        .forEach(increment -> checkRepeats(increment, sequence));
  }

  private void checkStep(LoadPath.Increment increment) {
    LoadStep step = increment.step();
    StepChecks.warnOfRetreat(step, out);
    if (increment.branch() != LoadPath.Branch.LOADING) {
      StepChecks.checkSchedule(step, OedometerRules.LOOPS, out);
      StepChecks.checkStable(step, state, OedometerRules.LOOPS, out);
      return;
    }
    StepChecks.checkSchedule(step, StepChecks.SCHEDULE, out);
    if (OedometerRules.HELD_UNTIL_STABLE.holdsFor(sheet)) {
      StepChecks.checkStable(step, state, OedometerRules.STABLE, out);
    }
  }

  /** A step too quick or too small for the constructions is over once it is stable. */
  private void checkConsolidated(StepConsolidation consolidation) {
    LoadStep step = consolidation.curve().step();
    out.check(
        OedometerRules.CONSOLIDATED,
        consolidation.isComplete() || StepChecks.isStable(step, state).orElse(false),
        step.address(),
        () -> TERMS.text("not-consolidated", step));
  }

  private void checkFill(FillSteps fill) {
    Loading.checkCount(path, OedometerRules.STEPS, out);
    List<LoadPath.Increment> loading =
        path.increments().stream().filter(LoadPath.Increment::passesPeak).toList();
    for (LoadPath.Increment increment : loading) {
      LoadStep step = increment.step();
      Quantity size = MPA.of(increment.to().megapascals() - increment.formerPeak());
      out.check(
          OedometerRules.FILL_STEPS,
          size.amount() <= fill.increment().in(MPA) * (1 + Loading.TOLERANCE),
          step.address(),
          () -> TERMS.text("fill-step-too-large", step, size, fill.increment()));
      if (increment == loading.getLast()) {
        StepChecks.checkStable(step, state, OedometerRules.FILL_STEPS, out);
      } else {
        step.last()
            .time()
            .ifPresent(
                hold ->
                    out.rule(OedometerRules.FILL_STEPS)
                        .atLeast(
                            TERMS.text("subject.hold", step), hold, fill.hold(), step.address()));
      }
    }
  }

  /** Reloading passes over no pressure of first loading. */
  private void checkRepeats(LoadPath.Increment increment, NavigableSet<Double> sequence) {
    Optional<Double> skipped =
        Optional.ofNullable(
                sequence.higher(increment.from().megapascals() * (1 + Loading.TOLERANCE)))
            .filter(due -> due * (1 + Loading.TOLERANCE) < increment.to().megapascals());
    out.check(
        OedometerRules.LOOPS,
        skipped.isEmpty(),
        increment.step().address(),
        () -> TERMS.text("reload-skips", increment.step(), MPA.of(skipped.orElseThrow())));
  }
}
