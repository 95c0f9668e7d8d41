package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.METRE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vectors of the specification, and cases worked by hand. */
class StatisticsTest {
  private static final Bench BENCH = Bench.of(new Statistics());
  private static final String DENSITIES = "1.92 1.95 1.97 1.94 1.96 1.93 1.98 2.15";

  private static String sheet(String fields, String values) {
    return "method,statistics\n" + fields + "\n\nvalue\n" + values.replace(' ', '\n') + "\n";
  }

  private static Checked run(String fields, String values) {
    return BENCH.run(sheet(fields, values));
  }

  @Test
  void anOutlierIsRejectedInViewAndTheDesignValuesLieBelow() {
    Checked test =
        run("property,physical", DENSITIES)
            .assertValue("n", 7, 0, "1")
            .assertValue("rejected", 1, 0, "1")
            .assertValue("normative", 1.950, 1e-9, "1")
            .assertValue("S", 0.02160, 5e-6, "1")
            .assertValue("design_085", 1.9408, 5e-5, "1")
            .assertValue("design_095", 1.9342, 5e-5, "1")
            .assertValue("max", 1.98, 0, "1")
            .assertFinding(Severity.INFO, "2.381 deviations away, and ν = 2.13")
            .assertKept("R1")
            .assertKept("R2");
    assertEquals(8, test.column("series", "value").length);
    assertEquals("outlier", test.words("series", "standing").getLast());
  }

  @Test
  void theSideSaysWhereTheDesignValueLies() {
    run("design_side,upper", DENSITIES).assertValue("design_095", 2 * 1.95 - 1.9342, 5e-5, "1");
    run("design_side,none", DENSITIES).assertValue("design_095", 1.95, 1e-9, "1");
  }

  @Test
  void outliersGoOneByOne() {
    // 100 hides 20 at first; without both, 1…10 has a mean of 5.5.
    run("", "1 2 3 4 5 6 7 8 9 10 30 100")
        .assertValue("rejected", 2, 0, "1")
        .assertValue("normative", 5.5, 1e-9, "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"amended", "original"})
  void eitherEditionCanRejectOneOfSix(String edition) {
    // One value apart from five equal ones lies 5/√6 = 2.04 S away, or √5 = 2.24 with divisor n.
    run("criterion," + edition, "1 1 1 1 1 2")
        .assertValue("n", 5, 0, "1")
        .assertBroken("R1")
        .assertNoResult("design_085")
        .assertFinding(
            Severity.INFO,
            edition.equals("amended")
                ? "2.041 deviations away, and ν = 1.89"
                : "2.236 deviations away, and ν = 2.07");
  }

  @Test
  void fewerThanSixGiveAMeanAndNoDesignValue() {
    run("", "1 1 1 1 6")
        .assertValue("normative", 2, 1e-12, "1")
        .assertBroken("R1")
        .assertNoResult("design_095")
        .assertNoResult("rejected");
    run("", "3").assertValue("normative", 3, 0, "1").assertNoResult("S");
  }

  @Test
  void equalValuesHaveNoOutlier() {
    run("", "0.1 0.1 0.1 0.1 0.1 0.1 0.1")
        .assertValue("n", 7, 0, "1")
        .assertValue("design_095", 0.1, 1e-12, "1");
    run("", "0 0 0 0 0 0").assertValue("design_095", 0, 0, "1").assertNoResult("V");
  }

  @Test
  void aNegativeQuantityIsLoweredToo() {
    // Mean −2, S = √0.8, t = 2.01.
    run("", "-1 -1 -2 -2 -3 -3")
        .assertValue("design_095", -2 - 2.01 * Math.sqrt(0.8 / 6), 1e-9, "1");
  }

  @Test
  void aBoundBelowZeroIsZero() {
    // V = 1.549, so ρ = 2.01·1.549/√6 = 1.27.
    run("", "0 0 0 0 3 3")
        .assertValue("design_095", 0, 0, "1")
        .assertFinding(Severity.INFO, "lognormal");
  }

  @Test
  void theLognormalLaw() {
    String values = "12 15 18 22 30 41 55 80";
    run("distribution,lognormal", values)
        .assertValue("normative", 34.9517, 5e-5, "1")
        .assertValue("design_085", 26.7821, 5e-5, "1")
        .assertValue("design_095", 22.8163, 5e-5, "1");
    run("distribution,lognormal\ndesign_side,upper", values)
        .assertValue("design_095", 53.5414, 5e-5, "1");
    run("distribution,lognormal", values + " 0")
        .assertNoResult("normative")
        .assertFinding(Severity.ERROR, "above zero");
  }

  @Test
  void theLimitOfVariationFollowsTheKind() {
    String values = "8 8 8 12 12 12"; // V = 0.219
    run("property,physical", values).assertBroken("R2");
    run("property,mechanical", values).assertKept("R2");
    run("", values).assertNotChecked("R2");
  }

  @Test
  void aWideScatterSuggestsWhereToSplit() {
    Checked test =
        BENCH
            .run("method,statistics\n\ndepth [m],value\n6,30\n1,9\n2,10\n3,11\n5,27\n7,33\n")
            .assertBroken("R2")
            .assertFinding(
                Severity.WARNING,
                "boundary at 4.00 m would give V = 0.100 above it and 0.100 below");
    assertEquals(METRE, test.outcome().plots().getFirst().y().unit());
  }

  @Test
  void anExcludedValueStaysInView() {
    Checked test =
        BENCH
            .run("method,statistics\n\nlabel,value,exclude\na,1,\nb,9,yes\nc,3,\n")
            .assertValue("normative", 2, 0, "1");
    assertEquals(
        List.of("counted", "excluded by hand", "counted"), test.words("series", "standing"));
  }

  @Test
  void aTypoGivesNoResult() {
    run("", "1 2 3 4 5 6 7O").assertNoResult("normative").assertFinding(Severity.ERROR, "7O");
  }

  @ParameterizedTest
  @ValueSource(strings = {"distribution,normal", "distribution,lognormal"})
  void survivesSpoiltSheets(String fields) {
    Robustness.check(BENCH, sheet(fields, DENSITIES));
  }
}
