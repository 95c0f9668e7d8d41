package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of 6.2, worked by hand. */
class FreezingShearTest {
  private static final String BARE = "method,freezing-shear\narea [cm2],40\n";
  private static final String HEAD =
      BARE
          + "\nspecimen,stage,normal_stress [MPa],shear_stress [MPa],stage_time [h],displacement [mm]\n";
  private static final String FOUR =
      HEAD
          + stage("1,1,0.1,0.12", 0, 0)
          + stage("1,2,0.1,0.18", 0.05, 0)
          + stage("1,3,0.1,0.24", 0.1, 0.01)
          + stage("1,4,0.1,0.30", 0.51, 0.02);

  private static String stage(String prefix, double start, double rate) {
    return Sheets.stage(prefix, start, rate, 1, 12, 24, 36);
  }

  @Test
  void theQuickTestSetsTheLoads() {
    Checked test =
        Sheets.run(BARE, "failure_force [kN],4.8")
            .assertValue("R_af_o", 1.2, 1e-12, "MPa")
            .assertValue("Q_1", 0.48, 1e-12, "kN")
            .assertValue("delta_Q", 0.24, 1e-12, "kN")
            .assertNoFinding(Severity.WARNING);
    Sheets.assertProgramme(test, "0.480; 0.720; 0.960");
    assertTrue(Trace.lines(test.outcome().results()).toString().contains("the print lacks the 10"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      -2   ¦ soil,clay; pair,soil-material; material,metal                       ¦ 0.308 ¦ 0.08
      -2   ¦ soil,clay; pair,soil-material; material,wood; first_stage_crept,yes ¦ 0.22  ¦ 0.08
      -5   ¦ soil,sand; pair,grout-material; material,concrete                   ¦ 0.98  ¦ 0.12
      -1   ¦ soil,sand; pair,soil-soil                                           ¦ 0.48  ¦ 0.04
      -3   ¦ soil,sand; pair,soil-soil; second_soil,clayey                       ¦ 0.6   ¦ 0.08
      -12  ¦ pair,ice-soil; first_stress [MPa],0.2                               ¦ 0.8   ¦ 0.16
      """)
  void theTablesSetTheLoads(double celsius, String fields, double first, double step) {
    Sheets.run(BARE, fields + "; temperature [degC]," + celsius)
        .assertValue("Q_1", first, 1e-12, "kN")
        .assertValue("delta_Q", step, 1e-12, "kN");
  }

  @Test
  void theTableIsNotExtrapolated() {
    Sheets.assertProgramme(
        Sheets.run(BARE, "soil,clay; pair,soil-soil; temperature [degC],-0.8")
            .assertNoResult("Q_1"),
        "give the stress");
  }

  @ParameterizedTest
  @CsvSource({"ice-material, R_af", "soil-grout, R_sh", "ice-soil, R_sh_i"})
  void theResistanceIsTheLastStableStage(String pair, String key) {
    Checked test =
        Sheets.run(FOUR, "pair," + pair)
            .assertValue("R", 0.18, 1e-12, "MPa")
            .assertValue(key, 0.18, 1e-12, "MPa")
            .assertKept("6.2.4.7");
    assertEquals(List.of("stable", "stable", "steady", "steady"), test.words("stages", "creep"));
  }

  @ParameterizedTest
  @CsvSource({"kN, 0.5, cm, 7, 0.7", "N, 500, mm, 70, 7"})
  void aForceBearsOnTheOverlapLessFriction(
      String forceUnit, double force, String unit, double diameter, double shift) {
    // A = 24.5·acos(0.1) − 0.35·√48.51 = 33.5927 cm²; τ = 5/A − 0.002.
    Sheets.BENCH
        .run(
            """
        method,freezing-shear
        diameter [%3$s],%4$s
        friction [kPa],2

        shear_force [%1$s],elapsed [h],displacement [%3$s]
        %2$s,12,%5$s
        %2$s,24,%5$s
        """
                .formatted(forceUnit, force, unit, diameter, shift))
        .assertValue("R", 0.146842, 1e-6, "MPa")
        .assertFinding(Severity.WARNING, "only a lower bound");
  }

  @ParameterizedTest
  @CsvSource({
    "12 24 36, 0.1 0.2 0.21, stable",
    "12 24 36, 0.1 0.2 0.309, steady",
    "12 24 36, 0.1 0.2 0.32, accelerating",
    "12 24 36, 0.1 0.2 0.28, unfinished",
    "8 24 32 48, 0.1 0.26 0.34 0.5, steady",
    "1 48, 0.1 0.5, unfinished",
    "1 2 3 4, 0.1 0.2 0.5 2, accelerating",
    "1 2 3 4, 0.1 0.1 0.1 0.1, unfinished"
  })
  void aStageIsClassedByItsLastGains(String hours, String millimetres, String kind) {
    String[] times = hours.split(" ");
    String[] shifts = millimetres.split(" ");
    String rows =
        IntStream.range(0, times.length)
            .mapToObj(i -> "1,1,0.1,0.2," + times[i] + "," + shifts[i] + "\n")
            .collect(Collectors.joining());
    assertEquals(List.of(kind), Sheets.BENCH.run(HEAD + rows).words("stages", "creep"));
  }

  @Test
  void theLogarithmicSlopesCrossCheckTheClass() {
    // l = t in the first hour, and the last gains of 0.02 mm give a slope near zero.
    String rows =
        "1,1,0.1,0.2,0.5,0.5\n1,1,0.1,0.2,1,1\n1,1,0.1,0.2,12,2\n1,1,0.1,0.2,24,2.02\n1,1,0.1,0.2,36,2.04\n";
    Checked test = Sheets.BENCH.run(HEAD + rows).assertFinding(Severity.WARNING, "says otherwise");
    assertEquals(1, test.column("stages", "early_slope")[0], 1e-12);
  }

  @Test
  void noStableStageGivesNoResistance() {
    Sheets.run(FOUR, "-1,[12],").assertNoResult("R").assertFinding(Severity.ERROR, "half its load");
  }

  @Test
  void theOperatorMayOverruleAStage() {
    String ruled = FOUR + "\ntable,stages\nstage,creep\n";
    Sheets.BENCH
        .run(ruled + "3,stable\n")
        .assertValue("R", 0.24, 1e-12, "MPa")
        .assertFinding(Severity.INFO, "its readings give “steady”");
    Sheets.BENCH.run(ruled + "4,stable\n").assertFinding(Severity.WARNING, "under a smaller load");
    Sheets.BENCH
        .run(ruled + "9,stable\n")
        .assertNoResult("R")
        .assertFinding(Severity.ERROR, "no such stage");
  }

  @Test
  void severalPressuresGiveTheLine() {
    String two = HEAD + stage("1,1,0.1,0.18", 0, 0) + stage("2,1,0.2,0.21", 0, 0);
    String three = two + stage("3,1,0.3,0.24", 0, 0);
    Sheets.BENCH
        .run(three)
        .assertValue("tan_phi", 0.3, 1e-12, "1")
        .assertValue("c", 0.15, 1e-12, "MPa")
        .assertValue("R", 0.18, 1e-12, "MPa")
        .assertKept("5.1.1.3")
        .assertKept("5.1.6.2");
    Sheets.run(three, "normal_stress [MPa],0.2").assertValue("R", 0.21, 1e-12, "MPa");
    Sheets.run(two, "2,1,0.2,0.21=>2,1,0.2,0.1").assertBroken("5.1.1.3").assertBroken("5.1.6.2");
    String water = two + "\ntable,specimens\nspecimen,final_water_content [%]\n1,25\n";
    Sheets.BENCH.run(water).assertBroken("6.2.4.8");
    Sheets.BENCH.run(water + "2,24\n").assertKept("6.2.4.8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "1,3,0.1,0.24=>1,3,0.1,0.15 ¦ not above",
        "1,2,0.1,0.18,12=>1,2,0.1,0.81,12 ¦ within it",
        "1,4,=>1,1, ¦ twice",
        "1,4,0.1=>1,4,0.2 ¦ its own specimen",
        "1,4,0.1,0.30,1.0,.*=>1,4,0.1,0.30,1,0.05 ¦ goes back"
      })
  void oddReadingsGiveAReason(String edit, String words) {
    Sheets.run(FOUR, edit).assertNoResult("R").assertFinding(Severity.ERROR, words);
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.edit(
                FOUR,
                "(specimen.*)shear_stress \\[MPa]=>$1shear_force [kN]; failure_force [kN],4.8; temperature [degC],-2; pair,soil-soil")
            + "\ntable,stages\nstage,creep\n3,steady\n");
  }
}
