package org.gruntlab.methods.strength.beam;

import org.gruntlab.method.unit.Unit;

/** The derivatives of EJ·v along the beam; the ordinal is the order of the derivative. */
enum Effect {
  DEFLECTION("kN*m3"),
  SLOPE("kN*m2"),
  MOMENT("kN*m"),
  SHEAR("kN"),
  LOAD("kN/m"),
  GRADIENT("kN/m2");

  static final int COUNT = values().length;

  private final Unit unit;

  Effect(String unit) {
    this.unit = Unit.of(unit);
  }

  Unit unit() {
    return unit;
  }

  /** The factor that brings it to the unit of EJ·v, so that all effects compare. */
  double weight(double length) {
    return Math.pow(length, ordinal());
  }
}
