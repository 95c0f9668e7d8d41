package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.methods.loess.sounding.Soundings.BENCH;
import static org.gruntlab.methods.loess.sounding.Soundings.HEADING;
import static org.gruntlab.methods.loess.sounding.Soundings.SOIL;
import static org.gruntlab.methods.loess.sounding.Soundings.USUAL;
import static org.gruntlab.methods.loess.sounding.Soundings.even;
import static org.gruntlab.methods.loess.sounding.Soundings.pit;
import static org.gruntlab.methods.loess.sounding.Soundings.rows;
import static org.gruntlab.methods.loess.sounding.Soundings.run;
import static org.gruntlab.methods.loess.sounding.Soundings.sheet;
import static org.gruntlab.methods.loess.sounding.Soundings.usual;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.text.Text;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of a sounding. Expected values are worked by hand. */
class LoessPenetrationTest {
  private static final String CURVE =
      "\ntable,dynamometer\ndynamometer [mm],force [kgf]\n1,0\n2,40\n3,90\n";

  private static String dials(String natural, String saturated) {
    return "state,cone_area [cm2],dynamometer [mm]\n"
        + rows("natural,2", natural)
        + rows("saturated,2", saturated);
  }

  private static String trace(Checked test) {
    return Text.join("\n", Trace.lines(test.outcome().results())).english();
  }

  @Test
  void twoConesCompareSpecificResistances() {
    Checked test =
        usual("")
            .assertValue("R_natural", 21, 1e-12, "kgf/cm2")
            .assertValue("R_saturated", 6, 1e-12, "kgf/cm2")
            .assertValue("K", 3.5, 1e-12, "1")
            .assertValue("collapse", 5.75, 1e-12, "%")
            .assertNoFinding(Severity.INFO);
    assertTrue(trace(test).contains("(5)  K_з"));
    assertArrayEquals(new double[] {42, 30}, test.column("journal", "mean"), 1e-12);
    assertArrayEquals(new double[] {41, 30}, test.column("journal", "R10"), 1e-12);
  }

  @Test
  void oneConeComparesForces() {
    assertTrue(
        trace(run("a,2", even(2, 50, 2, 20)).assertValue("collapse", 3, 1e-12, "%"))
            .contains("(4)  K_з"));
  }

  @Test
  void otherUnitsGiveTheSame() {
    // 42 kgf, 30 kgf and 2 kgf/cm².
    run(
            "a,2.3;pressure [kPa],196.133;plasticity_index [1],0.12",
            "state,cone_area [mm2],force [N]\nnatural,200,411.8793\nsaturated,500,294.1995")
        .assertValue("collapse", 5.75, 1e-9, "%")
        .assertValue("collapse_p", 3.61675, 1e-9, "%");
  }

  @ParameterizedTest
  @CsvSource({
    "9.9, 2, 3.795",
    "10, 2, 3.617",
    "14, 2, 3.617",
    "14.1, 2, 3.333",
    // At 3 kgf/cm² the factors are 0.990, 0.999 and 0.9996.
    "8, 3, 5.6925",
    "12, 3, 5.7443",
    "16, 3, 5.7477",
    "8, 4, 7.59",
    "12, 0.3, 0",
    "16, 0.5, 0"
  })
  void thePlasticityChoosesTheLawOfPressure(double plasticity, double pressure, double expected) {
    usual("plasticity_index [%]," + plasticity + ";pressure [kgf/cm2]," + pressure)
        .assertValue("collapse_p", expected, 5e-4, "%");
  }

  @Test
  void theRestoredThresholdIsMarked() {
    usual("plasticity_index [%],16").assertFinding(Severity.INFO, "illegible");
    assertTrue(
        trace(usual("plasticity_index [%],16;pressure [kgf/cm2],2"))
            .lines()
            .anyMatch(line -> line.startsWith("(9)  p_0") && line.endsWith("[restored by us]")));
  }

  @Test
  void regionalConstantsReplaceThePrinted() {
    usual("C,0.4;p0 [kgf/cm2],0.5;pressure [kgf/cm2],2")
        .assertValue("collapse_p", 3.45, 1e-9, "%")
        .assertFinding(Severity.INFO, "Regional constants")
        .assertNoFinding(Severity.WARNING);
    usual("p0 [kgf/cm2],0.6;plasticity_index [%],16;pressure [kgf/cm2],2")
        .assertValue("collapse_p", 3.381, 1e-9, "%");
    usual("C,0.5;p0 [kgf/cm2],0").assertFinding(Severity.WARNING, "is 1.5, and should be 1");
  }

