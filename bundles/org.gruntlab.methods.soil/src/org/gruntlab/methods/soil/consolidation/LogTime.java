package org.gruntlab.methods.soil.consolidation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.compression.Chord;

/** The picks of the log-time construction (К.6, К.7) on a condensed curve. */
final class LogTime {
  private static final double STANDARD_ZERO_TIME = 0.1;
  private static final int TAIL_POINTS = 3;

  private LogTime() {}

  /** 0.1 min, or the first reading if that is later, or if the curve is half done by 0.4 min. */
  static double zeroTime(List<TimedStrain> curve) {
    double half = (curve.getFirst().strain() + curve.getLast().strain()) / 2;
    boolean early =
        strainAt(curve, 4 * STANDARD_ZERO_TIME).filter(strain -> strain <= half).isPresent();
    return Math.max(curve.getFirst().minutes(), early ? STANDARD_ZERO_TIME : 0);
  }

  static Optional<Double> strainAt(List<TimedStrain> curve, double minutes) {
    return Polyline.of(curve, Curves::log, TimedStrain::strain).yAt(Math.log10(minutes)).stream()
        .boxed()
        .findFirst();
  }

  /** The steepest chord, or the one whose middle is nearest to the operator's time. */
  static Optional<Segment> tangent(List<TimedStrain> curve, OptionalDouble near) {
    List<Chord> chords = Chord.along(curve, Curves::log, TimedStrain::strain);
    Optional<Chord> chosen =
        near.isEmpty()
            ? Chord.steepest(chords)
            : chords.stream()
                .min(
                    Comparator.comparingDouble(
                        chord ->
                            Math.abs(
                                Curves.log(curve.get(chord.from()))
                                    + Curves.log(curve.get(chord.to()))
                                    - 2 * Math.log10(near.getAsDouble()))));
    return chosen.map(
        chord ->
            new Segment(List.of(curve.get(chord.from()), curve.get(chord.to())), chord.line()));
  }

  /** The last three points, and as many more as it takes to span a doubling of the time. */
  static Optional<Segment> tail(List<TimedStrain> curve, OptionalDouble from) {
    if (from.isPresent()) {
      return Segment.fit(Curves.between(curve, from, OptionalDouble.empty()));
    }
    int first = curve.size() - TAIL_POINTS;
    while (first > 0 && !Limits.atMost(2 * curve.get(first).minutes(), curve.getLast().minutes())) {
      first--;
    }
    return first < 0 ? Optional.empty() : Segment.fit(curve.subList(first, curve.size()));
  }
}
