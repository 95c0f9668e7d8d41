package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.ReadingSchedule;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The rules on a load that is applied in steps. Of the steps that break one, the first is named.
 */
final class StepChecks {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final double[] CLAY_MINUTES = {1, 5, 15, 30, 60, 120, 240, 360, 480};
  private static final double[] SAND_MINUTES = {1, 5, 15, 30, 60, 90, 120, 150, 180};
  private static final Quantity LEAST_UU_HOLD = SECOND.of(15);
  private static final Quantity MOST_UU_HOLD = SECOND.of(60);

  private final Failure failure;
  private final Compression compression;
  private final Sheet sheet;
  private final Regime regime;
  private final SoilState state;
  private final Optional<RateLimit> limit;
  private final OutcomeBuilder out;
  private final List<Step> steps = new ArrayList<>();

  /**
   * @param before the last reading under the load before
   * @param settles false for the step under which the specimen fails
   */
  private record Step(int number, Reading before, List<Reading> readings, boolean settles) {
    /** Its course, in time since the load went on. */
    List<TimedStrain> curve() {
      double start = LoadingChecks.minutes(before);
      return readings.stream()
          .map(reading -> new TimedStrain(LoadingChecks.minutes(reading) - start, reading.strain()))
          .toList();
    }
  }

  StepChecks(Failure failure, Optional<RateLimit> limit, OutcomeBuilder out) {
    this.failure = failure;
    this.limit = limit;
    this.out = out;
    compression = failure.compression();
    sheet = failure.specimen().sheet();
    regime = Regime.of(sheet);
    state = SoilState.of(sheet);
    List<List<Reading>> all = compression.steps();
    int end = failure.lastRow();
    // A curve that leaves out its zero reading begins with the first step.
    int skipped = compression.first().strain() > 0 && compression.first().q() > 0 ? 1 : 0;
    for (int i = 1; i < all.size() && all.get(i).getFirst().row().address().row() <= end; i++) {
      boolean settles =
          failure.pick() == Failure.Pick.STILL_RISING
              || all.get(i).getLast().row().address().row() < end;
      steps.add(new Step(i + skipped, all.get(i - 1).getLast(), all.get(i), settles));
    }
  }

  void check(boolean timed) {
    checkSizes();
    if (!timed) {
      return;
    }
    if (regime == Regime.UU) {
      each(regime.loading(), Step::settles, this::wrongHold);
      each(regime.readings(), step -> true, step -> Optional.empty());
    } else if (TriaxialRules.DRY_MODULUS.holdsFor(sheet)) {
      Stabilisation.window(state)
          .ifPresent(
              window ->
                  each(
                      TriaxialRules.DRY_STEPS,
                      Step::settles,
                      step ->
                          unless(
                              Stabilisation.isStable(
                                  step.curve(), window, Stabilisation.STABLE_GAIN),
                              "not-stable",
                              Stabilisation.STABLE_GAIN,
                              window)));
    } else {
      limit.ifPresent(
          most ->
              each(
                  regime.loading(),
                  step -> step.settles() && step.readings().size() > 1,
                  step -> stillMoving(step, most)));
    }
    regime
        .timeGap()
        .ifPresent(
            most ->
                LoadingChecks.checkWidestGap(
                    failure.before(),
                    LoadingChecks::minutes,
                    MINUTE,
                    most,
                    "subject.time-gap",
                    failure,
                    out));
    if (regime == Regime.MODULUS && state.soil().isPresent()) {
      each(
          regime.readings(),
          step -> true,
          step ->
              ReadingSchedule.firstMissed(
                      step.curve(), state.is(Soil.SAND) ? SAND_MINUTES : CLAY_MINUTES)
                  .map(due -> TERMS.text("reading-missed", due)));
    }
  }

  /** A smaller step than the prescribed one does no harm. */
  private void checkSizes() {
    Reading first = compression.first();
    boolean effective = regime == Regime.UU || regime == Regime.CU;
    if (regime == Regime.MODULUS) {
      TriaxialNorms.modulusSteps(state)
          .ifPresent(
              table ->
                  each(
                      TriaxialRules.MODULUS_STEPS,
                      step -> true,
                      step -> tooLarge(step, table.step(step.number()), first.cell().in(MPA))));
    } else if (!effective || first.pressures().pore().isPresent()) {
      each(
          regime.loading(),
          step -> true,
          step ->
              tooLarge(
                  step,
                  TriaxialNorms.STRENGTH_STEP,
                  effective ? first.confining() : first.cell().in(MPA)));
    }
  }

  private Optional<Text> tooLarge(Step step, Quantity share, double pressureMpa) {
    Quantity size = MPA.of(step.readings().getFirst().q() - step.before().q());
    Quantity most = MPA.of(share.in(ONE) * pressureMpa);
    return unless(
        size.in(MPA) <= (1 + LoadingChecks.SLACK) * most.in(MPA),
        "step-too-large",
        size,
        most,
        share);
  }

  private Optional<Text> wrongHold(Step step) {
    Quantity hold = MINUTE.of(step.curve().getLast().minutes()).to(SECOND);
    return unless(
        hold.within(LEAST_UU_HOLD, MOST_UU_HOLD), "wrong-hold", hold, LEAST_UU_HOLD, MOST_UU_HOLD);
  }

  /** The rate at a step's end is taken over one interval between prescribed readings or more. */
  private Optional<Text> stillMoving(Step step, RateLimit most) {
    List<TimedStrain> curve = step.curve();
    TimedStrain last = curve.getLast();
    double span = regime.timeGap().orElse(MINUTE.of(1)).in(MINUTE);
    TimedStrain earlier =
        curve.reversed().stream()
            .filter(reading -> Limits.atLeast(last.minutes() - reading.minutes(), span))
            .findFirst()
            .orElse(curve.getFirst());
    if (last.minutes() == earlier.minutes()) {
      return Optional.of(TERMS.text("step-without-time"));
    }
    Quantity rate =
        LoadingChecks.judged(
            TriaxialInputs.PERCENT_PER_MIN.of(
                100 * (last.strain() - earlier.strain()) / (last.minutes() - earlier.minutes())));
    Quantity allowed = LoadingChecks.judged(most.strainRate());
    return unless(rate.atMost(allowed), "still-moving", rate, allowed);
  }

  private static Optional<Text> unless(boolean holds, String message, Printable... arguments) {
    return holds ? Optional.empty() : Optional.of(TERMS.text(message, arguments));
  }

  private void each(Rule rule, Predicate<Step> concerned, Function<Step, Optional<Text>> fault) {
    for (Step step : steps.stream().filter(concerned).toList()) {
      Optional<Text> found = fault.apply(step);
      out.check(
          rule,
          found.isEmpty(),
          step.readings().getLast().row().address(),
          () ->
              compression
                  .about("step-number", Text.of(step.number()))
                  .plus(". ", found.orElseThrow()));
      if (found.isPresent()) {
        return;
      }
    }
  }
}
