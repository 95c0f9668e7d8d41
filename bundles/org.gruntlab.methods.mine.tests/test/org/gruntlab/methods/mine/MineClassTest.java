package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.code;
import static org.gruntlab.methods.mine.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Point;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are the source's examples and appendices, recomputed, unless a comment works
 * them.
 */
class MineClassTest {
  private static final String SITE =
      "method,mine-class; radius [m],2.5; cover [m],400; unit_weight [tf/m3],2.5; lateral_ratio,0.5; behaviour,brittle;";
  private static final String CHAIN =
      SITE + "R_c [tf/m2],5000; long_term_factor,0.5; weakening,0.7";
  private static final String MASS = SITE + "R_cm [tf/m2],1750";
  private static final String YIELDING =
      CHAIN + "; G [tf/m2],100000; creep_factor,1.2; crack_opening [mm],1; block_volume [m3],0.008";
  private static final String LAYERED =
      SITE + "layered,yes; R_cm [tf/m2],2200; R_cm_min [tf/m2],1600; dip [deg],0";

  private static String ellipse(double aspect) {
    return "radius; shape,ellipse; half_span [m],2; height [m]," + 4 * aspect + ";";
  }

  @Test
  void t3TheStabilityCoefficientOfACircle() {
    run(CHAIN, "cover [m],2000")
        .assertValue("n_1", 7.143, 1e-3, "1")
        .assertValue("K_sigma", 2.5, 1e-12, "1");
  }

  @ParameterizedTest
  @CsvSource({
    "200, 0.714, I, no-load",
    "400, 1.429, II, given-load",
    "600, 2.143, III, joint-action"
  })
  void t14TheWholeChain(int depth, double n1, String supportClass, String regime) {
    Checked test =
        run(CHAIN, "cover [m]," + depth)
            .assertValue("n_1", n1, 1e-3, "1")
            .assertValue("H_lim", 466.7, 0.05, "m")
            .assertNoFinding(Severity.WARNING);
    assertEquals(supportClass, code(test, "class"));
    assertEquals(supportClass, code(test, "supports"));
    assertEquals(regime, code(test, "regime"));
  }

  @Test
  void t14TheArchAndItsLoad() {
    Checked test =
        run(CHAIN, "")
            .assertValue("C", 1.6, 1e-9, "1")
            .assertValue("load", 3.75, 1e-9, "tf/m2")
            .assertKept("табл. 4")
            .assertNotChecked("(123)")
            .assertFinding(Severity.INFO, "Class II holds only if");
    double top =
        Sheets.plot(test, "working").series().getFirst().points().stream()
            .mapToDouble(Point::y)
            .max()
            .orElseThrow();
    assertEquals(4, top, 1e-9);
    assertEquals(
        "36.8 kPa (3.75 tf/m²)",
        test.outcome().result("load").orElseThrow().textWithUnit().english());
  }

  @Test
  void siUnitsAndPoissonsRatioGiveTheSame() {
    run(
            CHAIN,
            "unit_weight; density [kg/m3],2500; R_c [MPa],49.03325; radius [cm],250; lateral_ratio; poisson,0.333333333333")
        .assertValue("load", 3.75, 1e-8, "tf/m2");
  }

  @Test
  void t7StressRoundAnEllipse() {
    assertArrayEquals(
        new double[] {2.239, 2.16, 1.92, 1.55, 1.14, 0.79, 0.65},
        run(MASS, ellipse(1.15)).column("contour", "concentration"),
        0.01);
    assertArrayEquals(
        new double[] {0.67, 0.71, 0.85, 1.20, 2.00, 3.91, 6.00},
        run(MASS, ellipse(3) + "lateral_ratio,1").column("contour", "concentration"),
        0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "1000,200,0.5,1.333",
    "1250,300,0.5,1.714",
    "3250,700,0.7,1.284",
    "1500,500,0.8,2.0",
    "4500,1000,1,1.111",
    "3250,500,0.7,0.870",
    "4500,500,0.8,0.588"
  })
  void t8TheArchOfAppendices4And5(int strength, int depth, String lambda, double aspect) {
    run(MASS, "R_cm [tf/m2],%d; cover [m],%d; lateral_ratio,%s".formatted(strength, depth, lambda))
        .assertValue("C", aspect, 1e-3, "1");
  }

