package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.ReadingSchedule;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The demands on the readings of one load step. A step with too few timed readings shows nothing.
 */
public final class StepChecks {
  private static final Terms TERMS = CompressionFields.TERMS;

  public static final Rule SCHEDULE = TERMS.rule("5.4.4.4");

  /** Twice a working day leaves 16 h overnight; we allow half as much again, as for other times. */
  private static final Quantity LONGEST_WAIT = HOUR.of(24);

  /** A retreat is a slip if it exceeds both this strain and this share of the step's own. */
  private static final double RETREAT_STRAIN = 0.001;

  private static final double RETREAT_SHARE = 0.1;

  private StepChecks() {}

  /** The times of 5.4.4.4, for a programme. */
  public static Programme addSchedule(Programme programme) {
    return programme.add(
        TERMS.text("programme.schedule"),
        Optional.of(TERMS.text("programme.schedule.value")),
        SCHEDULE.clause());
  }

  /** 5.4.4.4. One or two readings are a summary of the step, and not its record. */
  public static void checkSchedule(LoadStep step, Rule rule, OutcomeBuilder out) {
    List<TimedStrain> curve = step.curve();
    if (curve.size() < 3) {
      return;
    }
    Optional<Quantity> missed = ReadingSchedule.firstMissed(curve);
    out.check(
        rule,
        missed.isEmpty(),
        step.address(),
        () -> TERMS.text("reading-missed", step, missed.orElseThrow()));
    double wait =
        IntStream.range(1, curve.size())
            .mapToDouble(i -> curve.get(i).minutes() - curve.get(i - 1).minutes())
            .max()
            .orElseThrow();
    out.rule(rule)
        .atMost(TERMS.text("subject.wait", step), MINUTE.of(wait), LONGEST_WAIT, step.address());
  }

  /** Whether the step is stable by 5.4.4.6; nothing if its readings or the soil cannot tell. */
  public static Optional<Boolean> isStable(LoadStep step, SoilState state) {
    List<TimedStrain> curve = step.curve();
    return Stabilisation.window(state)
        .filter(window -> !curve.isEmpty())
        .flatMap(
            window -> {
              if (!MINUTE.of(curve.getLast().minutes()).atLeast(window)) {
                return Optional.of(false);
              }
              boolean spanned =
                  MINUTE.of(curve.getLast().minutes() - curve.getFirst().minutes()).atLeast(window);
              return spanned
                  ? Optional.of(Stabilisation.isStable(curve, window, Stabilisation.STABLE_GAIN))
                  : Optional.empty();
            });
  }

  /** 5.4.4.6. */
  public static void checkStable(LoadStep step, SoilState state, Rule rule, OutcomeBuilder out) {
    isStable(step, state)
        .ifPresent(
            stable ->
                out.check(
                    rule,
                    stable,
                    step.address(),
                    () ->
                        TERMS.text(
                            "not-stable",
                            step,
                            Stabilisation.STABLE_GAIN,
                            Stabilisation.window(state).orElseThrow())));
  }

  /** Warns if the deformation turns back under a constant load, as a misread gauge makes it. */
  public static void warnOfRetreat(LoadStep step, OutcomeBuilder out) {
    double total = step.strain().in(ONE) - step.readings().getFirst().strain().in(ONE);
    double allowed = Math.max(RETREAT_STRAIN, RETREAT_SHARE * Math.abs(total));
    double furthest = Double.NEGATIVE_INFINITY;
    for (Reading reading : step.readings()) {
      double advance = Math.copySign(1, total) * reading.strain().in(ONE);
      if (furthest - advance > allowed) {
        out.add(Finding.warning("", TERMS.text("retreat", step)).at(reading.row().address()));
        return;
      }
      furthest = Math.max(furthest, advance);
    }
  }
}
