package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers and rules of shrinkage (5.6). Expected values are worked by hand in the comments. */
class ShrinkageTest {
  private static final Bench BENCH = Bench.of(new Shrinkage());
  private static final String VOLUMES = ";water_content [1],volume [cm3];";
  private static final String CURVE =
      VOLUMES + "0.40,100;0.32,89;0.24,78;0.18,71.5;0.12,69.6;0.06,69.3;0,69";
  private static final String MASSES = ";mass [g],height [mm],diameter [mm];";

  /** A drying that keeps every rule; the tests spoil one cell of it at a time. */
  private static final String STAGES =
      ";stage,time [h],mass [g],height [mm],diameter_1 [mm],diameter_2 [mm],diameter_3 [mm];"
          + "I,0,130,25,71,71,71;,8,120,24,68,68,68;,24,119,24.01,68.02,68,68;II,32,115,23.5,67,67,67;,48,110,23.4,66.8,66.8,66.8;,56,107,,,,;,72,105.01,,,,;,80,105,,,,;3,96,100.01,,,,;,104,100,23.3,66.7,66.7,66.7";

  /** Runs a sheet whose lines are separated by semicolons. */
  private static Checked run(String lines) {
    return BENCH.run("method,shrinkage\n" + lines.replace(';', '\n') + "\n");
  }

  @Test
  void theLimitIsTheFootOfThePerpendicular() {
    // The lines V = 45 + 137.5·w and V = 68.68 + 13·w meet at 0.190.
    Checked test =
        run(CURVE)
            .assertValue("w_y", 18.1, 0.05, "%")
            .assertValue("delta_V", 0.31, 1e-12, "1")
            .assertNoResult("delta_h")
            .assertNoFinding(Severity.WARNING);
    Result.Numeric limit = (Result.Numeric) test.outcome().result("w_y").orElseThrow();
    assertEquals(0.190, limit.value().inputs().getFirst().in(ONE), 0.0005);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dry_mass [g],100;" + MASSES + "130,25,70;100,20,63",
        "dry_mass [kg],0.1;tare_mass [g],30;;mass [g],height [cm],diameter_1 [cm],diameter_2 [cm],diameter_3 [cm];160,2.5,7,7,7;130,2,6.2,6.3,6.4",
        "diameter [mm],70;height [mm],25;;stage,mass [g],height [mm],diameter [mm];1,130,,;3,100,20,63"
      })
  void sizesGiveTheShrinkages(String sheet) {
    // δV = 1 − 0.8·0.9²; V = π·7²·2.5/4.
    Checked test =
        run(sheet)
            .assertValue("delta_h", 0.2, 1e-12, "1")
            .assertValue("delta_d", 0.1, 1e-12, "1")
            .assertValue("delta_V", 0.352, 1e-12, "1")
            .assertNoResult("w_y");
    assertArrayEquals(new double[] {30, 0}, test.column("readings", "water_content"), 1e-9);
    assertEquals(96.211, test.column("readings", "volume")[0], 1e-3);
  }

  @Test
  void theOperatorMayPartTheBranchesOrSetTheLimit() {
    // With 0.18 in the wet run the lines meet at 0.1721; the foot, by a script, is at 0.16585.
    run("split_at [%],15;" + CURVE)
        .assertValue("w_y", 16.585, 0.005, "%")
        .assertFinding(Severity.INFO, "parted");
    run("shrinkage_limit_at [%],20;" + CURVE)
        .assertValue("w_y", 20, 1e-12, "%")
        .assertFinding(Severity.INFO, "20 %");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        VOLUMES + "0.4,100;0.3,90;0.2,80;0.1,71;0,62 | w_y | no knee",
        VOLUMES + "0.4,100;0.2,80;0,79 | w_y | two water contents",
        "split_at [%],35;" + CURVE + " | w_y | two water contents",
        "shrinkage_limit_at [%],50;" + CURVE + " | w_y | not on the curve",
        VOLUMES + "0,69;0.4,100 | delta_V | order of time",
        VOLUMES + "0.4,;0.2,80;0,79 | delta_V | first row",
        MASSES + "130,25,70;100,20,63 | w_y | dry_mass",
        "dry_mass [g],110;" + MASSES + "130,25,70;100,20,63 | w_y | below the dry mass",
        "tare_mass [g],110;" + MASSES + "130,25,70;100,20,63 | delta_V | slide"
      })
  void whatCannotBeComputedIsRefused(String sheet, String result, String reason) {
    run(sheet).assertNoResult(result).assertFinding(Severity.ERROR, reason);
  }

  @Test
  void slipsInTheSizesAreDoubted() {
    run(STAGES.replace("23.4,", "24.3,")).assertFinding(Severity.WARNING, "grows");
    run(STAGES.replace("67,67,67", "67,76,67")).assertFinding(Severity.WARNING, "76 mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.6.1.1 | soil,? | clay | sand",
        "5.6.1.4 | " + MASSES + "130,22,? | 70 | 69",
        "5.6.1.6 | cracked,? | no | yes",
        "5.6.1.6 | " + VOLUMES + "0.4,100;?,70 | 0.005 | 0.01",
        "5.6.2.4 | vessel_volume [ml],? | 1000 | 1100",
        "5.6.3.4 | ;diameter_1 [mm],diameter_2 [mm],diameter_3 [mm];70,70,? | 70 | ''",
        "5.6.3.6 | soil_structure,remoulded;rest_time [h],? | 24 | 23",
        "5.6.3.6 | soil_structure,remoulded;liquid_limit [%],?;" + CURVE + " | 35 | 36",
        "5.6.3.6 | soil_structure,remoulded;liquid_limit [%],?;" + CURVE + " | 30 | 29",
        "5.6.4.6 | oven_temperature [degC],? | 107 | 108"
      })
  void rulesHoldUpToTheirLimits(String clause, String sheet, String kept, String broken) {
    run(sheet.replace("?", kept)).assertKept(clause);
    run(sheet.replace("?", broken)).assertBroken(clause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "24.01 | 23.9",
        "68.02 | 67.5",
        "105.01 | 105.1",
        "100.01 | 100.1",
        ";,56,107,,,, | ''",
        ",80, | ,91,",
        "3,96 | 2,96"
      })
  void eachStageMustEnd(String sound, String spoilt) {
    run(STAGES).assertKept("5.6.4.6");
    run(STAGES.replace(sound, spoilt)).assertBroken("5.6.4.6");
  }

  @Test
  void withoutStagesTheyAreNotChecked() {
    run(CURVE).assertNotChecked("5.6.4.6").assertNotChecked("5.6.3.4");
  }

  @Test
  void theProgrammeNeedsNoReadings() {
    assertEquals(
        "51.0–56.0 %",
        run("soil_structure,remoulded;liquid_limit [%],46")
            .words("programme", "prescribed")
            .getFirst());
  }

  @Test
  void theDemoIsSoundAndSpoiltSheetsGetAnAnswer() {
    String demo = Folders.read(Folders.demo("BH-1-102-shrinkage.csv"));
    BENCH.run(demo).assertNoFinding(Severity.WARNING);
    Robustness.check(BENCH, demo);
    Robustness.check(BENCH, ("method,shrinkage;split_at [%],15;" + CURVE).replace(';', '\n'));
  }
}