  /** Each specimen has the law's own initial strength, β/ln(1/B). */
  @ParameterizedTest
  @CsvSource({
    "clay, 998.2245, 2.41, 6.58, 10.40",
    "coal, 1797.751, 1.05, 1.27, 1.37",
    "limestone, 5602.707, 0.29, 0.35, 0.38",
    "siltstone, 7560.969, 0.21, 0.29, 0.32"
  })
  void t8TheArchGrowsWithTime(
      String rock, String initial, double atOnce, double after100, double after2400) {
    String base =
        SITE
            + "cover [m],300; weakening,1; long_term_rock,%s; R_c [tf/m2],%s; R_pm [tf/m2],300"
                .formatted(rock, initial);
    run(base, "service_life [day],0").assertValue("C", atOnce, 0.006, "1");
    run(base, "service_life [day],100").assertValue("C", after100, 0.006, "1");
    run(base, "service_life [day],2400").assertValue("C", after2400, 0.01, "1");
  }

  @ParameterizedTest
  @CsvSource({"0.5, 138.5, 392.5, 266.7", "0.8, 115.4, 327.1, 222.2", "1, 103.8, 294.4, 200"})
  void t8TheLimitDepth(String lambda, double clay, double coal, double shortTerm) {
    String aged = SITE + "weakening,1; service_life [day],2400; lateral_ratio," + lambda;
    run(aged, "long_term_rock,clay; R_c [tf/m2],998.2245").assertValue("H_lim", clay, 0.1, "m");
    run(aged, "long_term_rock,coal; R_c [tf/m2],1797.751").assertValue("H_lim", coal, 0.1, "m");
    run(MASS, "R_cm [tf/m2],1000; lateral_ratio," + lambda)
        .assertValue("H_lim", shortTerm, 0.05, "m");
  }

  @ParameterizedTest
  @CsvSource({"1250,300,0.5,4.46", "1500,400,0.5,6.25", "4500,1000,0.5,3.37"})
  void t8TheLoadsOfAppendix13(int strength, int depth, String lambda, double load) {
    run(MASS, "R_cm [tf/m2],%d; cover [m],%d; lateral_ratio,%s".formatted(strength, depth, lambda))
        .assertValue("load", load, 0.006, "tf/m2");
  }

  @Test
  void t8NoLoadIsGivenPastTheLimitOfTheArch() {
    // The source prints γ·R_0·(C − 1) = 2.69 here, although C = 1.429 is above 1/λ = 1.25.
    Checked test =
        run(MASS, "R_cm [tf/m2],2000; cover [m],500; lateral_ratio,0.8")
            .assertValue("C", 1 + 2.68 / 6.25, 1e-3, "1")
            .assertNoResult("load");
    assertEquals("III", code(test, "class"));
    assertEquals(6, test.column("survey", "survey_most").length);
  }

  @ParameterizedTest
  @CsvSource({"0, 2.40", "1, 2.42", "2, 2.51", "3, 2.82"})
  void t9TheCorrectedAppendix9(int row, double aspect) {
    assertEquals(
        1,
        run(MASS, ellipse(aspect) + "R_cm [tf/m2],1000; cover [m],300")
            .column("contour", "stress_ratio")[row],
        0.002);
  }

  @Test
  void t9LimitDepthsRoundALayeredContour() {
    // The source's parabola has its vertex at 65°, not 64°, which moves a depth by under 1 m.
    String rock = "R_cm [tf/m2],1000; R_cm_min [tf/m2],663; cover [m],100; lateral_ratio,1";
    double[] ratios =
        run(LAYERED, rock).assertValue("H_lim", 133, 0.5, "m").column("contour", "stress_ratio");
    assertArrayEquals(
        new double[] {200, 152, 133, 143},
        new double[] {100 / ratios[0], 100 / ratios[2], 100 / ratios[4], 100 / ratios[6]},
        1);
    // Upright beds at the wall of the ellipse C = 1/λ; this R_min gives 713 along the beds.
    double wall =
        run(
                LAYERED,
                ellipse(2)
                    + "R_cm [tf/m2],1000; R_cm_min [tf/m2],656.3; cover [m],100; dip [deg],90")
            .column("contour", "stress_ratio")[0];
    assertEquals(190, 100 / wall, 0.5);
  }

