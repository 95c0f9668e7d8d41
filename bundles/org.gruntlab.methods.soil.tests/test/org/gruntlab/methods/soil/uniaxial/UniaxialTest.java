package org.gruntlab.methods.soil.uniaxial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers and rules of 5.2. Expected values are worked by hand in the comments. */
class UniaxialTest {
  private static final Bench BENCH = Bench.of(new Uniaxial());
  private static final String CLAY = "soil,clay;diameter [mm],38;height [mm],76;";
  private static final String ROCK = "soil,semi-rock;side [mm],50;height [mm],100;";
  private static final String STRAINS = ";axial_stress [MPa],axial_strain [%];";

  /** Up to 2 MPa and back, on 25 cm². The gauges' mean travel is the middle of each pair. */
  private static final String CYCLE =
      ";table,readings;axial_force [kN],axial_gauge_1 [mm],axial_gauge_2 [mm],lateral_gauge_1 [mm];0,1,2,0.5;2.5,1.29,2.31,0.53;5,1.49,2.51,0.56;2.5,1.39,2.41,0.55;0,1.19,2.21,0.52";

  /** Runs a sheet whose lines are separated by semicolons. */
  private static Checked run(String lines) {
    return BENCH.run("method,uniaxial\n" + lines.replace(';', '\n') + "\n");
  }