  @Test
  void waterForSoaking() {
    usual(SOIL).assertValue("w_sat", 0.3095, 5e-5, "1").assertValue("Q", 0.0352, 1e-9, "m3");
    usual(SOIL.replace("dry_density [t/m3],1.4", "density [g/cm3],1.54"))
        .assertValue("Q", 35.2, 1e-6, "l");
    usual(SOIL.replace("0.10", "0.31"))
        .assertValue("Q", 0, 0, "m3")
        .assertFinding(Severity.INFO, "no water is needed");
  }

  @Test
  void theWaterIsKnownBeforeAnyPush() {
    BENCH
        .run("method,loess-penetration\n" + SOIL.replace(';', '\n'))
        .assertValue("Q", 0.0352, 1e-9, "m3")
        .assertNoResult("K");
  }

  @Test
  void noLossOfStrengthIsNoCollapse() {
    run("a,2.3", even(2, 19, 2, 20))
        .assertValue("collapse", 0, 0, "%")
        .assertFinding(Severity.INFO, "taken as 0")
        .assertNoFinding(Severity.WARNING);
    run("a,2.3", even(2, 10, 2, 20)).assertFinding(Severity.WARNING, "stronger wet");
  }

  @Test
  void theCoefficientIsNeverAssumed() {
    run("", USUAL)
        .assertValue("K", 3.5, 1e-12, "1")
        .assertNoResult("collapse")
        .assertFinding(Severity.ERROR, "(a)");
    run("region,middle-dnieper", USUAL).assertValue("collapse", 5.75, 1e-12, "%").assertKept("3.3");
    run("purpose,calibration", USUAL).assertNoResult("collapse").assertNoFinding(Severity.INFO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,2.3;plasticity_index [%],12;pressure [kgf/cm2],4.1 | collapse_p | (pressure): 4.1 kgf/cm², but the formulas hold only up to 4",
        "a,2.3;pressure [kgf/cm2],2 | collapse_p | (plasticity_index) is needed",
        "a,2.3;region,middle-dnieper | collapse | keep one of them",
        "a,0 | collapse | must be > 0",
        "a,50 | collapse | 125 % is not possible",
        "a,2.3;result_depth [m],2 | K | no horizon was sounded at 2 m",
        "wetted_area [m2],1;water_content [%],10;dry_density [t/m3],1.4;particle_density [t/m3],1.4 | Q | (particle_density): 1.4 t/m³, but must be above"
      })
  void refusesFields(String fields, String result, String reason) {
    run(fields, USUAL).assertNoResult(result).assertFinding(Severity.ERROR, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "natural,2,40;saturated,2,0 | (force): 0 kgf is not possible",
        "natural,2,40;saturated,-2,10 | (cone_area): -2 cm² is not possible",
        "natural,2,40;saturated,,10 | (cone_area) is needed",
        "natural,2,40;natural,1,20;saturated,2,10 | need one cone",
        "natural,2,40;natural,2,>100;saturated,2,10 | needs a number",
        "natural,2,40;,2,10 | (state) is needed",
        "natural,2,40 | no pushes in the saturated soil"
      })
  void refusesPushes(String rows, String reason) {
    run("a,2.3", HEADING + rows.replace(';', '\n'))
        .assertNoResult("K")
        .assertFinding(Severity.ERROR, reason);
  }

  @Test
  void warnsOfSlips() {
    run("a,2.3", USUAL.replace(",44\n", ",144\n"))
        .assertFinding(Severity.WARNING, "push of 144 kgf");
    run("a,0.023", USUAL).assertFinding(Severity.WARNING, "check the units");
    usual("plasticity_index [%],0.16").assertFinding(Severity.WARNING, "if that is a fraction");
  }

  @Test
  void theDialGoesThroughItsCalibration() {
    // 2.2 mm is 50 kgf and 2.6 mm is 70; 1.5 mm is 20.
    run("a,2", dials("2.2 2.6", "1.5") + CURVE).assertValue("K", 3, 1e-9, "1");
  }

  @Test
  void theDialIsNotReadOffItsCalibration() {
    run("a,2", dials("3.1", "1.5") + CURVE)
        .assertNoResult("K")
        .assertFinding(Severity.ERROR, "covers 1 mm to 3 mm");
    run("a,2", dials("2.2", "1.5") + CURVE.replace("1,0\n", "")).assertNoResult("K");
    run("a,2", dials("2.2", "1") + CURVE)
        .assertNoResult("K")
        .assertFinding(Severity.ERROR, "means no force");
    run("a,2", dials("2.2", "1.5"))
        .assertNoResult("K")
        .assertFinding(Severity.ERROR, "Dynamometer calibration");
  }

  @Test
  void aCalibrationFromAnotherZeroIsNoticed() {
    String tables = dials("2.2", "1.5") + CURVE.replace("1,0\n", "0,0\n");
    run("a,2", tables)
        .assertBroken("1.5")
        .assertFinding(Severity.WARNING, "20 kgf at the unloaded reading");
    assertFalse(
        run("a,2;dial_zero [mm],0", tables).outcome().findings().stream()
            .anyMatch(finding -> finding.clause().equals("App.1")));
  }

