package org.gruntlab.method.unit;

import org.gruntlab.method.text.Text;

/** A finite number of some unit. Infinity or NaN is an {@link ArithmeticException}. */
public record Quantity(double amount, Unit unit) implements Measured {
  public Quantity {
    if (!Double.isFinite(amount)) {
      throw new ArithmeticException(amount + " " + unit);
    }
  }

  @Override
  public Quantity quantity() {
    return this;
  }

  /** The same size in another unit. */
  public Quantity to(Unit other) {
    return other.of(in(other));
  }

  /** The rounded number followed by the unit. */
  public Text text(Rounding rounding) {
    boolean joined = unit.text().isEmpty() || unit.id().equals("deg");
    return rounding.text(amount).plus(joined ? "" : " ", unit);
  }

  @Override
  public String toString() {
    return text().english();
  }
}
