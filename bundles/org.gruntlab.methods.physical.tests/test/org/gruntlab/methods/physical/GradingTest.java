package org.gruntlab.methods.physical;

import static org.gruntlab.methods.physical.PhysicalTest.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three forms of a grading. Expected values are worked by hand in the comments. */
class GradingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ";size [mm],retained_mass [g];2,0;1,20;0.5,40;0.25,60;0.1,70;0,10",
        "sieved_mass [kg],0.2;;size [mm],retained_mass [g];2,0;1,20;0.5,40;0.25,60;0.1,70",
        "sieved_mass [g],201;;size [mm],retained_mass [g];2,0;1,20;0.5,40;0.25,60;0.1,70;0,10",
        "sieved_mass [g],200;washed,yes;;size [mm],retained_mass [g];2,0;1,20;0.5,40;0.25,60;0.1,70;0,1",
        ";size [mm],fraction [%];2,0;1,10;0.5,20;0.25,30;0.1,35;0,5",
        ";size [um],passing [1];100,0.05;250,0.4;500,0.7;1000,0.9;2000,1"
      })
  void everyFormGivesTheSameCurve(String sheet) {
    // d10 = 0.1·2.5^(5/35); d60 = 0.25·2^(20/30).
    Checked test =
        run(sheet)
            .assertValue("d_10", 0.113985, 1e-6, "mm")
            .assertValue("d_60", 0.396850, 1e-6, "mm")
            .assertValue("C_u", 3.48159, 1e-4, "1")
            .assertText("name", "песок средней крупности, неоднородный")
            .assertText(
                "grading",
                "2–0.5 mm: 30.0 %; 0.5–0.25 mm: 30.0 %; 0.25–0.1 mm: 35.0 %; < 0.1 mm: 5.0 %")
            .assertNoFinding(Severity.WARNING);
    assertArrayEquals(
        new double[] {0, 10, 20, 30, 35, 5}, test.column("grading", "fraction"), 1e-9);
    assertEquals(Axis.Scale.LOGARITHMIC, test.outcome().plots().getFirst().x().scale());
  }

  @ParameterizedTest
  @CsvSource({"62, средней крупности", "64, мелкий"})
  void otherSievesAreInterpolatedInTheLogarithm(int passing, String grade) {
    // 0.25 lies 0.4748 of the way from 0.212 to 0.3: 38 + 0.4748·24 = 49.4, or with 26, 50.3.
    run("soil,sand;;size [mm],passing [%];2,100;0.6,90;0.3,"
            + passing
            + ";0.212,38;0.15,20;0.063,4")
        .assertText("sand_grade", grade)
        .assertFinding(Severity.INFO, "0.25 mm");
  }

  @Test
  void aWideGapIsNotBridged() {
    run("soil,sand;;size [mm],passing [%];2,100;0.06,1")
        .assertText("name", "песок")
        .assertNoResult("sand_grade")
        .assertNoResult("d_60")
        .assertFinding(Severity.INFO, "lacks the sizes");
  }

  @Test
  void nothingIsExtrapolatedButABoundMayDecide() {
    // d10 < 0.1 and d60 = 0.5, so Cu > 5.
    run("soil,sand;;size [mm],passing [%];2,100;0.5,60;0.25,40;0.1,15")
        .assertNoResult("d_10")
        .assertNoResult("C_u")
        .assertText("name", "песок средней крупности, неоднородный");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";size [mm],retained_mass [g];2,10;1,20 | ERROR | sieved_mass",
        "sieved_mass [g],20;;size [mm],retained_mass [g];2,10;1,20 | ERROR | more than",
        "sieved_mass [g],50;;size [mm],retained_mass [g];2,10;0,20 | WARNING | less than",
        ";size [mm],retained_mass [g];2,10;1,;0,20 | ERROR | retained_mass",
        ";size [mm],fraction [%];2,10;0,80 | ERROR | 90 %",
        ";size [mm],fraction [%];2,10;1,80 | WARNING | lower edge",
        ";size [mm],fraction [%];2,10;2,10;0,80 | ERROR | two rows",
        ";size [mm],passing [%];2,10;1,80 | ERROR | More soil passes",
        ";size [mm],passing [%];2,80;1,81 | WARNING | More soil passes"
      })
  void slipsAreFound(String sheet, Severity severity, String words) {
    Checked test = run(sheet).assertFinding(severity, words);
    assertEquals(severity == Severity.WARNING, test.outcome().result("grading").isPresent());
  }
}
