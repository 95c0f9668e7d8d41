package org.gruntlab.methods.soil.swelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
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

/** The numbers and rules of swelling (5.6). Expected values are worked by hand in the comments. */
class SwellingTest {
  private static final Bench BENCH = Bench.of(new Swelling());
  private static final String RING = "diameter [mm],71.4;height [mm],25;";
  private static final String SERIES = ";pressure [MPa],swell [1];";
  private static final String COURSE =
      RING + ";time [min],rise [mm];0,0;5,0.1;10,0.2;30,0.3;60,0.4;180,0.5;300,0.6;";
  private static final String FREE =
      "height [mm],10;;table,readings;time [h],gauge_1 [mm];0,2;48,2.63;";

  /** Runs a sheet whose lines are separated by semicolons. */
  private static Checked run(String lines) {
    return BENCH.run("method,swelling\n" + lines.replace(';', '\n') + "\n");
  }

  /** Each gives 0.010 under 0.1 MPa and −0.006 under 0.2 MPa, so p_sw = 0.1 + 0.1·10/16. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        SERIES + "0.1,0.010;0.2,-0.006",
        ";pressure [kPa],swell [%];200,-0.6;100,1",
        ";specimen,pressure [MPa],swell [1];a,0.1,0.009;b,0.2,-0.006;c,0.1,0.011",
        RING + "correction [mm],0.02;;pressure [MPa],rise [cm];0.1,0.027;0.2,-0.013",
        RING
            + ";pressure [MPa],gauge_1 [mm],gauge_2 [mm],correction [mm];0.1,1,2,;,1.25,2.29,0.02;0.2,1,2,;,0.83,1.85,-0.01",
        RING
            + "gauge_direction,falling;correction [mm],0;;pressure [MPa],gauge_1 [mm];0.1,5;0.1,4.75;0.2,5;0.2,5.15"
      })
  void thePressureIsWhereTheCurveCrossesZero(String sheet) {
    run(sheet)
        .assertValue("p_sw", 0.1625, 1e-9, "MPa")
        .assertText("p_sw_by", "where the curve crosses the axis")
        .assertNoResult("eps_sw0");
  }

  @Test
  void aCurveThatStopsShortIsExtendedAndLabelled() {
    run(SERIES + "0.05,0.03;0.1,0.02;0.2,0.004")
        .assertValue("p_sw", 0.225, 1e-9, "MPa")
        .assertText("p_sw_by", "as presumed, by extending the curve");
    run(SERIES + "0.1,0.02;0.2,0.019").assertFinding(Severity.WARNING, "over twice");
  }

  @Test
  void soilThatNeverSwellsHasNoPressure() {
    Checked test =
        run(SERIES + "0.0025,0;0.025,-0.002")
            .assertNoResult("p_sw")
            .assertNoFinding(Severity.WARNING);
    assertEquals("none", ((Result.Verbal) test.outcome().result("p_sw_by").orElseThrow()).code());
  }

  @Test
  void theOperatorMaySetThePressure() {
    run("swelling_pressure_at [kPa],150;" + SERIES + "0.1,0.01;0.2,-0.006")
        .assertValue("p_sw", 0.15, 1e-12, "MPa")
        .assertFinding(Severity.INFO, "150 kPa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "restraining_pressure [kPa],127.324",
        "restraining_force [N],1000",
        "dynamometer [mm],2;;table,dynamometer;dynamometer [mm],force [kN];1,0.5;4,2"
      })
  void theCompensationMethodMeasuresThePressure(String field) {
    // 1 kN on 78.54 cm².
    run("scheme,compensation;diameter [mm],100;" + field)
        .assertValue("p_sw", 0.127324, 1e-6, "MPa")
        .assertText("p_sw_by", "by the compensation method")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void theSwellUnderADesignPressureIsInterpolated() {
    run("design_pressure [MPa],0.125;" + SERIES + "0.1,0.01;0.2,-0.006")
        .assertValue("eps_sw", 0.006, 1e-12, "1");
    run(SERIES + "0.1,0.01")
        .assertValue("eps_sw", 0.01, 1e-12, "1")
        .assertValue("p", 0.1, 1e-12, "MPa")
        .assertNoResult("p_sw");
  }

  @Test
  void freeSwellIsNetOfTheFilters() {
    // (0.63 − 0.03)/10.
    Checked test =
        run("final_water_content [%],33;" + FREE + ";table,blanks;correction [mm];0.02;0.03;0.04")
            .assertValue("eps_sw0", 0.06, 1e-12, "1")
            .assertValue("w_sw", 33, 1e-12, "%");
    assertArrayEquals(new double[] {0, 0.6}, test.column("free", "net_rise"), 1e-12);
    run(FREE).assertFinding(Severity.WARNING, "not corrected");
  }

  @Test
  void theOedometersCalibrationCorrectsOnlyTheSettlementBeforeWetting() {
    Checked test =
        run(RING
                + ";table,readings;pressure [MPa],rise [mm];0.1,0.25;;table,loading;time [h],gauge_1 [mm];0,5;24,4.6;;table,deformation;pressure [MPa],correction [mm];0.2,0.1")
            .assertValue("eps_sw", 0.01, 1e-12, "1");
    assertArrayEquals(new double[] {0.35}, test.column("swells", "settlement"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "0.039, ненабухающий",
    "0.04, слабонабухающий",
    "0.08, слабонабухающий",
    "0.081, средненабухающий",
    "0.12, средненабухающий",
    "0.121, сильнонабухающий"
  })
  void freeSwellHasItsClass(double swell, String word) {
    run(SERIES + "0," + swell).assertText("swelling_class", word);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SERIES + "0.1,0.01;0.2,0.01 | p_sw | neither reaches zero",
        "design_pressure [MPa],0.3;"
            + SERIES
            + "0.1,0.01;0.2,-0.01 | eps_sw | outside the pressures",
        ";specimen,pressure [MPa],swell [1];1,0.1,0.01;1,0.2,-0.01 | p_sw | more than one pressure",
        "scheme,under-load;;time [h],swell [1];48,0.05 | eps_sw0 | does not fit",
        RING + ";time [h],gauge_1 [mm];1,2;48,3 | eps_sw0 | initial reading",
        RING + ";time [h],rise [mm];48,1;24,0.9 | eps_sw0 | runs backwards",
        RING + ";time [h],gauge_1 [mm],gauge_2 [mm];0,1,1;48,2, | eps_sw0 | gauge_2",
        ";time [h],swell [1];48,6.2 | eps_sw0 | not possible",
        ";time [h],rise [mm];48,1 | eps_sw0 | height",
        FREE + ";table,blanks;pressure [MPa],correction [mm];0.1,0.01 | eps_sw0 | not calibrated"
      })
  void whatCannotBeComputedIsRefused(String sheet, String result, String reason) {
    run(sheet).assertNoResult(result).assertFinding(Severity.ERROR, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SERIES + "0.025,-0.03;0.1,-0.01;0.2,0.005 | exceeds that under a lower",
        "gauge_direction,falling;" + FREE + " | sank",
        RING + ";pressure [MPa],rise [mm];0,1;0.1,0.2 | same height",
        RING + ";time [h],gauge_1 [mm],gauge_2 [mm];0,1,3;48,2,2 | tilts",
        RING + ";time [h],rise [mm];24,1;48, | earlier one",
        "water_content [%],27;final_water_content [%],20;" + SERIES + "0,0.05 | below the initial",
        RING
            + ";table,readings;pressure [MPa],rise [mm];0.1,0.25;;table,loading;time [h],gauge_1 [mm];0,5;24,5.4 | rise under load"
      })
  void slipsAreDoubted(String sheet, String words) {
    run(sheet).assertFinding(Severity.WARNING, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.6.1.1 | soil,? | loam | sand",
        "5.6.1.4 | largest_grain [mm],? | 5 | 5.1",
        "5.6.1.4 | largest_grain [mm],1;one_monolith,? | yes | no",
        "5.6.1.4 | diameter [mm],?;" + FREE + " | 50 | 49",
        "5.6.1.4 | diameter [mm],60;ring_height [mm],?;" + FREE + " | 20 | 19",
        "5.6.1.4 | diameter [mm],60;ring_height [mm],?;" + FREE + " | 24 | 25",
        "5.6.1.4 | diameter [mm],?;height [mm],22;" + SERIES + "0.1,0.01 | 70 | 69",
        "5.6.1.4 | diameter [mm],70;height [mm],?;" + SERIES + "0.1,0.01 | 25 | 26",
        "5.6.1.4 | diameter [mm],70;height [mm],?;" + SERIES + "0.1,0.01 | 20 | 19",
        "5.6.2.2 | seating_pressure [kPa],? | 0.6 | 0.7",
        "5.6.2.5 | " + FREE + ";table,blanks;correction [mm];0.02;0.03? | ;0.04 | ''",
        "5.6.3.2 | height [mm],?;" + SERIES + "0,0.05 | 10 | 9",
        "5.6.4.2 | " + SERIES + "0.0025,0.04;?,0.03;0.05,0.02;0.1,-0.01 | 0.028 | 0.04",
        "5.6.4.2 | " + SERIES + "0.0025,0.04;0.025,0.03;0.05,0.02;0.1,0.01;?,-0.01 | 0.3 | 0.35",
        "5.6.4.2 | soil,sandy-loam;"
            + RING
            + ";table,readings;pressure [MPa],swell [1];0.0025,0.02;0.025,0.01;;table,loading;specimen,time [h],gauge_1 [mm];2,0,5;2,1,4.8;2,4,? | 4.79 | 4.78",
        "5.6.4.3 | " + RING + ";time [min],rise [mm];0,0;?,0.1;10,0.2;30,0.3 | 5 | 8",
        "5.6.4.3 | " + COURSE + "?,0.7 | 1260 | 1500",
        "5.6.4.3 | ;time [h],swell [1];?,0.001 | 72 | 71",
        "5.6.4.4 | " + COURSE + "1260,? | 0.61 | 0.62",
        "5.6.4.5 | final_water_content [%],?;" + SERIES + "0,0.05 | 30 | 0"
      })
  void rulesHoldUpToTheirLimits(String clause, String sheet, String kept, String broken) {
    run(sheet.replace("?", kept)).assertKept(clause);
    run(sheet.replace("?", broken)).assertBroken(clause);
  }

  @Test
  void finalValuesShowNothingOfTheProcedure() {
    run(SERIES + "0.1,0.01")
        .assertNotChecked("5.6.2.5")
        .assertNotChecked("5.6.4.3")
        .assertNotChecked("5.6.4.4")
        .assertNotChecked("5.6.4.5");
  }

  @Test
  void theProgrammeNeedsNoReadings() {
    assertEquals(
        List.of("0.0025; 0.025; 0.05; 0.1 MPa, then every 0.1–0.2 MPa", "18 h"),
        run("soil,clay;plasticity_index [%],23").words("programme", "prescribed").subList(0, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme,compensation;" + RING + "restraining_force [kN],1",
        FREE + ";table,blanks;correction [mm];0.02",
        "soil,sandy-loam;"
            + RING
            + ";table,readings;specimen,pressure [MPa],time [h],gauge_1 [mm];1,0.1,0,1;1,,1,1.2;1,,20,1.3;2,0.2,0,1;2,,20,0.9;;table,loading;time [h],gauge_1 [mm];0,5;4,4.8"
      })
  void spoiltSheetsGetAnAnswer(String sheet) {
    Robustness.check(BENCH, "method,swelling\n" + sheet.replace(';', '\n'));
  }

  @Test
  void theDemoIsSound() {
    BENCH
        .run(Folders.read(Folders.demo("BH-1-102-swelling.csv")))
        .assertNoFinding(Severity.WARNING);
  }
}