  @Test
  void aPitHasAProfileAndNoSingleFactor() {
    Checked test =
        run("a,2", pit("3 1 2"))
            .assertNoResult("K")
            .assertValue("K_greatest", 10.5, 1e-9, "1")
            .assertValue("collapse_greatest", 19, 1e-9, "%")
            .assertValue("greatest_at", 1, 0, "m");
    assertArrayEquals(new double[] {19, 18, 17}, test.column("profile", "collapse"), 1e-9);
    assertEquals(List.of("1", "2", "3"), test.words("journal", "number"));
    run("a,2;result_depth [cm],200", pit("3 1 2")).assertValue("K", 10, 1e-9, "1");
  }

  @Test
  void aFaultyHorizonLeavesTheOthersAndNoGreatest() {
    Checked test =
        run("a,2", pit("1 2") + "3,natural,2,x")
            .assertNoResult("collapse_greatest")
            .assertNoResult("K_greatest");
    assertArrayEquals(new double[] {19, 18}, test.column("profile", "collapse"), 1e-9);
  }

  @Test
  void aHorizonsRowComesBeforeTheFields() {
    // At 2 m: γ = 1.65/1.1 = 1.5, W = 0.9·1.2/4.05, Q = 1.5·(0.26667 − 0.1)·0.12 = 0.03.
    Checked test =
        run(
                "a,2;plasticity_index [%],8;pressure [kgf/cm2],2;" + SOIL,
                pit("1 2")
                    + "\ntable,horizons\ndepth [m],plasticity_index [%],density [t/m3],control [%]\n2,12,1.65,17.5\n3,,,9")
            .assertValue("collapse_p_greatest", 19 * 0.66, 1e-9, "%")
            .assertValue("Q_total", 0.0652, 1e-9, "m3");
    assertArrayEquals(
        new double[] {19 * 0.66, 18 * 0.37 * 1.7}, test.column("pressures", "collapse_p"), 1e-9);
    assertArrayEquals(
        new double[] {19 * 0.33, 18 * 0.37 * 0.7}, test.column("pressures", "collapse_1"), 1e-9);
    assertArrayEquals(new double[] {0.5}, test.column("profile", "control_difference"), 1e-9);
  }

  @Test
  void aMistypedHorizonIsNoticed() {
    run("a,2", pit("1 2") + "\ntable,horizons\ndepth [m],plasticity_index [%]\n2.5,12")
        .assertFinding(Severity.WARNING, "neither pushes nor a block");
    run("a,2", pit("1 2") + "\ntable,horizons\ndepth [m],plasticity_index [%]\n2,12\n2,8")
        .assertFinding(Severity.ERROR, "two rows for 2 m");
  }

  @Test
  void depthAndConeAreWrittenOnce() {
    String first = "depth [m]," + HEADING + "1,natural,2,40\n,natural,,44\n,saturated,5,30\n";
    String second = ",natural,2,30\n,saturated,2,15\n";
    assertArrayEquals(
        new double[] {3.5, 2}, run("a,2", first + "2" + second).column("profile", "K"), 1e-9);
    run("a,2", first + second)
        .assertNoResult("K")
        .assertFinding(Severity.ERROR, "(depth) is needed");
  }

  @Test
  void pushesPastTheTenthAreAllPrinted() {
    assertArrayEquals(
        new double[] {42, 53, 30},
        run("a,2", USUAL + "natural,2,53")
            .assertValue("R_natural", 21.5, 1e-9, "kgf/cm2")
            .column("journal", "R1"),
        1e-9);
  }

  @Test
  void survivesSpoiltSheets() {
    Robustness.check(
        BENCH,
        sheet(
            "a,2.3;K_min,1;K_max,5;plasticity_index [%],12;pressure [MPa],0.2;dial_zero [mm],1;"
                + SOIL,
            dials("2.2 2.3", "1.5 1.6") + CURVE));
    Robustness.check(
        BENCH,
        sheet(
            "region,middle-dnieper;design_stage,working;footing_width [m],2;column_load [tf],50;result_depth [m],1;division [kgf],0.4;capacity [kgf],100;"
                + SOIL,
            "depth [m],"
                + HEADING
                + """
        1,natural,2,40
        ,saturated,2,20
        2,natural,2,40
        ,saturated,5,30

        table,horizons
        depth [m],date,soil_name,plasticity_index [%],C,p0 [MPa],delay [min],control [%]
        1,2026-04-20,loam,12,0.37,0.03,5,2
        3,2026-04-21,loam,12,0.37,0.03,5,3
        """));
  }
}
