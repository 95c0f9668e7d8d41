package org.gruntlab.methods.soil.triaxial;

import org.gruntlab.method.declare.Choice;

/** How a specimen drains while it consolidates, with the factors F of table Е.1. */
enum Drainage implements Choice {
  ONE_WAY(2.1, 34),
  TWO_WAY(8.4, 34),
  RADIAL_ONE_WAY(7.2, 56),
  RADIAL_TWO_WAY(9.2, 64);

  private final double undrainedFactor;
  private final double drainedFactor;

  Drainage(double undrainedFactor, double drainedFactor) {
    this.undrainedFactor = undrainedFactor;
    this.drainedFactor = drainedFactor;
  }

  double rateFactor(Scheme scheme) {
    return scheme == Scheme.CD ? drainedFactor : undrainedFactor;
  }

  int drainedEnds() {
    return this == TWO_WAY || this == RADIAL_TWO_WAY ? 2 : 1;
  }

  boolean isRadial() {
    return this == RADIAL_ONE_WAY || this == RADIAL_TWO_WAY;
  }
}
