package org.gruntlab.methods.soil.collapse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand. With h0 = 20 mm, a collapse of 0.01 is 0.2 mm. */
class CollapseTest {
  private static final Bench BENCH = Bench.of(new Collapse());

  private static final String HEIGHTS = "height [mm],21;overburden_height [mm],20";
  private static final String TWO = "scheme,two-curves;" + HEIGHTS;
  private static final String ONE = "scheme,one-curve;" + HEIGHTS;
  private static final String SIDE_BY_SIDE =
      "pressure [MPa],settlement_natural [mm],settlement_soaked [mm];";
  private static final String BY_STATE = "specimen,state,pressure [MPa],settlement [mm];";

  /** The collapse is 0.005, 0.015 and 0.04. */
  private static final String TWINS = SIDE_BY_SIDE + "0.1,0.2,0.3;0.2,0.4,0.7;0.3,0.6,1.4";

  private static final String GAUGED =
      "specimen,state,pressure [MPa],time [h],gauge_1 [mm],correction [mm];"
          + "A,natural,0,0,1,0;,,0.1,1,1.24,0.05;,,,4,1.25,;,,0.3,1,1.7,0.1;,,,4,1.7,;,soaked,,1,2.55,0.1;,,,4,2.56,;"
          + "B,soaked,0,0,2,0;,,0.1,1,2.32,0.02;,,,4,2.32,;,,0.3,1,3.44,0.04;,,,4,3.44,";

  /** Lines are parted by semicolons. */
  private static String sheet(String fields, String tables) {
    return ("method,collapse;" + fields + ";;table,readings;" + tables).replace(';', '\n');
  }

  private static Checked run(String fields, String tables) {
    return BENCH.run(sheet(fields, tables));
  }

  @Test
  void twoCurvesGiveTheCollapseAndItsOnset() {
    Checked test =
        run(TWO, TWINS)
            .assertValue("eps_sl", 0.04, 1e-12, "1")
            .assertValue("p", 0.3, 0, "MPa")
            .assertValue("eps_sl_300", 0.04, 1e-12, "1")
            .assertValue("p_sl", 0.15, 1e-12, "MPa")
            .assertNoResult("p_sl_limit")
            .assertNoFinding(Severity.WARNING);
    assertArrayEquals(new double[] {0.005, 0.015, 0.04}, test.column("steps", "eps_sl"), 1e-12);
    assertArrayEquals(
        new double[] {0.01, 0.02, 0.03, 0.015, 0.035, 0.07},
        test.column("readings", "strain"),
        1e-12);
  }

  @Test
  void theFormulasAreMarkedAsUnverified() {
    Checked test = run(TWO, TWINS).assertFinding(Severity.INFO, "unverified");
    assertEquals(
        Set.of(Basis.RECALLED),
        Trace.steps(test.outcome().results()).stream()
            .map(step -> Trace.formula(step).basis())
            .collect(Collectors.toSet()));
  }

