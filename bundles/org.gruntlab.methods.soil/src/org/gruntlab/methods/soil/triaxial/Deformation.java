package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.outcome.Value;

/**
 * How far a specimen has deformed since shear began, after corrections. Compression is positive.
 */
record Deformation(
    Optional<Value> shortening,
    Optional<Value> strain,
    Optional<Value> volumeChange,
    Optional<Value> volumeStrain) {
  /** The axial strain as a fraction; zero for a failure point that gives none. */
  double axial() {
    return strain.map(value -> value.in(ONE)).orElse(0.0);
  }
}
