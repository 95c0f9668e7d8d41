package org.gruntlab.method.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.gruntlab.method.text.Text;

/** How a number is printed. Halves round away from zero; nothing is rounded before output. */
public sealed interface Rounding {
  /** So many digits after the decimal mark. */
  static Rounding decimals(int digits) {
    return new Step(BigDecimal.ONE.movePointLeft(digits));
  }

  /** To the nearest multiple of a step, such as 0.02 or 10. */
  static Rounding step(double step) {
    return new Step(BigDecimal.valueOf(step).stripTrailingZeros());
  }

  /** Up to a multiple of a step, as a least size is. */
  static Rounding up(double step) {
    return new Directed(BigDecimal.valueOf(step).stripTrailingZeros(), RoundingMode.CEILING);
  }

  /** Down to a multiple of a step, as a greatest allowed value is. */
  static Rounding down(double step) {
    return new Directed(BigDecimal.valueOf(step).stripTrailingZeros(), RoundingMode.FLOOR);
  }

  /** So many significant digits, trailing zeros included. */
  static Rounding significant(int digits) {
    return new Significant(digits, true);
  }

  /** At most so many significant digits. */
  static Rounding upTo(int digits) {
    return new Significant(digits, false);
  }

  /** Every digit that was typed, without the noise of a unit conversion. */
  static Rounding asGiven() {
    return upTo(12);
  }

  /** The rounded number. */
  BigDecimal round(double number);

  /** The rounded number in words. */
  default Text text(double number) {
    return Text.of(round(number));
  }

  /** Twelve digits, so that 0.0365 held as 0.036499999999999998 still rounds up. */
  private static BigDecimal decimal(double number) {
    return BigDecimal.valueOf(number).round(new MathContext(12));
  }

  /** See {@link Rounding#step}. */
  record Step(BigDecimal step) implements Rounding {
    @Override
    public BigDecimal round(double number) {
      return decimal(number).divide(step, 0, RoundingMode.HALF_UP).multiply(step);
    }
  }

  /** See {@link Rounding#up}. */
  record Directed(BigDecimal step, RoundingMode mode) implements Rounding {
    @Override
    public BigDecimal round(double number) {
      return decimal(number).divide(step, 0, mode).multiply(step);
    }
  }

  /** See {@link Rounding#significant}. */
  record Significant(int digits, boolean padded) implements Rounding {
    @Override
    public BigDecimal round(double number) {
      BigDecimal rounded = decimal(number).round(new MathContext(digits)).stripTrailingZeros();
      return padded && number != 0
          ? rounded.setScale(rounded.scale() + digits - rounded.precision())
          : rounded;
    }
  }
}
