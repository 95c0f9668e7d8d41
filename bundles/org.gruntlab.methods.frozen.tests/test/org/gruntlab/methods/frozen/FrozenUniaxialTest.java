package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of 6.3 and appendix Ф, worked by hand unless a comment says otherwise. */
class FrozenUniaxialTest {
  private static final String BARE =
      "method,frozen-uniaxial\ndiameter [mm],71.4\nheight [mm],140\n";
  private static final String HEAD = BARE + "\nstage,stress [MPa],stage_time [h],shortening [mm]\n";
  private static final String QUICK =
      BARE
          + "\nfailure_force [kN],failure,final_diameter_1 [mm],final_diameter_2 [mm],final_diameter_3 [mm]\n";

  /**
   * The gains at 1, 8 and 24 h are (0.186, 0.254, 0.300), (0.257, 0.350, 0.413), (0.292, 0.399,
   * 0.471).
   */
  private static final String DECAYING =
      HEAD
          + """
      1,0.2,1,0.186
      1,0.2,8,0.254
      1,0.2,24,0.300
      2,0.4,1,0.557
      2,0.4,8,0.650
      2,0.4,24,0.713
      3,0.6,1,1.005
      3,0.6,8,1.112
      3,0.6,24,1.184
      """;

  private static final String CREEPING = DECAYING + stage("4,0.8", 1.184, 0.05);

  /** Strain rates of 1, 3, 5 and 12 × 10⁻⁵ per hour. */
  private static final String FLOWING =
      Sheets.edit(
          HEAD
              + stage("1,0.2", 0, 0.0014)
              + stage("2,0.3", 0.1, 0.0042)
              + stage("3,0.4", 0.3, 0.007)
              + stage("4,0.5", 0.6, 0.0168),
          "mode,viscosity");

  private static String stage(String prefix, double start, double rate) {
    return Sheets.stage(prefix, start, rate, 1, 12, 18, 24);
  }

  @Test
  void theQuickStrengthTakesTheInitialOrTheFinalArea() {
    Sheets.BENCH
        .run(QUICK + "12,brittle,80,80,80\n")
        .assertText("R_oc", "2.997")
        .assertNoFinding(Severity.ERROR);
    Sheets.BENCH.run(QUICK + "12,plastic,79,80,81\n").assertText("R_oc", "2.387");
    Sheets.BENCH.run(QUICK + "12,brittle\n12,plastic,80\n").assertText("R_oc", "2.692");
    Sheets.BENCH
        .run(QUICK + "12,plastic\n")
        .assertNoResult("R_oc")
        .assertFinding(Severity.ERROR, "final_diameter_1");
    Sheets.BENCH
        .run(QUICK + "12,plastic,8\n")
        .assertNoResult("R_oc")
        .assertFinding(Severity.ERROR, "less than the initial");
  }

  @Test
  void theLoadsAreOfferedOnceTheStepIsEntered() {
    Sheets.assertProgramme(Sheets.BENCH.run(BARE), "are lost");
    Checked test =
        Sheets.run(
                BARE,
                "stress_step [MPa],0.3; soil,loam; ice_content [1],0.1; temperature [degC],-5")
            .assertText("F_1", "1.201");
    Sheets.assertProgramme(test, "1.201; 2.402");
    Sheets.assertProgramme(test, "1.375 MPa");
  }

  @Test
  void theTopUpFollowsTheDiameter() {
    Checked test =
        Sheets.BENCH.run(
            BARE + "\nstress [MPa],stage_time [h],shortening [mm],widening [mm]\n0.3,24,10,2.2\n");
    assertEquals(List.of("1.201"), test.words("stages", "force"));
    assertEquals(List.of("0.075"), test.words("stages", "top_up"));
  }

  @Test
  void anUnmeasuredDiameterIsEstimatedButNeverShrinks() {
    // ε = 0.01 and 0.1: d = d0 and 1.059·d0, so the second force gives 10 × 2.4/44.9034.
    Checked test =
        Sheets.BENCH.run(
            BARE
                + "\nstage,force [kN],stage_time [h],shortening [mm]\n1,1.2,1,1.4\n1,1.3,24,14\n2,2.4,24,15\n");
    assertArrayEquals(
        new double[] {40.0393, 44.9034}, Arrays.copyOf(test.column("readings", "area"), 2), 1e-3);
    assertArrayEquals(new double[] {0.29971, 0.53448}, test.column("stages", "stress"), 1e-5);
  }

