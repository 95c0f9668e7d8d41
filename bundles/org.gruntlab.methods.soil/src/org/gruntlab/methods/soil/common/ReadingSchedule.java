package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.Iterator;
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
    // A reading that stood for one time cannot stand for the next as well.
    Iterator<TimedStrain> unused = step.iterator();
    for (double due :
        DoubleStream.of(dueMinutes)
            .filter(time -> time <= step.getLast().minutes())
            .sorted()
            .toArray()) {
      boolean found = false;
      while (!found && unused.hasNext()) {
        found = Limits.near(unused.next().minutes(), due, SHIFT);
      }
      if (!found) {
        return Optional.of(MINUTE.of(due));
      }
    }
    return Optional.empty();
  }
}
