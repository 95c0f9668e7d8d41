package org.gruntlab.method.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RoundingTest {
  @Test
  void halvesGoAwayFromZeroWhateverTheirBinaryForm() {
    assertEquals("0,037", Rounding.decimals(3).text(0.0365).russian());
    assertEquals("-1.01", Rounding.decimals(2).text(-1.005).english());
    assertEquals("0.000", Rounding.decimals(3).text(-0.0001).english());
  }

  @Test
  void significantDigitsKeepTheirZerosAndNoExponent() {
    assertEquals("2.00", Rounding.significant(3).text(2).english());
    assertEquals("12300", Rounding.significant(3).text(12345).english());
    assertEquals("0.00000123", Rounding.upTo(3).text(1.234e-6).english());
  }

  @Test
  void aLimitIsRoundedToTheSafeSide() {
    assertEquals("28", Rounding.up(1).text(27.3).english());
    assertEquals("0.3", Rounding.up(0.1).text(0.1 + 0.2).english());
    assertEquals("0.95", Rounding.down(0.05).text(0.999).english());
  }
}
