package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;

/** When the gauges are read under each load (6.1.4.3). More frequent readings do no harm. */
public final class Schedule {
  private static final Terms TERMS = CreepFields.TERMS;

  /** The schedule in words, and its caption, for a programme. */
  public static final Text CAPTION = TERMS.text("schedule");

  public static final Optional<Text> WORDS = Optional.of(TERMS.text("schedule.words"));

  private static final double[] FIRST_MINUTES = {1, 5, 10, 15, 20, 30, 60};
  private static final double FIRST_SHIFT_HOURS = 8;

  /** Twice a day means at both ends of a working day, so the night is the longest gap. */
  private static final double NIGHT_HOURS = 16;

  private static final double LATENESS = 1.1;

  private Schedule() {}

  /** A lone reading is a finished value, and shows nothing of the schedule. */
  public static void check(Rule rule, Text subject, Course course, OutcomeBuilder out) {
    List<Double> hours = course.moments().stream().map(Moment::hours).toList();
    if (hours.stream().filter(time -> time > 0).count() > 1) {
      Optional<Text> breach = missedAtFirst(hours).or(() -> gap(hours));
      out.check(
          rule,
          breach.isEmpty(),
          course.moments().getFirst().row().address(),
          () -> subject.plus(". ", breach.orElseThrow()));
    }
  }

  private static Optional<Text> missedAtFirst(List<Double> hours) {
    double after = 0;
    for (double due : FIRST_MINUTES) {
      double from = after;
      double to = due * LATENESS / 60;
      if (due / 60 <= hours.getLast()
          && hours.stream().noneMatch(time -> from < time && time <= to)) {
        return Optional.of(TERMS.text("reading-missed", MINUTE.of(due)));
      }
      after = to;
    }
    return Optional.empty();
  }

  private static Optional<Text> gap(List<Double> hours) {
    for (int i = 1; i < hours.size(); i++) {
      double from = hours.get(i - 1);
      double longest = from * LATENESS < FIRST_SHIFT_HOURS ? 2 : NIGHT_HOURS;
      if (hours.get(i) - from > longest * LATENESS) {
        return Optional.of(TERMS.text("reading-gap", HOUR.of(from), HOUR.of(hours.get(i))));
      }
      if (i > 1 && hours.get(i) - hours.get(i - 2) > 24 * LATENESS) {
        return Optional.of(
            TERMS.text("reading-rare", HOUR.of(hours.get(i - 2)), HOUR.of(hours.get(i))));
      }
    }
    return Optional.empty();
  }
}
