package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;

/** When the gauges of a consolidating step are read (5.1.4.3, 5.4.4.4). */
public final class ReadingSchedule {
  private static final double[] FIRST_MINUTES = {0.25, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 180, 240};

  /** The standard lets the times shift somewhat; we allow half of the time itself. */
  private static final double SHIFT = 0.5;

  private ReadingSchedule() {}

  /** The first prescribed time, within the step's length, that has no reading near it. */
  public static Optional<Quantity> firstMissed(List<TimedStrain> step) {
    return firstMissed(step, FIRST_MINUTES);
  }

  /** The same for a method that prescribes its own times. */
  public static Optional<Quantity> firstMissed(List<TimedStrain> step, double... dueMinutes) {
    return DoubleStream.of(dueMinutes)
        .filter(due -> due <= step.getLast().minutes())
        .filter(
            due ->
                step.stream().noneMatch(reading -> standsFor(reading.minutes(), due, dueMinutes)))
        .sorted()
        .mapToObj(MINUTE::of)
        .findFirst();
  }

  /** A reading stands only for the prescribed time that is nearest to it. */
  private static boolean standsFor(double minutes, double due, double[] allDue) {
    return Limits.near(minutes, due, SHIFT)
        && DoubleStream.of(allDue)
            .noneMatch(other -> Math.abs(other - minutes) < Math.abs(due - minutes));
  }
}
