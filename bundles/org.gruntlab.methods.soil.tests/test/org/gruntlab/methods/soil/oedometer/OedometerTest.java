package org.gruntlab.methods.soil.oedometer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.soil.compression.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are worked by hand, with h = 25 mm and e_0 = 0.8. */
class OedometerTest {
  private static final String LOAM = "height [mm],25;e0,0.8;soil,loam";
  private static final String HEADING = "pressure [MPa],settlement [mm];";
  private static final String TWO_STEPS = HEADING + "0.1,0.5;0.2,0.8";
  private static final String TWO_LOOPS =
      TWO_STEPS + ";0.1,0.75;0.2,0.85;0.4,1.25;0,1;0.1,1.05;0.2,1.1;0.4,1.3;0.8,2";
  private static final String FINE =
      HEADING + "0.0025,0.05;0.005,0.125;0.0075,0.15;0.01,0.3;0.025,0.6";

  /** The second step is Terzaghi's curve for c_v = 0.05 cm²/min in a specimen of 25 mm. */
  private static final String TIMED =
      "pressure [MPa],time [min],settlement [um];0.1,1440,1000;0.2,0.25,1071;,0.5,1092;,1,1122;,2,1164;,5,1248;"
          + ",10,1339;,20,1440;,30,1484;,60,1517;,120,1528;,240,1535;,480,1543;,1440,1555";

  static Checked run(String fields, String readings) {
    return Sheets.BENCH.run(Sheets.sheet("oedometer", fields, readings));
  }

