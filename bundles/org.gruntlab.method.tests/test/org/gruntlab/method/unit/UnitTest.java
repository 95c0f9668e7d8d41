package org.gruntlab.method.unit;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "kgf/cm2, kPa, 98.0665",
    "кгс/см², MPa, 0.0980665",
    "tf/m2, kPa, 9.80665",
    "KPA, Pa, 1000",
    "1/kPa, 1/MPa, 1000",
    "cm2/min, m2/year, 52.56",
    "kN*m, N*mm, 1e6",
    "Mg/m3, g/cm3, 1",
    "%, 1, 0.01",
    "mm/h, mm/min, 0.016666666667"
  })
  void converts(String from, String to, double factor) {
    assertEquals(factor, Unit.of(from).of(1).in(Unit.of(to)), 1e-10 * factor);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MG", "mn", "kPa/", "furlong", ""})
  void neverGuesses(String spelling) {
    assertEquals(Optional.empty(), Unit.parse(spelling));
  }

  @Test
  void anAngleIsNoRatio() {
    assertThrows(IllegalArgumentException.class, () -> DEG.of(1).in(ONE));
  }

  @Test
  void aLimitForgivesOnlyBinaryRounding() {
    assertTrue(MM.of(0.28 - 0.21).atMost(MM.of(0.07)));
    assertFalse(MM.of(0.070001).atMost(MM.of(0.07)));
  }

  @Test
  void nothingInfiniteIsAQuantity() {
    assertThrows(ArithmeticException.class, () -> MPA.of(0.0 / 0));
  }

  @Test
  void aNegativeNumberIsNoUnit() {
    IntStream.rangeClosed(-9, 0)
        .forEach(number -> assertEquals(Optional.empty(), Unit.parse(Integer.toString(number))));
  }
}
