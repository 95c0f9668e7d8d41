package org.gruntlab.methods.strength.beam;

/**
 * A cross-section of the beam.
 *
 * @param past whether it lies just past whatever acts at x, or else just before it
 */
record Station(double x, boolean past) {
  static Station before(double x) {
    return new Station(x, false);
  }

  static Station past(double x) {
    return new Station(x, true);
  }

  /** Whether a point belongs to the part of the beam on its left. */
  boolean follows(double point) {
    return past ? point <= x : point < x;
  }
}