  @Test
  void deformabilityNeedsNoFailure() {
    Checked test =
        Sheets.BENCH
            .run(DECAYING)
            .assertText("alpha", "0.150")
            .assertText("E_0", "119.7")
            .assertText("E", "17.1")
            .assertText("m", "0.800")
            .assertValue("A_0", 39.98, 0.005, "MPa")
            .assertText("A", "8.41")
            .assertNoResult("R_c")
            .assertNoResult("nu")
            .assertFinding(Severity.ERROR, "no stage reaches non-decaying creep");
    assertEquals((0.254 + 0.350 + 0.399) / 140, test.column("creep", "strain_sum")[7], 1e-12);
  }

  @Test
  void theStageOfCreepGivesTheStrengthAndStaysOutOfTheFit() {
    Checked test =
        Sheets.BENCH
            .run(CREEPING)
            .assertValue("R_c", 0.36, 1e-12, "MPa")
            .assertText("E_0", "119.7")
            .assertFinding(Severity.INFO, "confirm");
    assertEquals(List.of("0.360"), test.words("creep_results", "R_c"));
    Sheets.BENCH
        .run(CREEPING + "\ntable,stages\nstage,creep\n3,steady\n")
        .assertValue("R_c", 0.24, 1e-12, "MPa")
        .assertFinding(Severity.INFO, "the operator classed");
    Sheets.BENCH
        .run(HEAD + stage("1,0.2", 0, 0.05))
        .assertNoResult("R_c")
        .assertNoResult("E")
        .assertFinding(Severity.ERROR, "first stage already creeps");
    Sheets.run(CREEPING, "-3,0.6,[18],")
        .assertNoResult("R_c")
        .assertFinding(Severity.ERROR, "too few readings");
  }

  @Test
  void aTimeThatOneStageMissesByFarStaysOutOfTheFit() {
    // A chord from 1 to 24 h would understate the strain at 8 h.
    Checked test = Sheets.run(DECAYING, "-2,0.4,8,");
    assertArrayEquals(new double[] {1, 24, 1, 24, 1, 24}, test.column("creep", "stage_time"));
  }

  @Test
  void aStatedDeformationThatDoesNotBeginAtZeroIsDoubted() {
    String head = BARE + "\nstress [MPa],stage_time [h],shortening [mm],widening [mm]\n";
    Sheets.BENCH
        .run(head + "0.2,0,0,1\n0.2,24,2,1.2\n")
        .assertFinding(Severity.WARNING, "(widening) is 1 mm at time 0");
    Sheets.BENCH
        .run(head + "0.2,0,1,0\n0.2,24,2,0.2\n")
        .assertFinding(Severity.WARNING, "(shortening) is 1 mm at time 0");
  }

  @Test
  void theFitAndTheServiceLifeAreTheOperators() {
    // From 8 h on, α is the mean of ln(0.300/0.254), ln(0.713/0.604) and ln(1.184/1.003), over ln
    // 3.
    Sheets.run(DECAYING, "fit_from [h],8")
        .assertValue("alpha", 0.151179, 1e-5, "1")
        .assertFinding(Severity.INFO, "set by the operator");
    Checked day = Sheets.run(DECAYING, "service_life [h],100");
    assertEquals(119.7 / Math.pow(100, 0.15), day.value("E", "MPa"), 0.1);
  }

  @Test
  void unitsClocksAndNumberedStagesDoNotMatter() {
    String sheet =
        """
        method,frozen-uniaxial
        diameter [cm],7.14
        height [cm],14

        force [N],elapsed [min],gauge_1 [cm]
        0,0,0.1
        800.79,60,0.1186
        800.79,480,0.1254
        800.79,1440,0.13
        1601.57,1500,0.1557
        1601.57,1920,0.165
        1601.57,2880,0.1713
        2402.36,2940,0.2005
        2402.36,3360,0.2112
        2402.36,4320,0.2184
        """;
    Checked usual = Sheets.BENCH.run(DECAYING);
    for (Checked other :
        List.of(
            Sheets.BENCH.run(sheet),
            Sheets.run(DECAYING, "stress_step [kPa],200; (\\d),0.\\d,=>$1,,"))) {
      other
          .assertValue("E", usual.value("E", "MPa"), 1e-3, "MPa")
          .assertValue("A", usual.value("A", "MPa"), 1e-3, "MPa");
    }
  }

