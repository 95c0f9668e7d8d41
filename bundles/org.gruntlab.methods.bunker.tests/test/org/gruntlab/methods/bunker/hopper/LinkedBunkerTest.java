package org.gruntlab.methods.bunker.hopper;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.methods.bunker.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A bunker on the curves of a shear test. Expected values come from a separate script that iterates
 * to the end; our passes stop at 0.1°, hence the tolerances.
 */
class LinkedBunkerTest {
  private static final String LINK = "shear_test,→ bulk-shear / ore;";

  private static String sheets(String test, String fields) {
    return test + Sheets.lines("method,bunker;" + fields);
  }

  private static Checked run(String fields) {
    return Sheets.BENCH.run(sheets(Sheets.WHOLE_TEST, fields));
  }

  @ParameterizedTest
  @CsvSource({"round,16,49.50,26.93,7.284,1.6542,118.04", "slot,22,49.64,27.33,6.191,1.6394,53.52"})
  void theAnglesAndTheWeightAreReadAtTheDesignLoad(
      String outlet,
      double theta,
      double delta,
      double wall,
      double load,
      double weight,
      double size) {
    run(LINK + "flow,mass;outlet," + outlet)
        .assertValue("theta", theta, 0, "deg")
        .assertValue("delta", delta, 0.1, "deg")
        .assertValue("wall_friction", wall, 0.1, "deg")
        .assertValue("V1", load, 0.003 * load, "kgf")
        .assertValue("unit_weight", weight, 0.001, "tf/m3")
        .assertValue("outlet_size", size, 0.003 * size, "cm")
        .assertValue("water_content", 6, 0, "%")
        .assertFinding(Severity.WARNING, "outside the tested 7.4316 kgf")
        .assertKept("2.8");
  }

  @Test
  void ratholingTakesTheAngleOfTheTimeLoci() {
    Checked test =
        run(LINK + "flow,funnel;outlet,round")
            .assertValue("phi", 38.68, 0.1, "deg")
            .assertValue("outlet_size", 299.9, 1.5, "cm");
    assertTrue(
        Trace.lines(test.outcome().results()).stream()
            .anyMatch(line -> line.english().contains("S_1 = 19.4 kgf")),
        "The trace reaches the readings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # f′c = a^(b/(b − 1)) at k = 1: 1.1966 at once, and 4.0381 after 24 h.
      shear_test,→ bulk-shear / ore;continuous,yes         | 1.1966 | KEPT
      shear_test,→ bulk-shear / ore;continuous,no          | 4.0381 | KEPT
      shear_test,→ bulk-shear / ore;storage_time [h],8     | 4.0381 | KEPT
      shear_test,→ bulk-shear / ore;storage_time [day],3   | 4.0381 | BROKEN
      a,→ bulk-shear / ore;continuous,no                   | 1.1966 | BROKEN
      a,→ bulk-shear / ore : a_time                        | 4.0381 | KEPT
      shear_test,→ bulk-shear / ore;a,2;b,2;cell_area [cm2],50 | 4  | NOT_CHECKED
      """)
  void theFlowFunctionFollowsTheStorage(String fields, double force, Verdict.State state) {
    Sheets.assertRule(run("flow,funnel;outlet,round;flow_factor,1;" + fields), "2.8", state)
        .assertValue("critical_force", force, 2e-4, "kgf");
  }

  @Test
  void aTypedConstantReplacesItsCurve() {
    run(LINK + "flow,mass;outlet,round;delta [deg],60;wall_friction [deg],31")
        .assertValue("flow_factor", 1.162, 5e-4, "1")
        .assertFinding(Severity.INFO, "(delta) is taken from this sheet");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shear_test,→ bulk-shear / ore;cell_area [cm2],78.5    | belong together
      a,→ bulk-shear / ore : a_time;b,→ bulk-shear / ore    | belong together
      shear_test,→ bulk-shear / ore;a,2                     | (b) is needed
      shear_test,→ bulk-shear / ore;lining,concrete         | tested wall materials: steel
      shear_test,→ bulk-shear / sand                        | sand
      """)
  void whatDoesNotFitTheTestIsRefused(String fields, String reason) {
    run("flow,mass;outlet,round;" + fields)
        .assertNoResult("outlet_size")
        .assertFinding(Severity.ERROR, reason);
  }

  @Test
  void theLiningIsChosenByName() {
    String test =
        Sheets.WHOLE_TEST
            + Sheets.lines(
                "plastic,2,0.6;plastic,6,1.8;plastic,12,3.6;rubber,2,3;rubber,6,9;rubber,12,18");
    String bunker = LINK + "flow,mass;outlet,round;";
    Sheets.BENCH
        .run(sheets(test, bunker + "lining,Plastic"))
        .assertValue("wall_friction", Math.toDegrees(Math.atan(0.3)), 1e-6, "deg")
        .assertFinding(Severity.WARNING, "the linked test has errors or warnings");
    Sheets.BENCH
        .run(sheets(test, bunker + "lining,rubber"))
        .assertFinding(Severity.ERROR, "does not slide");
    Sheets.BENCH.run(sheets(test, bunker)).assertFinding(Severity.ERROR, "steel; plastic; rubber");
  }

  @Test
  void aFailedTimeFunctionIsNotReplacedByTheInstantaneousOne() {
    String test = Sheets.LOCI.formatted("") + "9,,,7.3,,4.9,24,\n";
    Sheets.BENCH
        .run(sheets(test, LINK + "flow,funnel;outlet,round;unit_weight [tf/m3],2"))
        .assertNoResult("outlet_size")
        .assertFinding(Severity.ERROR, "no flow function");
  }

  @Test
  void aSolidWithNoCohesionIsSizedByItsLumps() {
    String test =
        Sheets.WHOLE_TEST
            .replaceAll("(?s)3,3\\.035.*24,\n", "3,2,2,1.4,1,0.7,,\n9,6,6,4.2,3,2.1,,\n")
            .replace("test,ore", "test,ore\nfines [%],40\nlargest_lump [mm],30");
    Sheets.BENCH
        .run(sheets(test, LINK + "flow,mass;outlet,slot"))
        .assertValue("outlet_size", 15, 1e-9, "cm")
        .assertNoFinding(Severity.ERROR);
  }

  @Test
  void spoiltSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        sheets(Sheets.WHOLE_TEST, LINK + "flow,mass;outlet,slot;lining,steel;storage_time [h],24"));
  }
}