  @Test
  void gaugesOfTwoOedometersAreCorrectedApart() {
    // Natural 0.2 and 0.6 mm, then 1.46 when soaked; the twin 0.3 and 1.4.
    run(TWO, GAUGED)
        .assertValue("eps_sl", 0.04, 1e-12, "1")
        .assertValue("eps_sl_check", 0.043, 1e-12, "1")
        .assertValue("p_sl", 0.1 + 0.2 / 7, 1e-12, "MPa")
        .assertNoFinding(Severity.WARNING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BY_STATE + "1,natural,0.1,0.2;,,0.3,0.6;,soaked,,1.1;,,,1.4",
        BY_STATE + "1,,0.3,0.6;,soaked,0.3,1.4;,,0.4,1.9",
        SIDE_BY_SIDE + "0.1,0.2,;0.3,0.6,1.4",
        "state,pressure [kPa],settlement_natural [cm];natural,300,0.06;soaked,300,0.14",
        "state,pressure [MPa],strain [%];natural,0.3,2;soaked,0.3,5.80952381"
      })
  void oneCurveGivesTheCollapseAtOnePressure(String readings) {
    run(ONE, readings)
        .assertValue("eps_sl", 0.04, 1e-9, "1")
        .assertValue("p", 0.3, 1e-12, "MPa")
        .assertNoResult("p_sl")
        .assertNoResult("p_sl_limit")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void threeKilogramsStandForTheReferencePressure() {
    String heading = SIDE_BY_SIDE.replace("MPa", "kgf/cm2");
    run(ONE, heading + "3,0.6,1.4").assertValue("eps_sl_300", 0.04, 1e-12, "1");
    run(ONE, heading + "2.5,0.6,1.4").assertNoResult("eps_sl_300");
    run(TWO, SIDE_BY_SIDE + "0.2,0.4,0.5;0.4,0.8,1.7").assertValue("eps_sl_300", 0.025, 1e-12, "1");
    run(TWO, SIDE_BY_SIDE + "0.1,0.2,0.3;0.2,0.4,0.7").assertNoResult("eps_sl_300");
  }

  @Test
  void theHeightFollowsTheOverburden() {
    run("scheme,two-curves;height [mm],20.3;overburden_pressure [kPa],150", TWINS)
        .assertValue("h0", 20, 1e-12, "mm")
        .assertValue("eps_sl_g", 0.01, 1e-12, "1");
    run("scheme,two-curves;height [mm],20.1;overburden_pressure [kPa],50", TWINS)
        .assertValue("h0", 20, 1e-12, "mm")
        .assertNoResult("eps_sl_g")
        .assertFinding(Severity.INFO, "do not cover the overburden");
    run("scheme,two-curves;height [mm],25", TWINS)
        .assertValue("eps_sl", 0.032, 1e-12, "1")
        .assertFinding(Severity.WARNING, "over the initial height");
  }

  @Test
  void aTallerTwinHasItsOwnHeight() {
    // h0 = 20·26.25/21 = 25, so 1.4/25 − 0.6/20.
    run(TWO, TWINS + ";;table,specimens;specimen,height [mm];2,26.25")
        .assertValue("eps_sl", 0.026, 1e-12, "1");
  }

  @Test
  void twinsWithOtherStepsAreComparedWhereBothWereTested() {
    Checked test =
        run(TWO, BY_STATE + "1,natural,0.1,0.2;,,0.3,0.6;2,soaked,0.2,0.7;,,0.4,1.9")
            .assertValue("p", 0.3, 0, "MPa");
    assertArrayEquals(new double[] {0.015, 0.035}, test.column("steps", "eps_sl"), 1e-12);
  }

  @Test
  void anOnsetPastTheLastStepIsNotReached() {
    run(TWO, SIDE_BY_SIDE + "0.1,0.2,0.25;0.3,0.6,0.79")
        .assertNoResult("p_sl")
        .assertText("p_sl_limit", "not reached up to 0.3 MPa");
    run(TWO, SIDE_BY_SIDE + "0.1,0.2,0.25;0.3,0.6,0.8").assertValue("p_sl", 0.3, 1e-12, "MPa");
  }

  @Test
  void theOperatorMayChooseThePressures() {
    run(TWO + ";design_pressure [MPa],0.25;p_sl_at [MPa],0.16", TWINS)
        .assertValue("eps_sl", 0.0275, 1e-12, "1")
        .assertValue("p_sl", 0.16, 0, "MPa")
        .assertFinding(Severity.INFO, "collapsibility of 0.011");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1,0.2,0.6;0.2,0.4,1 | 0.05 | rough estimate",
        "0.1,0.2,0.4;0.2,0.4,0.5;0.3,0.6,1.4 | 0.1 | falls back",
        "0.1,0.2,0.3;0.2,0.4,0.7;0.1,0.3,0.6 | 0.15 | left out of the curve",
        "0.1,0.2,0.3;0.2,0.4,0.7;0.3,0.3,1.4 | 0.15 | less settlement",
        "0.1,0.3,0.1;0.2,0.4,0.8 | 0.1666666667 | swapped"
      })
  void warnsOfOddCurves(String rows, double onset, String warning) {
    run(TWO, SIDE_BY_SIDE + rows)
        .assertValue("p_sl", onset, 1e-9, "MPa")
        .assertFinding(Severity.WARNING, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HEIGHTS + " | " + TWINS + " | (scheme) is needed",
        TWO + ";design_pressure [MPa],0.35 | " + TWINS + " | outside the curve",
        "scheme,two-curves;height [mm],20;overburden_height [mm],21 | "
            + TWINS
            + " | at most the initial height",
        "scheme,two-curves;height [mm],20;overburden_pressure [MPa],0.4 | "
            + TWINS
            + " | outside the curve",
        TWO + " | " + BY_STATE + "1,natural,0.3,0.6;,soaked,,1.4 | Found 1 and 0",
        TWO + " | " + BY_STATE + "1,natural,0.1,0.2;2,soaked,0.3,1.4 | no pressure in common",
        TWO
            + " | pressure [MPa],settlement_natural [mm],settlement [mm];0.1,0.2,0.3 | cannot be used together",
        ONE + " | " + TWINS + " | must keep the pressure",
        ONE + " | " + BY_STATE + "1,natural,0.3,0.6 | no reading after soaking",
        ONE + " | " + BY_STATE + "1,natural,0.2,0.4;,soaked,0.3,1.4 | must keep the pressure",
        ONE
            + " | "
            + BY_STATE
            + "1,natural,0.3,0.6;,,0.2,0.5;,soaked,,1 | drops before the soaking",
        ONE
            + " | "
            + BY_STATE
            + "1,natural,0.2,0.4;,soaked,,1;,natural,0.3,1.2 | after it was soaked",
        ONE
            + " | state,pressure [MPa],settlement_natural [mm],settlement_soaked [mm];natural,0.3,0.6,;soaked,,1,1.4 | in both columns"
      })
  void refuses(String fields, String readings, String reason) {
    run(fields, readings).assertNoResult("eps_sl").assertFinding(Severity.ERROR, reason);
  }