  @Test
  void theLateralRatioNeedsToKnowWhatTheGaugesMeasure() {
    // ε = 0.01, 0.02; as diameters ε_x = 0.001, 0.003, so ν = 7/50.
    String sheet =
        BARE
            + "\nstage,stress [MPa],stage_time [h],shortening [mm],lateral_1 [mm],lateral_2 [mm]\n1,0.2,0,0,1,2\n1,0.2,24,1.4,1.0614,2.0814\n2,0.4,24,2.8,1.2142,2.2142\n";
    Sheets.run(sheet, "lateral_gauges,diameter").assertValue("nu", 0.14, 1e-9, "1");
    Sheets.run(sheet, "lateral_gauges,radius").assertValue("nu", 0.28, 1e-9, "1");
    Sheets.BENCH.run(sheet).assertNoResult("nu").assertFinding(Severity.ERROR, "lateral_gauges");
  }

  @ParameterizedTest
  @CsvSource({
    "1 1.004 1.006 1.008 1.01, stable",
    "1 1.6 1.75 1.9 2.1, decaying",
    "1 1.6 1.8 2 2.2, steady",
    "1 1.6 1.8 2.1 2.6, accelerating",
    "1 1.6 1.7 2 2.2, 'non-decaying, uneven'"
  })
  void aStageIsClassedByItsLastRates(String millimetres, String kind) {
    int[] hours = {12, 18, 20, 22, 24};
    String[] values = millimetres.split(" ");
    String rows =
        IntStream.range(0, hours.length)
            .mapToObj(i -> "1,0.2," + hours[i] + "," + values[i] + "\n")
            .collect(Collectors.joining());
    assertEquals(List.of(kind), Sheets.BENCH.run(HEAD + rows).words("stages", "creep"));
  }

  @Test
  void theViscosityIsThatOfTheStraightPart() {
    Sheets.BENCH
        .run(FLOWING)
        .assertValue("sigma_A", 0.15, 1e-9, "MPa")
        .assertValue("sigma_B", 0.4, 1e-9, "MPa")
        .assertText("eta", "5000")
        .assertFinding(Severity.INFO, "1 was used");
    Sheets.run(FLOWING, "viscosity_factor,0.5").assertText("eta", "2500");
    // Through all four points the slope is 3.5 × 10⁻⁴.
    Sheets.run(FLOWING, "linear_to [MPa],0.49")
        .assertText("eta", "2860")
        .assertFinding(Severity.INFO, "0.5 MPa");
    Sheets.BENCH
        .run(Sheets.edit(FLOWING, "-4,") + stage("4,0.5", 0.6, 0.0105))
        .assertValue("sigma_B", 0.5, 1e-9, "MPa");
    Sheets.run(FLOWING, "-[34],")
        .assertNoResult("eta")
        .assertFinding(Severity.ERROR, "three stages");
  }

  @Test
  void theOperatorMayMoveTheSteadyStretch() {
    String sheet =
        HEAD
            + "1,0.2,1,0.1\n1,0.2,12,1\n1,0.2,18,1.06\n1,0.2,24,1.18\n\ntable,stages\nstage,creep,steady_from [h]\n1,steady,";
    assertEquals(0.02, Sheets.BENCH.run(sheet + "17\n").column("stages", "rate")[0], 1e-12);
    Sheets.BENCH.run(sheet + "30\n").assertFinding(Severity.ERROR, "no steady stretch");
  }

  @Test
  void aLoggersReadingsAreThinned() {
    // Each stage adds 0.2·t^0.2 mm, so α = 0.2 and E0 = 0.2 × 140/0.2.
    StringBuilder sheet = new StringBuilder(HEAD);
    for (int stage = 1; stage <= 2; stage++) {
      for (int minute = 1; minute <= 1440; minute++) {
        double shortening = 0.2 * ((stage - 1) * Math.pow(24, 0.2) + Math.pow(minute / 60.0, 0.2));
        sheet.append(stage + "," + 0.2 * stage + "," + minute / 60.0 + "," + shortening + "\n");
      }
    }
    Checked test =
        Sheets.BENCH
            .run(sheet.toString())
            .assertValue("alpha", 0.2, 1e-9, "1")
            .assertValue("E_0", 140, 1e-6, "MPa")
            .assertKept("6.3.5.7");
    assertTrue(test.column("creep", "strain").length < 60);
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.edit(
            CREEPING,
            "(stage,.*)=>$1,widening [mm]; (\\d,.*,([\\d.]+))$=>$1,$2; stress_step [MPa],0.2; fit_to [h],24"));
    Robustness.check(Sheets.BENCH, FLOWING + "\ntable,stages\nstage,steady_from [h]\n1,12\n");
    Robustness.check(Sheets.BENCH, QUICK + "12,plastic,79,80,81\n");
  }
}