  /** From a separate script that finds ψ from the tangent's direction, at 3600 points. */
  @ParameterizedTest
  @CsvSource({"0, 1.21228, 1.31121", "30, 1.44900, 1.68808", "90, 1.49454, 1.74792"})
  void layeredRockIsScannedAllRound(int dip, double n1, double aspect) {
    run(LAYERED, "dip [deg]," + dip)
        .assertValue("n_1", n1, 1e-4, "1")
        .assertValue("C", aspect, 1e-4, "1")
        .assertValue("H_lim", 1600 / 3.75, 1e-9, "m");
  }

  @Test
  void anArchBetweenTwoFailingEllipsesIsFound() {
    // The same script: the worst ratio is 1.04 at C = 1.3, 0.999 at 1.4 and 1.014 at 2.
    run(LAYERED, "R_cm_min [tf/m2],1480")
        .assertValue("C", 1.398, 0.003, "1")
        .assertFinding(Severity.WARNING, "Check class III too");
  }

  @ParameterizedTest
  @CsvSource({"1, 0.01, 8.5", "1, 0.005, 10.8", "0.5, 0.01, 4.2", "0.5, 0.005, 5.3"})
  void t10Loosening(String crack, String block, double centimetres) {
    run(
            YIELDING,
            "radius [m],2; zone_radius [m],4; crack_opening [mm],%s; block_volume [m3],%s"
                .formatted(crack, block))
        .assertValue("U_l", centimetres, 0.05, "cm")
        .assertFinding(Severity.INFO, "in place of a computed value");
  }

  @Test
  void t10TheGainInVolume() {
    run(YIELDING, "block_volume [m3],0.01").assertValue("volume_gain", 2.785, 5e-4, "%");
  }

  @Test
  void theYieldDecidesBetweenClassesIiAndIii() {
    // U_ep = 1.2·1000·2.5/200000 = 15 mm; ε = 0.03; U_l = 2.5·(1 − √(1 − 0.6·0.03)) = 22.60 mm.
    Checked enough =
        run(YIELDING, "support_yield [mm],38")
            .assertValue("yield_needed", 37.602, 1e-3, "mm")
            .assertKept("(123)");
    assertEquals("II", code(enough, "class"));
    Checked stiff =
        run(YIELDING, "support_yield [mm],37")
            .assertBroken("(123)")
            .assertNoResult("load")
            .assertFinding(Severity.INFO, "yields too little");
    assertEquals("III", code(stiff, "class"));
    run(YIELDING, "").assertNotChecked("(123)").assertFinding(Severity.INFO, "more than 37.6 mm");
    run(YIELDING, "support_yield [mm],38; block_volume")
        .assertNotChecked("(123)")
        .assertNoResult("yield_needed")
        .assertValue("U_ep", 15, 1e-9, "mm");
    run(CHAIN, "support_yield [mm],30; U_ep [mm],10; U_l [mm],20").assertBroken("(123)");
  }

  @Test
  void classOneNeedsOnlyTheElasticYield() {
    run(YIELDING, "cover [m],200; support_yield [mm],7.5")
        .assertKept("(123)")
        .assertValue("load", 1, 1e-12, "tf/m2");
    run(YIELDING, "cover [m],200; support_yield [mm],7").assertBroken("(123)");
  }

