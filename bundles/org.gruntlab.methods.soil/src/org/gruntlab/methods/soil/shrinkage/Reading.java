package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/**
 * One weighing or measurement of the drying specimen.
 *
 * @param mass of the soil alone
 */
record Reading(
    Row row,
    Optional<ShrinkageInputs.Stage> stage,
    Optional<Value> mass,
    Optional<Value> water,
    Optional<Value> height,
    Optional<Value> diameter,
    Optional<Value> volume) {
  /** Whether it is a point of V(w). */
  boolean isOnCurve() {
    return water.isPresent() && volume.isPresent();
  }

  double waterFraction() {
    return water.orElseThrow().in(ONE);
  }

  double cubicCentimetres() {
    return volume.orElseThrow().in(CM3);
  }
}
