package org.gruntlab.method.unit;

import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * Something with a size. Its number can be had only by naming a unit. Limits are inclusive, and
 * forgive the last binary digits: 0.28 − 0.21 is at most 0.07.
 */
public interface Measured extends Printable {
  /** The size itself. */
  Quantity quantity();

  /** The number of such units in it. */
  default double in(Unit unit) {
    return quantity().unit().convert(quantity().amount(), unit);
  }

  /** Whether it reaches a limit. */
  default boolean atLeast(Measured limit) {
    return Limits.atLeast(quantity().amount(), limit.in(quantity().unit()));
  }

  /** Whether it stays within a limit. */
  default boolean atMost(Measured limit) {
    return limit.atLeast(this);
  }

  /** Whether it lies between two limits. */
  default boolean within(Measured least, Measured most) {
    return atLeast(least) && atMost(most);
  }

  /** Up to five significant digits and the unit, as messages and traces show it. */
  @Override
  default Text text() {
    return quantity().text(Rounding.upTo(5));
  }
}
