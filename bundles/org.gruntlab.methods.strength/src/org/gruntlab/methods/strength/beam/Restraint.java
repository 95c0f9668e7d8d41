package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

/** One thing that a support holds: the deflection, by a force, or the slope, by a couple. */
record Restraint(Support support, Effect held) {
  boolean isForce() {
    return held == Effect.DEFLECTION;
  }

  /** Its reaction, of unit size. */
  Jump reaction() {
    return new Jump(support.x(), isForce() ? Effect.SHEAR : Effect.MOMENT, 1);
  }

  /** How far it gives under a unit reaction, in m/kN. */
  double flexibility() {
    return support.spring().map(spring -> 1 / spring.in(BeamInputs.KN_PER_M)).orElse(0.0);
  }

  /** How far it has moved up with no load, in m. */
  double offset() {
    return support
        .settlement()
        .filter(any -> isForce())
        .map(settlement -> -settlement.in(METRE))
        .orElse(0.0);
  }
}
