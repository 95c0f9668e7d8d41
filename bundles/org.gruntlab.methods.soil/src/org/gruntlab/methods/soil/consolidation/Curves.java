package org.gruntlab.methods.soil.consolidation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.common.TimedStrain;

/** A step's readings as the constructions see them. */
final class Curves {
  private static final int BINS_PER_DECADE = 20;
  private static final int LEAST_AVERAGED = 3;

  private Curves() {}

  /**
   * The readings after time 0. Three or more within a twentieth of a decade become their mean,
   * which quietens a logger and leaves readings taken by hand as they are.
   */
  static List<TimedStrain> condensed(List<TimedStrain> step) {
    return Runs.ofEqual(
            step.stream().filter(reading -> reading.minutes() > 0).toList(),
            reading -> Math.floor(log(reading) * BINS_PER_DECADE))
        .stream()
        .flatMap(bin -> bin.size() < LEAST_AVERAGED ? bin.stream() : Stream.of(mean(bin)))
        .toList();
  }

  /** The points from one time to another; an absent limit leaves that end open. */
  static List<TimedStrain> between(
      List<TimedStrain> curve, OptionalDouble from, OptionalDouble to) {
    return curve.stream()
        .filter(
            point -> Limits.within(point.minutes(), from.orElse(0), to.orElse(Double.MAX_VALUE)))
        .toList();
  }

  /** When the curve, straight in lg t between its points, first reaches a strain. */
  static Optional<Double> minutesAt(List<TimedStrain> curve, double strain) {
    return Polyline.of(curve, Curves::log, TimedStrain::strain).xAt(strain).stream()
        .mapToObj(log -> Math.pow(10, log))
        .findFirst();
  }

  static double log(TimedStrain point) {
    return Math.log10(point.minutes());
  }

  static double root(TimedStrain point) {
    return Math.sqrt(point.minutes());
  }

  private static TimedStrain mean(List<TimedStrain> bin) {
    return new TimedStrain(
        Math.pow(10, bin.stream().mapToDouble(Curves::log).average().orElseThrow()),
        bin.stream().mapToDouble(TimedStrain::strain).average().orElseThrow());
  }
}
