package org.gruntlab.methods.bunker.shear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.methods.bunker.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Expected values come from a separate script that finds the Mohr circles by geometry, not by
 * formulas (3) to (5).
 */
class BulkShearTest {
  private static final String HEADER =
      "P [kgf],S [kgf],P1 [kgf],S1 [kgf],P2 [kgf],S2 [kgf],storage_time [h]";

  private static Checked loci(String rows) {
    return Sheets.BENCH.run(
        Sheets.lines("method,bulk-shear;cell_area [cm2],65.6;" + HEADER + ";" + rows));
  }

  private static void assertColumn(Checked test, String column, double... expected) {
    assertArrayEquals(expected, test.column("yield_loci", column), 6e-4, column);
  }

  @Test
  void aLocusAndItsTimeLocus() {
    Checked test = loci("9,8,6,6.2,3,3.8,;9,,6,6.9,3,4.5,24").assertKept("1.15").assertKept("1.27");
    assertColumn(test, "phi", 38.660, 38.660);
    assertColumn(test, "c", 1.4, 2.1);
    assertColumn(test, "Vc", 5.8257, 8.7386);
    assertColumn(test, "V1", 20.3270, 20.3270);
    assertColumn(test, "delta", 45.811, 45.811);
    assertColumn(test, "large_contact", 6.536);
    assertColumn(test, "small_contact", 1.093);
    test.assertNoResult("a").assertFinding(Severity.ERROR, "at least 2 loci");
  }

  @Test
  void aLocusThatTouchesLeftOfBIsToBeRetested() {
    Checked test =
        loci("9,9.5,6,7.5,3,4.5,").assertBroken("1.15").assertValue("phi", 45, 1e-9, "deg");
    assertColumn(test, "Vc", 7.2426);
    assertColumn(test, "V1", 23.5526);
    assertColumn(test, "delta", 51.963);
    assertColumn(test, "large_contact", 5.838);
    assertEquals(List.of("retest"), test.words("yield_loci", "acceptance"));
  }

  @Test
  void aLocusThatTouchesRightOfCIsToBeRetested() {
    // The small circle touches at 1.093 kgf.
    loci("9,8,6,6.2,1,2.2,").assertFinding(Severity.WARNING, "small circle touches at 1.093");
  }

  @Test
  void theFlowFunctionIsFittedInLogarithms() {
    // Loci at φ = 45° that give (V1, Vc) = (4, 3.5), (9, 5.0), (16, 6.9), with A at the top of the
    // large circle.
    StringBuilder rows = new StringBuilder();
    for (double[] point : new double[][] {{4, 3.5}, {9, 5.0}, {16, 6.9}}) {
      double c = point[1] / 2 / (1 + Math.sqrt(2));
      double radius = (point[0] + c) / (1 + Math.sqrt(2));
      rows.append(
          String.format(
              Locale.ROOT, "%.9f,%.9f,2,%.9f,1,%.9f,;", point[0] - radius, radius, 2 + c, 1 + c));
    }
    loci(rows.toString()).assertValue("a", 1.7638, 5e-5, "1").assertValue("b", 2.0561, 5e-5, "1");
  }

  @Test
  void aWholeTest() {
    Checked test =
        Sheets.BENCH
            .run(Sheets.WHOLE_TEST)
            .assertNoFinding(Severity.WARNING)
            .assertValue("a", 1.0788172, 1e-7, "1")
            .assertValue("b", 1.7320185, 1e-7, "1")
            .assertValue("a_time", 1.7841156, 1e-7, "1")
            .assertValue("b_time", 1.7087403, 1e-7, "1")
            .assertValue("longest_storage", 1, 1e-12, "day")
            .assertValue("delta", 46.21507, 1e-5, "deg")
            .assertValue("wall_friction", 26.87542, 1e-5, "deg")
            .assertValue("unit_weight", 1.6, 1e-12, "tf/m3");
    assertArrayEquals(
        new double[] {26.8754, 25.4905, 25.1212, 24.9875},
        test.column("wall_angles", "wall_friction"),
        1e-4);
    assertArrayEquals(new double[] {3.28, 32.8}, test.column("weighings", "V1"), 1e-9);
    assertEquals(
        List.of(
            "locus-1",
            "locus-2",
            "locus-3",
            "locus-4",
            "flow-function",
            "angles",
            "wall",
            "unit-weight"),
        test.outcome().plots().stream().map(Plot::key).toList());
  }

