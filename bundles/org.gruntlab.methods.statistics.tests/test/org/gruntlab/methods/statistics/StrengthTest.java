package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrengthTest {
  private static final Bench BENCH = Bench.of(new Statistics());
  private static final String VECTOR =
      "62/98/141 58/104/135 66/101/146 55/95/132 63/108/139 60/97/144";
  private static final String ALL_POINTS = "way,all-points";

  /** Each test is its τ at 100, 200 and 300 kPa. */
  private static String sheet(String fields, String tests) {
    StringBuilder sheet =
        new StringBuilder(
            "method,statistics\n"
                + fields
                + "\n\ntable,strengths\nlabel,normal_stress [kPa],shear_stress [kPa]\n");
    String[] each = tests.split(" ");
    for (int test = 0; test < each.length; test++) {
      String[] shears = each[test].split("/");
      for (int point = 0; point < shears.length; point++) {
        sheet.append("T" + (test + 1) + "," + 100 * (point + 1) + "," + shears[point] + "\n");
      }
    }
    return sheet.toString();
  }

  private static Checked run(String fields, String tests) {
    return BENCH.run(sheet(fields, tests));
  }

  private static double step(Checked test, String symbol) {
    return Trace.steps(List.of(test.outcome().result("c_095").orElseThrow())).stream()
        .filter(value -> value.symbol().equals(symbol))
        .findFirst()
        .orElseThrow()
        .in(ONE);
  }

  @Test
  void byEachTestsOwnLine() {
    run("", VECTOR)
        .assertValue("n", 6, 0, "1")
        .assertValue("tan_phi", 0.39417, 5e-6, "1")
        .assertValue("c", 21.389, 5e-4, "kPa")
        .assertValue("tan_phi_095", 0.3822, 5e-5, "1")
        .assertValue("c_095", 17.92, 5e-3, "kPa")
        .assertValue("phi_095", Math.toDegrees(Math.atan(0.3822)), 5e-3, "deg");
  }

  @Test
  void byOneLineThroughAllPoints() {
    Checked test =
        run(ALL_POINTS, VECTOR)
            .assertValue("n", 18, 0, "1")
            .assertValue("tan_phi", 0.39417, 5e-6, "1")
            .assertValue("c", 21.389, 5e-4, "kPa")
            .assertValue("S_tau", 4.576, 5e-4, "kPa")
            .assertValue("gamma_095", 1.0373, 5e-5, "1")
            .assertValue("tan_phi_095", 0.3800, 5e-5, "1")
            .assertValue("c_095", 20.62, 5e-3, "kPa");
    assertEquals(0.7746, step(test, "λ"), 5e-5);
    assertEquals(2.1155, step(test, "V_α,λ"), 5e-5);
  }

  @Test
  void aLineThroughTheOriginTakesTheOtherFactor() {
    // Free, c = −10 kPa. Through the origin, tg φ = Στσ/Σσ² = 156000/280000.
    Checked test =
        run(ALL_POINTS, "48/108/168 52/112/172")
            .assertValue("c", 0, 0, "kPa")
            .assertValue("tan_phi", 156.0 / 280, 1e-12, "1");
    double slope = 156.0 / 280;
    double deviation =
        Math.sqrt(
            (2
                        * (Math.pow(50 - 100 * slope, 2)
                            + Math.pow(110 - 200 * slope, 2)
                            + Math.pow(170 - 300 * slope, 2))
                    + 6 * 4)
                / 5);
    double lowered = 300 * slope - step(test, "V_α,λ") * deviation * Math.sqrt(1.0 / 6 + 1.0 / 4);
    test.assertValue("S_tau", deviation, 1e-9, "kPa")
        .assertValue("gamma_095", 300 * slope / lowered, 1e-9, "1");
  }

  @Test
  void anOutlierInCohesionAloneTakesItsPair() {
    run("", VECTOR + " 160/200/239")
        .assertValue("rejected", 1, 0, "1")
        .assertValue("tan_phi", 0.39417, 5e-6, "1");
  }

  @Test
  void aWildPointIsRejected() {
    run(ALL_POINTS, VECTOR + " 120")
        .assertValue("rejected", 1, 0, "1")
        .assertValue("c_095", 20.62, 5e-3, "kPa");
  }

  @Test
  void aTestWithNegativeCohesionIsRefitted() {
    run("", "50/110/170")
        .assertValue("c", 0, 0, "kPa")
        .assertValue("tan_phi", 78.0 / 140, 1e-12, "1")
        .assertFinding(Severity.INFO, "through the origin");
  }

  @Test
  void aTestOfOnePointIsLeftOutWithAWord() {
    run("", VECTOR + " 60")
        .assertValue("n", 6, 0, "1")
        .assertFinding(Severity.WARNING, "T7 gives no strength line");
  }

  @Test
  void triaxialPointsAndFinishedPairs() {
    // σ1 = 4·σ3 + 80 gives tg φ = 0.75 and c = 20 kPa.
    BENCH
        .run(
            """
        method,statistics

        table,strengths
        label,minor_stress [kPa],major_stress [kPa],tan_phi,c [kPa]
        a,100,480,,
        a,200,880,,
        b,,,0.65,30
        """)
        .assertValue("tan_phi", 0.70, 1e-12, "1")
        .assertValue("c", 25, 1e-9, "kPa");
  }

  @Test
  void whatTheSecondWayDoesNotCoverIsRefused() {
    run(ALL_POINTS + "\ndesign_side,upper", VECTOR)
        .assertNoResult("c_095")
        .assertFinding(Severity.ERROR, "only lower");
    run(ALL_POINTS + "\nstress_from [kPa],400", VECTOR)
        .assertNoResult("c_095")
        .assertFinding(Severity.ERROR, "is empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"way,by-tests", ALL_POINTS + "\nstress_from [kPa],50\nstress_to [kPa],400"})
  void survivesSpoiltSheets(String fields) {
    Robustness.check(BENCH, sheet(fields, VECTOR));
  }
}
