package org.gruntlab.methods.strength.common;

/** Tells a true zero from what binary rounding leaves of it. */
public final class Noise {
  private static final double SHARE = 1e-12;

  private Noise() {}

  /** The number, or zero if it is nothing beside the terms that it was summed from. */
  public static double cleared(double number, double scale) {
    return Math.abs(number) <= SHARE * scale ? 0 : number;
  }
}
