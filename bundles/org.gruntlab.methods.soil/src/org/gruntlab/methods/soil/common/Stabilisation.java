package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/** Table 5.3: how long a load step is held, and when its settlement counts as stable. */
public final class Stabilisation {
  /** The most that a stable step gains within its window (5.1.4.13). */
  public static final Quantity STABLE_GAIN = PERCENT.of(0.05);

  private Stabilisation() {}

  /** The least hold of a step that is not the last. */
  public static Optional<Quantity> hold(SoilState state) {
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> Optional.of(MINUTE.of(5));
                  case SANDY_LOAM, LOAM, CLAY -> Optional.of(MINUTE.of(30));
                  case ORGANO_MINERAL -> Optional.of(HOUR.of(1));
                  case ORGANIC, SEMI_ROCK -> Optional.empty();
                });
  }

  /** The time over which the gain is measured. */
  public static Optional<Quantity> window(SoilState state) {
    if (state.is(SoilState.Special.COLLAPSIBLE)) {
      return Optional.of(HOUR.of(3));
    }
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> Optional.of(0.5);
                  case SANDY_LOAM -> Optional.of(3.0);
                  case LOAM -> state.byPlasticity(12, 6.0, 12.0);
                  case CLAY -> state.byPlasticity(22, 12.0, 18.0);
                  case ORGANO_MINERAL -> Optional.of(24.0);
                  case ORGANIC, SEMI_ROCK -> Optional.<Double>empty();
                })
        .map(HOUR::of);
  }

  /**
   * Whether a step's readings span the window and change by no more than this strain in its last
   * one.
   */
  public static boolean isStable(List<TimedStrain> step, Measured window, Measured mostGain) {
    TimedStrain last = step.getLast();
    OptionalDouble before =
        Polyline.of(step, TimedStrain::minutes, TimedStrain::strain)
            .yAt(last.minutes() - window.in(MINUTE));
    return before.isPresent()
        && Limits.atMost(Math.abs(last.strain() - before.getAsDouble()), mostGain.in(ONE));
  }
}
