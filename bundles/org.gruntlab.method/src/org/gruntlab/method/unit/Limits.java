package org.gruntlab.method.unit;

/** Inclusive comparisons of plain numbers that forgive binary rounding. */
public final class Limits {
  private static final double SLACK = 1e-9;

  private Limits() {}

  /** Whether a number reaches a limit. */
  public static boolean atLeast(double number, double least) {
    return number >= least || least - number <= SLACK * Math.min(Math.abs(number), Math.abs(least));
  }

  /** Whether a number stays within a limit. */
  public static boolean atMost(double number, double most) {
    return atLeast(most, number);
  }

  /** Whether a number lies between two limits. */
  public static boolean within(double number, double least, double most) {
    return atLeast(number, least) && atMost(number, most);
  }

  /** Whether a number differs from a target by no more than a share of the target. */
  public static boolean near(double number, double target, double share) {
    return atMost(Math.abs(number - target), share * Math.abs(target));
  }
}