  /** F/A0 = 3/11.341 = 0.26452; the barrel's A/A0 = (3/√0.88 − 1)²/4 = 1.20781. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "area_correction,cylinder | 0.12 | 0.23278 | 0.233",
        "area_correction,barrel | 0.12 | 0.21901 | 0.219",
        "final_diameter [mm],41.8 | 0.12 | 0.21861 | 0.219",
        "area_correction,barrel | 0.1 | 0.26452 | 0.265",
        "failed,yes | 0.101 | 0.23781 | 0.238"
      })
  void theAreaIsCorrectedPastTenPerCent(String field, double strain, double strength, String fine) {
    run(CLAY + field + ";;axial_force [kN],axial_strain [1];0.3," + strain)
        .assertValue("R_c", strength, 1e-5, "MPa")
        .assertText("R_c_fine", fine)
        .assertText("R_c", strength < 0.25 ? "0.2" : "0.3");
  }

  @Test
  void lateralGaugesMayGiveTheArea() {
    run(CLAY
            + "area_correction,measured;;axial_stress [kPa],axial_strain [%],lateral_displacement [mm];242,12,3.8")
        .assertValue("R_c", 200, 1e-9, "kPa");
  }

  @Test
  void aDiameterMeasuredLongAfterFailureIsDoubted() {
    run(CLAY + "final_diameter [mm],42;" + STRAINS + "0,0;0.3,11;0.2,15")
        .assertFinding(Severity.WARNING, "overstates the area");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ";axial_force [kN],axial_displacement [mm];0,0;5,0.3;10,0.7;8,0.9",
        ";axial_force [kgf],axial_displacement [cm];0,0.5;509.858,0.53;1019.716,0.57;800,0.59",
        ";axial_stress [kPa],axial_displacement [mm];0,0;2000,-0.3;4000,-0.7;3000,-0.9",
        ";table,readings;dynamometer [mm],axial_gauge_1 [mm];0,9;1,8.7;2,8.3;1.6,8.1;;table,dynamometer;dynamometer [mm],force [kN];1,5;3,15"
      })
  void everyKindOfReadingGivesTheSameFailure(String readings) {
    Checked test =
        run(ROCK + readings)
            .assertValue("R_c", 4, 1e-5, "MPa")
            .assertNoResult("R_c_fine")
            .assertKept("5.2.4.3");
    assertArrayEquals(new double[] {0.007}, test.column("strengths", "failure_strain"), 1e-12);
    assertArrayEquals(new double[] {10}, test.column("strengths", "F_natural"), 1e-4);
  }

  @Test
  void aRisingCurveIsInterpolatedAtTheLimit() {
    // σ(15 %) = 0.25, times 0.85; σ(20 %) = 0.3, times 0.8.
    String curve = STRAINS + "0,0;0.2,10;0.3,20";
    run(CLAY + curve).assertValue("R_c", 0.2125, 1e-12, "MPa").assertKept("5.2.4.3");
    run(CLAY + "strain_limit [%],20;" + curve)
        .assertValue("R_c", 0.24, 1e-12, "MPa")
        .assertBroken("5.2.4.3");
  }

  @Test
  void theOperatorMayMoveThePick() {
    run(CLAY + "peak_at [%],3;" + STRAINS + "0,0;0.2,4;0.1,8")
        .assertValue("R_c", 0.15, 1e-12, "MPa")
        .assertFinding(Severity.INFO, "3 %");
  }

  @Test
  void specimensAreAveragedOnlyWithinAState() {
    run(ROCK + ";axial_force [kN];10;11")
        .assertValue("R_c", 4.2, 1e-12, "MPa")
        .assertNoResult("strength_class");
    run(ROCK + ";axial_force [kN];5;11").assertFinding(Severity.WARNING, "mean is doubtful");
    run(ROCK
            + ";table,readings;specimen,axial_force [kN];a,10;b,11;c,5;d,20;;table,specimens;specimen,moisture;c,saturated;d,air-dry")
        .assertNoResult("R_c")
        .assertValue("R_c_natural", 4.2, 1e-12, "MPa")
        .assertValue("R_c_saturated", 2, 1e-12, "MPa")
        .assertValue("R_c_air_dry", 8, 1e-12, "MPa")
        .assertText("strength_class", "низкой прочности");
  }

  @ParameterizedTest
  @CsvSource({
    "1, of very low strength, of low strength",
    "3, of low strength, of reduced strength",
    "5, of reduced strength, weak",
    "15, weak, of medium strength",
    "50, of medium strength, strong",
    "120, strong, very strong"
  })
  void aSaturatedStrengthHasItsClass(double edge, String lower, String upper) {
    String sheet = ROCK + "moisture,saturated;;axial_stress [MPa];";
    run(sheet + (edge - 0.1)).assertText("strength_class", lower);
    run(sheet + edge).assertText("strength_class", upper);
  }

  @Test
  void bothBranchesGiveTheirModuli() {
    // From 1 to 2 MPa: ε1 gains 0.002 and ε2 0.0006; back, 0.001 and 0.0002.
    Checked test =
        run(ROCK + "range_from [MPa],1;range_to [kPa],2000;" + CYCLE)
            .assertValue("E", 500, 1e-6, "MPa")
            .assertValue("nu", 0.3, 1e-9, "1")
            .assertValue("E_y", 1000, 1e-6, "MPa")
            .assertValue("nu_y", 0.2, 1e-9, "1")
            .assertNoResult("R_c")
            .assertFinding(Severity.INFO, "operator's range");
    assertArrayEquals(new double[] {0, 3, 5, 4, 2}, test.column("readings", "axial_scaled"), 1e-9);
    assertEquals(2, test.outcome().plots().getFirst().handles().size());
  }

  @Test
  void theAutomaticRangeLeavesOutTheBedding() {
    // From 0.4 to 2 MPa: ε1 runs from 0.0012 to 0.005, and back to 0.0028.
    run(ROCK + CYCLE)
        .assertValue("E", 1.6 / 0.0038, 1e-6, "MPa")
        .assertValue("E_y", 1.6 / 0.0022, 1e-6, "MPa");
    // From 0.4 to 2 MPa of a strength of 4 MPa: ε1 runs from 0.0008 to 0.003.
    run(ROCK + STRAINS + "0,0;1,0.2;2,0.3;3,0.45;4,0.7;3,0.8")
        .assertValue("E", 1.6 / 0.0022, 1e-6, "MPa")
        .assertNoResult("E_y");
  }

  @Test
  void aHeldLoadCountsAtItsLastReading() {
    run(ROCK
            + "scheme,deformability;range_from [MPa],1;"
            + STRAINS
            + "0,0;1,0.1;1,0.15;2,0.3;2,0.4")
        .assertValue("E", 400, 1e-6, "MPa");
  }

  @Test
  void thePressIsTakenOffUnlessTheGaugesSitOnTheSpecimen() {
    String sheet =
        "range_from [MPa],1;" + CYCLE + ";;table,deformation;pressure [MPa],correction [mm];2,0.08";
    run(ROCK + sheet).assertValue("E", 1 / 0.0016, 1e-6, "MPa");
    run(ROCK + "gauge_length [mm],50;" + sheet).assertValue("E", 250, 1e-6, "MPa");
  }

  @Test
  void aCycleBeforeFailureGivesStrengthAndModuli() {
    run(ROCK + "range_from [MPa],1;" + CYCLE + ";9,2,3,0.7;7,2.2,3.2,0.9")
        .assertValue("R_c", 3.6, 1e-9, "MPa")
        .assertValue("E_y", 1000, 1e-6, "MPa")
        .assertKept("5.2.4.4");
  }

  @Test
  void whatSpringsBackAfterFailureIsNoUnloading() {
    run(ROCK + "failed,yes;" + CYCLE).assertValue("R_c", 2, 1e-9, "MPa").assertNoResult("E_y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        CLAY + "peak_at [%],9;" + STRAINS + "0,0;0.2,4 | R_c | not on the curve",
        CLAY + "failed,no;" + STRAINS + "0,0;0.2,4 | R_c | did not fail",
        CLAY + STRAINS + "0,0;0.2,4;0.1,2;0.3,6 | R_c | order of the rows",
        CLAY + STRAINS + "0,0;0.2,4;0.18,6;0,0;0.3,4 | R_c | specimen labels",
        CLAY + STRAINS + "0,0;O.2,4;0.1,6 | R_c | O.2",
        CLAY + STRAINS + "0.001,0;-0.2,4 | R_c | no compressive load",
        CLAY + "final_diameter [mm],37;" + STRAINS + "0.2,12 | R_c | final diameter",
        CLAY + ";axial_force [kN],axial_strain [1];0.3,12 | R_c | not possible",
        "soil,clay;;axial_force [kN],axial_strain [%];0.3,5 | R_c | diameter",
        ROCK + "diameter [mm],50;;axial_force [kN];3 | R_c | both",
        ROCK + "range_to [MPa],3;" + CYCLE + " | E | not on the branch",
        ROCK + "range_from [MPa],2;" + CYCLE + " | E | is empty",
        ROCK + CYCLE + ";0,1.18,,0.52 | E | axial_gauge_2"
      })
  void whatCannotBeComputedIsRefused(String sheet, String result, String reason) {
    run(sheet).assertNoResult(result).assertFinding(Severity.ERROR, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.2.1.1 | soil,loam;liquidity_index,? | 0.25 | 0.26",
        "5.2.1.1 | soil,? | semi-rock | sand",
        "5.2.1.3 | soil_structure,? | undisturbed | remoulded",
        "5.2.1.3 | soil,clay;soil_structure,undisturbed;moisture,? | natural | saturated",
        "5.2.1.4 | soil,clay;diameter [mm],? | 38 | 37",
        "5.2.1.4 | soil,clay;? [mm],40 | diameter | side",
        "5.2.1.4 | soil,clay;diameter [mm],40;height [mm],? | 72 | 71",
        "5.2.1.4 | soil,clay;diameter [mm],40;height [mm],? | 100 | 101",
        "5.2.1.4 | soil,clay;diameter [mm],42;largest_grain [mm],? | 7 | 7.1",
        "5.2.1.4 | soil,semi-rock;side [mm],? | 40 | 39",
        "5.2.1.4 | soil,semi-rock;side [mm],? | 100 | 101",
        "5.2.1.4 | soil,semi-rock;fissured,yes;diameter [mm],? | 60 | 59",
        "5.2.1.4 | soil,semi-rock;side [mm],50;height [mm],? | 100 | 101",
        "5.2.1.4 | " + ROCK + "largest_grain [mm],? | 5 | 5.1",
        "5.2.1.4 | " + ROCK + "through_cracks,? | no | yes",
        "5.2.4.1 | " + CLAY + ";axial_stress [MPa],time [min];0,0;0.2,? | 2 | 1.9",
        "5.2.4.1 | " + CLAY + "duration [min],?;" + STRAINS + "0.2,9 | 15 | 16",
        "5.2.4.1 | " + ROCK + ";axial_stress [MPa],time [s];0,0;4,? | 8 | 7",
        "5.2.4.1 | " + ROCK + "duration [s],?;;axial_stress [MPa];4 | 40 | 41",
        "5.2.4.1 | "
            + ROCK
            + "loading,stepped;scheme,deformability;expected_strength [MPa],?;"
            + STRAINS
            + "0,0;0.4,0.1;0.8,0.2 | 4 | 2",
        "5.2.4.2 | " + CLAY + "resolution [mm],? | 0.01 | 0.02",
        "5.2.4.2 | " + ROCK + "resolution [mm],? | 0.001 | 0.01",
        "5.2.4.2 | " + CLAY + STRAINS + "0,0;1,1;2,2;3,3;4,4;5,5;6,6;7,7;8,8;9,9;?,10 | 10 | 8",
        "5.2.4.3 | " + CLAY + STRAINS + "0,0;0.2,4;?,8 | 0.1 | 0.3",
        "5.2.4.3 | " + ROCK + "failed,?;" + STRAINS + "0,0;4,1 | yes | ''",
        "5.2.4.3 | " + CLAY + "failed,yes;" + STRAINS + "0.2,? | 15 | 16",
        "5.2.4.4 | " + ROCK + "expected_strength [MPa],?;" + CYCLE + " | 4 | 4.1",
        "5.2.4.4 | " + ROCK + "expected_strength [MPa],?;" + CYCLE + " | 3.34 | 3.3"
      })
  void rulesHoldUpToTheirLimits(String clause, String sheet, String kept, String broken) {
    run(sheet.replace("?", kept)).assertKept(clause);
    run(sheet.replace("?", broken)).assertBroken(clause);
  }

  @Test
  void aBareFailureLoadShowsNothingOfTheProcedure() {
    run(CLAY + ";axial_force [kN];0.3")
        .assertNotChecked("5.2.4.1")
        .assertNotChecked("5.2.4.2")
        .assertNotChecked("5.2.4.3")
        .assertFinding(Severity.WARNING, "initial area");
  }

  @Test
  void theProgrammeNeedsNoReadings() {
    assertTrue(
        run(CLAY)
            .words("programme", "prescribed")
            .containsAll(List.of("0.38–1.52 mm/min", "11.4 mm")));
    assertTrue(
        run(ROCK + "expected_strength [MPa],4")
            .words("programme", "prescribed")
            .containsAll(List.of("0.4 MPa", "2–2.4 MPa")));
  }

  @Test
  void demosAreSoundAndSpoiltSheetsGetAnAnswer() {
    BENCH
        .run(Folders.read(Folders.demo("BH-1-102-uniaxial.csv")))
        .assertNoFinding(Severity.WARNING);
    String rock = Folders.read(Folders.demo("BH-2-203-uniaxial.csv"));
    BENCH.run(rock).assertNoFinding(Severity.WARNING);
    Robustness.check(BENCH, rock);
    Robustness.check(
        BENCH,
        ("method,uniaxial;"
                + CLAY
                + "final_diameter [mm],41;;axial_force [N],axial_displacement [mm],time [min];0,0,0;200,4,3;300,9,6;280,12,9")
            .replace(';', '\n'));
  }
}