  @Test
  void theTwinsAreAlike() {
    String specimens =
        TWINS
            + ";;table,specimens;specimen,water_content [%],dry_density [g/cm3],density [g/cm3];1,10,1.40,;";
    run(TWO, specimens + "2,12,1.43,").assertKept("R1");
    run(TWO, specimens + "2,10,,1.55").assertKept("R1");
    run(TWO, specimens + "2,12.1,1.40,").assertBroken("R1");
    run(TWO, specimens + "2,10,1.36,").assertBroken("R1");
    run(TWO + ";water_content [%],10", TWINS).assertNotChecked("R1");
  }

  @Test
  void eachStepIsStable() {
    run(TWO, GAUGED).assertKept("R2");
    run(TWO, GAUGED.replace("2.55", "2.54")).assertBroken("R2");
    run(TWO, GAUGED.replace("4,3.44", "3,3.44")).assertBroken("R2");
    run(TWO, TWINS).assertNotChecked("R2");
  }

  @Test
  void theDemoIsSound() {
    // (0.52 + 1.93 − 0.52)/(25 − 0.6·0.11)
    List<Checked> tests =
        BENCH.run(Folders.demo("PIT-1-401-collapse.csv"), Folders.demo("PIT-1-402-collapse.csv"));
    tests.forEach(test -> test.assertNoFinding(Severity.WARNING));
    tests.getFirst().assertValue("eps_sl_300", 1.93 / 24.934, 5e-5, "1");
  }

  @Test
  void survivesSpoiltSheets() {
    Robustness.check(BENCH, sheet(TWO + ";p_sl_at [MPa],0.16;design_pressure [MPa],0.2", TWINS));
    Robustness.check(
        BENCH,
        sheet(
            "scheme,two-curves;height [mm],20;overburden_pressure [MPa],0.05",
            GAUGED
                + ";;table,specimens;specimen,height [mm],water_content [%],density [g/cm3];A,20,10,1.5;B,21,10,1.5"));
    Robustness.check(BENCH, sheet(ONE, BY_STATE + "1,natural,0.1,0.2;,,0.3,0.6;,soaked,,1.4"));
    Robustness.check(BENCH, sheet(ONE, SIDE_BY_SIDE + "0.1,0.2,;0.3,0.6,1.4"));
  }
}