  @Test
  void repeatsAreAveragedWhetherARowHoldsOneSpecimenOrTwo() {
    Checked test = loci("9,7.9,6,6.1,,,;9,8.1,,,3,3.8,;9,8,6,6.3,3,,");
    assertColumn(test, "V1", 20.3270);
    assertColumn(test, "Vc", 5.8257);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P [N],S [N],P1 [N],S1 [N],P2 [N],S2 [N];88.25985,78.4532,58.8399,60.80123,29.41995,37.26527",
        "sigma [kgf/cm2],tau [kgf/cm2],sigma1 [kgf/cm2],tau1 [kgf/cm2],sigma2 [kgf/cm2],tau2 [kgf/cm2];0.09,0.08,0.06,0.062,0.03,0.038",
        "table,loci;P [kgf],n [mm],P1 [kgf],n1 [mm],P2 [kgf],n2 [mm];9,0.4,6,0.31,3,0.19;table,dynamometer;dynamometer [mm],force [kgf];0,0;1,20"
      })
  void forcesStressesAndDialReadingsAgree(String table) {
    Checked test = Sheets.BENCH.run(Sheets.lines("method,bulk-shear;cell_area [cm2],100;" + table));
    assertColumn(test, "V1", 20.3270);
    assertColumn(test, "Vc", 5.8257);
  }

  @Test
  void aSolidWithNoCohesionHasNoExponent() {
    loci("3,2,2,1.4,1,0.7,;9,6,6,4.2,3,2.1,")
        .assertValue("a", 0, 0, "1")
        .assertNoResult("b")
        .assertNoFinding(Severity.ERROR);
  }

  @Test
  void unitWeightsComeFromMassesOrDensities() {
    Checked test =
        Sheets.BENCH.run(
            Sheets.LOCI.formatted("")
                + Sheets.lines(
                    "table,unit_weights;pressure [kPa],mass [g],volume [l],density [kg/m3];20,,,1900;10,3400,2,;10,3600,2,"));
    assertArrayEquals(new double[] {1.75, 1.9}, test.column("weighings", "unit_weight"), 1e-9);
  }

  @Test
  void theTareComesOffTheWeights() {
    assertArrayEquals(
        new double[] {0.2, 2.2, 5.2, 8.2},
        Sheets.BENCH.run(Sheets.LOCI.formatted("tare [kgf],0.8")).column("hung_weights", "P2"),
        1e-9);
    Sheets.BENCH
        .run(Sheets.LOCI.formatted("tare [kgf],1.2"))
        .assertFinding(Severity.ERROR, "(tare) is 1.2 kgf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      6,6,6,6.2,3,3.8,                   | (P1) is 6 kgf, but must be less than “Consolidating load” (P)
      9,8,3,6.2,3,3.8,                   | (P2) is 3 kgf, but must be less than
      9,8,6,6.2,0,3.8,                   | (P2): 0 kgf is not possible
      9,8,6,3.8,3,3.8,                   | (S2) is 3.8 kgf, but must be less than
      9,8,6,6.2,3,3,                     | (S2) is 3 kgf, but must be at least 3.1 kgf
      9,8.7,6,6.2,3,3.8,                 | (S) is 8.7 kgf, but must be at most 8.6 kgf
      9,1,6,9,3,8,                       | must be less than the major consolidating load
      9,8,6,6.2,3,,                      | (S2) is needed
      9,8,6,6.2,3,3.8,;9,8,5,6,3,3.8,    | (P1) must be the same in all
      9,,6,6.9,3,4.5,24                  | needs the instantaneous one
      3,2.3,2,1.7,1,0.9,;9,8,6,6.2,3,3.8, | b must be greater than 1
      """)
  void impossibleLociAreRefused(String rows, String reason) {
    loci(rows).assertNoResult("a").assertFinding(Severity.ERROR, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      9,,6,6.0,3,3.5,24                                       | less than that before it
      6,4,4,2.8,2,1.4,,                                       | left out (1)
      table,wall;P [kgf],S [kgf];2,0.5;6,2.9;12,6.5           | passes below the origin
      table,wall;P [kgf],S [kgf];2,3;6,8;12,16                | misses the Mohr circle
      table,unit_weights;pressure [kPa],density [g/cm3];5,2;9,1.9 | less than under a smaller pressure
      """)
  void likelySlipsAreWarnedOf(String rows, String warning) {
    Sheets.BENCH
        .run(Sheets.LOCI.formatted("") + Sheets.lines(rows))
        .assertFinding(Severity.WARNING, warning)
        .assertValue("b", 1.7320185, 1e-7, "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.4  | rate [mm/min],2;height [mm],30     | rate [mm/min],2.5
      1.4  | height [mm],33                     | height [mm],50
      1.5  | largest_grain [mm],3               | largest_grain [mm],5
      1.6  | fines [%],40;sample_mass [kg],37.5 | fines [%],40;sample_mass [kg],37
      1.9  | offset [mm],2;twists,10            | offset [mm],5
      1.9  | twists,1                           | twists,11
      1.12 | gap [mm],0.9                       | gap [mm],1
      1.22 | vessel_width [mm],210;largest_lump [mm],30  | vessel_width [mm],200;largest_lump [mm],30
      1.22 | vessel_width [mm],210;vessel_height [mm],70 | vessel_width [mm],210;vessel_height [mm],200
      2.18 | rest_time [h],12                   | rest_time [h],11
      """)
  void rulesOnFields(String clause, String keeps, String breaks) {
    Sheets.BENCH.run(Sheets.LOCI.formatted(Sheets.lines(keeps))).assertKept(clause);
    Sheets.BENCH.run(Sheets.LOCI.formatted(Sheets.lines(breaks))).assertBroken(clause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1.1  | KEPT        | ''
      1.1  | BROKEN      | 90,76,60,52,30,28,,
      1.5  | NOT_CHECKED | ''
      1.13 | KEPT        | ''
      1.13 | BROKEN      | 12,10,6,6.2,4,4.6,,
      1.14 | KEPT        | ''
      1.14 | BROKEN      | 12,10,8,7.8,6,6.2,,
      1.16 | KEPT        | 3,3,2,2.4,,,,;3,3,2,2.4,,,,
      1.16 | BROKEN      | 3,3,2,2.4,,,,;3,3,2,2.4,,,,;3,3,2,2.4,,,,
      1.17 | KEPT        | ''
      1.21 | NOT_CHECKED | ''
      1.21 | KEPT        | table,wall;P [kgf],S [kgf];2,1;4,2;6,3
      1.21 | BROKEN      | table,wall;P [kgf],S [kgf];2,1;4,2;4,2
      1.22 | BROKEN      | table,unit_weights;pressure [kPa],density [g/cm3];5,2
      1.26 | KEPT        | 9,,,7.3,,4.9,24,21
      1.26 | BROKEN      | 9,,,7.3,,4.9,24,9
      1.27 | BROKEN      | 9,,5,6.5,,4.9,24,
      """)
  void rulesOnRows(String clause, Verdict.State state, String rows) {
    Sheets.assertRule(
        Sheets.BENCH.run(Sheets.LOCI.formatted("") + Sheets.lines(rows)), clause, state);
  }

  @Test
  void aShortProgrammeIsWarnedOf() {
    loci("9,8,6,6.2,3,3.8,")
        .assertFinding(Severity.WARNING, "Yield loci: 1")
        .assertFinding(Severity.WARNING, "at most 3 kgf")
        .assertFinding(Severity.WARNING, "at least 20 kgf");
  }

  @Test
  void spoiltSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.WHOLE_TEST.replace(
            "test,ore", "tare [kgf],0.5\ndiameter [mm],91.4\nfines [%],40\nvessel_width [mm],200"));
  }
}