  @Test
  void twoStepsGiveTheModuli() {
    run(LOAM, TWO_STEPS)
        .assertText("m0", "0.216")
        .assertText("E_oed", "8.3")
        .assertText("E_k", "5.0")
        .assertValue("m_v", 0.12 / 0.98, 1e-12, "1/MPa")
        .assertNoResult("p_str")
        .assertNoResult("E_oed_reload");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "soil,sand|0.8",
        "soil,sandy-loam|0.7",
        "soil,clay|0.4",
        "soil,clay;poisson,0.25|0.8333333",
        "poisson,0.25;beta,0.5|0.5"
      })
  void betaComesFromTheBestSource(String fields, double beta) {
    run("height [mm],25;" + fields, TWO_STEPS).assertValue("E_k", beta * 25 / 3, 1e-6, "MPa");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p_from [MPa],0;p_to [MPa],0.2|6.25",
        "p_from [kPa],50;p_to [kPa],150|6.25",
        "p_from [MPa],0.2;p_to [MPa],0.4|12.5",
        "p_from [MPa],0.1;p_to [MPa],0.4|10",
        "p_from [MPa],0.4;p_to [MPa],0.81|14.2857143"
      })
  void theRangeIsChosen(String range, double modulus) {
    run(LOAM + ";" + range, TWO_LOOPS).assertValue("E_oed", modulus, 1e-6, "MPa");
  }

  @Test
  void aCurveThatMissesTheCustomaryRangeIsTakenWhole() {
    run(LOAM, HEADING + "0.025,0.2;0.05,0.25")
        .assertValue("E_oed", 5, 1e-9, "MPa")
        .assertValue("p_to", 0.05, 0, "MPa");
  }

  @Test
  void eachLoopHasItsModuli() {
    Checked test =
        run(LOAM, TWO_LOOPS)
            .assertValue("E_oed", 25.0 / 3, 1e-9, "MPa")
            .assertValue("E_oed_reload", 25, 1e-9, "MPa")
            .assertValue("m0_reload", 0.072, 1e-12, "1/MPa")
            .assertValue("E_k_reload", 15, 1e-9, "MPa")
            .assertValue("C_r", 0.0036 / Math.log10(2), 1e-12, "1");
    assertArrayEquals(new double[] {25, 50}, test.column("loops", "E_oed"), 1e-9);
    assertArrayEquals(
        new double[] {5, 25.0 / 3, 50, 25, 12.5, 40, 50, 50, 25, 100.0 / 7},
        test.column("steps", "E_oed"),
        1e-9);
    assertEquals(
        "ffurfurrrf",
        test.words("steps", "branch").stream()
            .map(branch -> branch.substring(0, 1))
            .collect(Collectors.joining()));
    run(LOAM + ";reload_from [MPa],0;reload_to [MPa],0.4", TWO_LOOPS)
        .assertValue("E_oed_reload", 100.0 / 3, 1e-9, "MPa");
  }

  @Test
  void aRigThatOvershootsItsFormerPeakIsStillReloading() {
    run(LOAM, TWO_STEPS + ";0.1,0.75;0.201,0.851").assertValue("E_oed_reload", 25, 1e-9, "MPa");
  }

  @Test
  void structuralStrengthIsTheFirstPressurePastTheOnset() {
    Checked test =
        run(LOAM + ";saturated,yes;saturation [1],0.991", FINE)
            .assertValue("p_str", 0.0075, 0, "MPa")
            .assertValue("eps_h", 0.004, 1e-12, "1")
            .assertValue("p_str_corrected", 0.01, 0, "MPa");
    assertArrayEquals(new double[] {0.0075}, test.column("readings", "p_str"));
    run(LOAM + ";structural_strength,yes", TWO_STEPS)
        .assertValue("p_str", 0.1, 0, "MPa")
        .assertFinding(Severity.INFO, "upper bound");
    run("height [mm],25;soil,sand", FINE).assertNoResult("p_str");
  }

  @Test
  void aTimedStepGivesItsConsolidation() {
    Checked test =
        run("height [mm],26;drainage,two-way", TIMED)
            .assertText("cv_root_time", "0.0519")
            .assertText("cv_log_time", "0.0523")
            .assertValue("c_alpha", 0.00103 * 25 / 26, 5e-6, "1")
            .assertValue("cv_pressure", 0.2, 0, "MPa");
    assertEquals(0.071, test.column("root_time", "step_settlement")[0], 1e-12);
    assertEquals(1.071, test.column("root_time", "net_settlement")[0], 1e-12);
    run("height [mm],26", TIMED + ";;table,constructions;stage,tail_from [min];2,480;7,480")
        .assertValue("c_alpha", 0.012 / 26 / Math.log10(3), 1e-12, "1")
        .assertFinding(Severity.WARNING, "no step 7");
  }

  @Test
  void timeMayRunFromTheStartOfTheTest() {
    String readings =
        "pressure [MPa],elapsed [min],settlement [um];0.1,1000,1000;0.2,1000.25,1071;,1000.5,1092;,1001,1122;,1002,1164;,1005,1248;"
            + ",1010,1339;,1020,1440;,1030,1484;,1060,1517;,1120,1528;,1240,1535;,1480,1543;,2440,1555";
    run("height [mm],26;drainage,two-way", readings).assertText("cv_root_time", "0.0519");
    run(
            "height [mm],26;drainage,two-way",
            readings.replace("0.1,1000,1000;0.2,", "0.1,600,1000;0.2,1000,1000;,"))
        .assertText("cv_root_time", "0.0519");
  }

  @Test
  void aLogThatIsCutOffLosesItsLastStep() {
    String heading = "pressure [MPa],time [s],settlement [mm];";
    run(LOAM, heading + "0.05,12,0.4;,27,0.42")
        .assertNoResult("E_oed")
        .assertFinding(Severity.ERROR, "no complete step");
    run(LOAM, heading + "0.1,9000,0.5;0.2,20,0.6")
        .assertValue("E_oed", 5, 1e-9, "MPa")
        .assertFinding(Severity.WARNING, "cut off");
  }

  @Test
  void aLaboratorysOwnValuesAreCompared() {
    String readings =
        "pressure [kPa],start_void_ratio,void_ratio,lab_m_v [m2/MN];100,0.821,0.766,0.30;200,0.766,0.698,0.39;100,0.698,0.715,";
    Checked test = run("soil,clay;own_programme,yes", readings + "0.10");
    assertArrayEquals(
        new double[] {0.55 / 1.821, 0.68 / 1.766, 0.17 / 1.698},
        test.column("laboratory", "m_v"),
        1e-12);
    assertEquals(
        List.of(),
        test.outcome().findings().stream()
            .filter(finding -> finding.message().english().contains("laboratory reports"))
            .toList());
    run("soil,clay", readings + "0.14").assertFinding(Severity.WARNING, "laboratory reports");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ERROR|outside the curve|E_oed|" + LOAM + ";p_from [MPa],0.1;p_to [MPa],0.3|" + TWO_STEPS,
        "ERROR|must rise|E_oed|" + LOAM + ";p_from [MPa],0.2;p_to [MPa],0.1|" + TWO_STEPS,
        "ERROR|does not compress|E_oed|" + LOAM + "|" + HEADING + "0.1,0.5;0.2,0.5",
        "WARNING|rises as the load grows|m0|" + LOAM + "|" + HEADING + "0.1,0.5;0.2,0.4",
        "ERROR|void ratio comes to|m0|" + LOAM + "|" + HEADING + "0.1,5;0.2,12",
        "ERROR|(e0)|m0|height [mm],25;soil,loam|" + TWO_STEPS,
        "ERROR|needs β|E_k|height [mm],25;soil,organic|" + TWO_STEPS,
        "ERROR|No reloading branch|E_oed_reload|" + LOAM + ";reload_to [MPa],0.8|" + TWO_LOOPS,
        "INFO|no moduli of reloading|E_oed_reload|" + LOAM + "|" + TWO_STEPS + ";0.1,0.75",
        "INFO|no clear bend|p_c_becker|" + LOAM + "|" + TWO_STEPS + ";0.4,1.1;0.8,1.4",
        "ERROR|virgin line must hold|C_c|" + LOAM + ";virgin_from [MPa],0.2|" + TWO_STEPS
      })
  void whatCannotBeHadHasItsReason(
      Severity severity, String words, String result, String fields, String readings) {
    run(fields, readings).assertFinding(severity, words).assertNoResult(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "soil,sand;e0,1|0.005; 0.01; 0.02; 0.04; 0.08 MPa",
        "soil,organic;e0,0.75;p_to [MPa],0.3|0.0125; 0.025; 0.05; 0.1; 0.2; 0.4 MPa",
        "soil,sand;e0,0.59|0.05; 0.1; 0.2; 0.4; 0.8 MPa",
        "soil,loam;liquidity_index,0.5;overburden [MPa],0.4|0.025; 0.05; 0.1; 0.2; 0.4; 0.8 MPa",
        "soil,clay;liquidity_index,0.1|0.1; 0.2; 0.4; 0.8; 1.6 MPa",
        "moistening,1.19|0.02 MPa",
        "moistening,1.2|0.015 MPa",
        "moistening,1.255|0.01 MPa"
      })
  void theProgrammeNeedsNoReadings(String fields, String pressures) {
    assertEquals(
        pressures,
        Sheets.BENCH
            .run(("method,oedometer;" + fields).replace(';', '\n'))
            .words("programme", "prescribed")
            .getFirst());
  }

  @ParameterizedTest
  @ValueSource(strings = {"BH-1-101", "BH-1-102", "BH-2-201"})
  void theDemosBreakNoRule(String sample) {
    Checked test = Sheets.demo(sample + "-oedometer.csv").assertKept("5.4.2.3");
    assertEquals(
        List.of(),
        test.outcome().findings().stream()
            .filter(finding -> finding.severity() == Severity.WARNING)
            .toList());
  }

  @Test
  void spoiledSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "oedometer",
            LOAM
                + ";overburden [MPa],0.05;p_to [MPa],0.2;reload_to [MPa],0.2;bend_at [MPa],0.2;"
                + "virgin_from [MPa],0.4;elastic_to [MPa],0.1;unloading_to [MPa],0.1;structural_strength,yes",
            TWO_LOOPS));
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "oedometer", LOAM + ";saturated,yes;saturation [1],0.98;drainage,two-way", TIMED));
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "oedometer",
            LOAM + ";moistening,1.3",
            "stage,pressure [MPa],elapsed [h],gauge_1 [mm],correction [mm];0,0,0,1,0;1,0.1,9,1.5,0.02;2,0.2,18,1.9,0.03"));
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "oedometer",
            "soil,clay",
            "pressure [kPa],start_void_ratio,void_ratio,lab_m_v [m2/MN];50,0.82,0.81,0.1;100,0.81,0.8,0.1;200,0.8,0.74,0.3;400,0.74,0.67,0.2;100,0.67,0.69,0.04"));
  }
}
