package org.gruntlab.methods.strength.beam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gruntlab.methods.strength.common.Noise;
import org.hipparchus.analysis.solvers.BisectionSolver;

/**
 * The sum of the terms of the method of initial parameters (4.2), carried from jump to jump as a
 * polynomial, so that the work is linear in the number of loads.
 */
final class ElasticLine {
  private static final double ROOT_ACCURACY = 1e-14;
  private static final int MOST_EVALUATIONS = 200;

  /** All the effects just past each jump. */
  private final NavigableMap<Double, double[]> states = new TreeMap<>();

  private final double length;
  private final double[] scales;

  ElasticLine(List<Jump> jumps, double length) {
    this.length = length;
    states.put(0.0, new double[Effect.COUNT]);
    for (Jump jump : jumps.stream().sorted(Comparator.comparingDouble(Jump::x)).toList()) {
      double[] state = state(Station.past(jump.x()));
      state[jump.effect().ordinal()] += jump.size();
      states.put(jump.x(), state);
    }
    states.put(length, state(Station.past(length)));
    scales =
        Stream.of(Effect.values()).mapToDouble(effect -> scale(effect, jumps, length)).toArray();
  }

  /** An effect with all its digits, for further arithmetic. */
  double exact(Effect effect, Station station) {
    return state(station)[effect.ordinal()];
  }

  /** An effect as it is shown: zero where only rounding is left. */
  double at(Effect effect, Station station) {
    return cleared(effect, exact(effect, station));
  }

  /** An amount of an effect, or zero if on this beam it is only rounding. */
  double cleared(Effect effect, double amount) {
    return Noise.cleared(amount, scales[effect.ordinal()]);
  }

  /** The places of the jumps, and both ends. */
  NavigableSet<Double> breaks() {
    return Collections.unmodifiableNavigableSet(states.navigableKeySet());
  }

  /**
   * Both sides of each jump, and each place where an effect changes sign, from left to right. All
   * the effects are monotonic in between, so their extremes are among these.
   */
  List<Station> stations() {
    List<Station> all = new ArrayList<>();
    for (double from : breaks().headSet(length)) {
      List<Station> span = List.of(Station.past(from), Station.before(states.higherKey(from)));
      for (Effect effect : List.of(Effect.LOAD, Effect.SHEAR, Effect.MOMENT, Effect.SLOPE)) {
        span = withZeros(effect, span);
      }
      all.addAll(span);
    }
    return all;
  }

  /** Adds the zeros of an effect that is monotonic between the given stations. */
  private List<Station> withZeros(Effect effect, List<Station> span) {
    List<Station> more = new ArrayList<>(List.of(span.getFirst()));
    for (Station right : span.subList(1, span.size())) {
      Station left = more.getLast();
      if (at(effect, left) * at(effect, right) < 0) {
        more.add(
            Station.past(
                new BisectionSolver(ROOT_ACCURACY * length)
                    .solve(
                        MOST_EVALUATIONS,
                        x -> exact(effect, new Station(x, x < right.x())),
                        left.x(),
                        right.x())));
      }
      more.add(right);
    }
    return more;
  }

  /**
   * The size that an effect may reach. A distributed load shows in its reactions. Displacements say
   * nothing of the size of forces: a very stiff beam on springs has a huge EJ·v.
   */
  private static double scale(Effect effect, List<Jump> jumps, double length) {
    Set<Effect> causes =
        EnumSet.range(
            effect.compareTo(Effect.MOMENT) < 0 ? Effect.DEFLECTION : Effect.MOMENT, Effect.SHEAR);
    return jumps.stream()
        .filter(jump -> causes.contains(jump.effect()))
        .mapToDouble(
            jump -> Math.abs(jump.size()) * jump.effect().weight(length) / effect.weight(length))
        .max()
        .orElse(0);
  }

  private double[] state(Station station) {
    Map.Entry<Double, double[]> start =
        station.past() ? states.floorEntry(station.x()) : states.lowerEntry(station.x());
    double[] state = new double[Effect.COUNT];
    if (start != null) {
      double arm = station.x() - start.getKey();
      for (int order = 0; order < Effect.COUNT; order++) {
        for (int higher = Effect.COUNT - 1; higher >= order; higher--) {
          state[order] = start.getValue()[higher] + state[order] * arm / (higher - order + 1);
        }
      }
    }
    return state;
  }
}