  @Test
  void tensionInTheCrownMakesAnArchToo() {
    // C_0 = 0.5, λ = 0.25: the crown has −0.5·γH = −125; C_t = (187.5 − 25)/125; P = 2.5·2·0.8.
    String flat = ellipse(0.5) + "cover [m],100; lateral_ratio,0.25;";
    Checked torn =
        run(MASS, flat + "R_pm [tf/m2],25")
            .assertValue("C", 1.3, 1e-9, "1")
            .assertValue("load", 4, 1e-9, "tf/m2");
    assertEquals("II", code(torn, "class"));
    assertEquals("I", code(run(MASS, flat + "R_pm [tf/m2],125"), "class"));
    run(MASS, flat)
        .assertNoResult("class")
        .assertFinding(Severity.ERROR, "depends on its tensile strength");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      behaviour,loose; R_cm                 | V   | the ground is loose
      behaviour,plastic; creep_decays,yes   | IV  | its creep decays
      behaviour,plastic; creep_decays,no    | VI  | does not decay
      behaviour,viscous                     | VI  | is viscous
      behaviour,viscous; cover [m],280      | I   | neither crushed nor torn
      R_cm [tf/m2],500                      | III | no natural arch
      radius; shape,arched; half_span [m],1; height [m],6 | III | no natural arch
      radius; shape,rectangle; half_span [m],2; height [m],3 | II | corners
      """)
  void eachClassNamesItsTest(String changes, String supportClass, String words) {
    assertEquals(
        supportClass,
        code(
            run(MASS, changes).assertFinding(Severity.INFO, words).assertNoFinding(Severity.ERROR),
            "class"));
  }

  @Test
  void anEnteredLoadIsSetAgainstItsClass() {
    run(MASS, "behaviour,viscous; load [tf/m2],60")
        .assertKept("табл. 4")
        .assertValue("load_usual_min", 20, 1e-9, "tf/m2");
    run(MASS, "behaviour,viscous; load [tf/m2],19").assertBroken("табл. 4");
    run(MASS, "behaviour,viscous").assertNotChecked("табл. 4").assertNoResult("load");
    run(MASS, "load [kPa],50")
        .assertValue("load", 50, 1e-9, "kPa")
        .assertFinding(Severity.INFO, "in place of a computed value");
  }

  @Test
  void measuredStressesStandInForGravity() {
    // n_2 = (1200 + 300)/1750.
    run(MASS, "lateral_ratio; sigma_z [tf/m2],1200; sigma_x [tf/m2],300")
        .assertValue("sigma_wall", 3300, 1e-6, "tf/m2")
        .assertValue("H_lim", 400 * 1750 / 1500.0, 1e-6, "m");
    run(MASS, "lateral_ratio; sigma_x [tf/m2],2000")
        .assertValue("sigma_crown", 5000, 1e-6, "tf/m2")
        .assertNoResult("class")
        .assertNoResult("n_1")
        .assertFinding(Severity.WARNING, "only the contour stresses");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      R_p [tf/m2],5000       | ERROR   | must be less than the compressive
      weakening,1.2          | ERROR   | is not possible
      long_term_factor       | ERROR   | 1 for short-term strength
      behaviour              | ERROR   | behaviour
      behaviour,plastic      | ERROR   | creep_decays
      layered,yes; R_min [tf/m2],3000 | ERROR | dip
      R_cm [tf/m2],6000      | ERROR   | cannot exceed
      U_ep [mm],5; zone_radius [m],2 | ERROR | cannot be smaller
      U_ep [mm],5; crack_opening [mm],90; block_volume [m3],0.008 | ERROR | close the working
      R_cm [tf/m2],1750      | WARNING | (weakening) is not used
      long_term_rock,coal    | WARNING | (long_term_rock) is not used
      dip [deg],30           | WARNING | does not belong to the chosen scheme
      unit_weight [kN/m3],2.5 | WARNING | unlike any rock
      """)
  void slipsAreNamed(String changes, Severity severity, String words) {
    run(CHAIN, changes).assertFinding(severity, words);
  }

  @Test
  void survivesSpoiledSheets() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(YIELDING, "support_yield [mm],50; R_p [tf/m2],400; tension_weakening,0.01"));
    Robustness.check(
        Sheets.BENCH, Sheets.sheet(LAYERED, "radius; shape,arched; half_span [m],2; height [m],4"));
  }
}
