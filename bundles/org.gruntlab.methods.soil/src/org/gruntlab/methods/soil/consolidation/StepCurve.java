package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;

/** The timed readings of one step, with strain counted from the step's own start. */
public final class StepCurve {
  private static final int MOST_TRACED = 8;

  private final LoadStep step;
  private final Optional<Reading> before;
  private final Picks picks;
  private final List<Reading> readings;
  private final double startStrain;
  private final List<TimedStrain> all;
  private final List<TimedStrain> points;

  /**
   * Takes a step's curve.
   *
   * @param before the last reading before the load went on; without one, strain counts from zero
   */
  public StepCurve(LoadStep step, Optional<Reading> before, Picks picks) {
    this.step = step;
    this.before = before;
    this.picks = picks;
    readings = step.readings().stream().filter(reading -> reading.time().isPresent()).toList();
    startStrain = before.map(reading -> reading.strain().in(ONE)).orElse(0.0);
    all = readings.stream().map(this::point).toList();
    points = Curves.condensed(all);
  }

  public LoadStep step() {
    return step;
  }

  /** How many points the constructions have to work with. */
  public int size() {
    return points.size();
  }

  Optional<Reading> before() {
    return before;
  }

  Picks picks() {
    return picks;
  }

  List<Reading> readings() {
    return readings;
  }

  /** See {@link Curves#condensed}. */
  List<TimedStrain> points() {
    return points;
  }

  TimedStrain point(Reading reading) {
    return new TimedStrain(
        reading.time().orElseThrow().in(MINUTE), reading.strain().in(ONE) - startStrain);
  }

  /** Times and strains for a trace: those from one time to another, and the nearest outside. */
  List<Value> evidence(double from, double to) {
    int upToFrom = 0;
    int beforeTo = 0;
    for (TimedStrain point : all) {
      upToFrom += Limits.atMost(point.minutes(), from) ? 1 : 0;
      beforeTo += Limits.atLeast(point.minutes(), to) ? 0 : 1;
    }
    int first = Math.max(0, upToFrom - 1);
    int last = Math.min(readings.size() - 1, beforeTo);
    int count = Math.min(MOST_TRACED, last - first + 1);
    return IntStream.range(0, count)
        .mapToObj(i -> readings.get(first + i * (last - first) / Math.max(1, count - 1)))
        .flatMap(reading -> Stream.of(reading.time().orElseThrow(), ownStrain(reading)))
        .toList();
  }

  private Value ownStrain(Reading reading) {
    return startStrain == 0
        ? reading.strain()
        : new Formula("К.2", Basis.READ, "ε_i", "ε − ε_0")
            .gives(
                point(reading).strain(),
                ONE,
                reading.strain(),
                before.orElseThrow().strain().as("ε_0", ONE));
  }
}
