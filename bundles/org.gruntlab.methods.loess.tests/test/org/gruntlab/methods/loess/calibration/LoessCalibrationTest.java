package org.gruntlab.methods.loess.calibration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.methods.loess.sounding.LoessPenetration;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;

/** Expected values are worked by hand, or by a Python script where the comment says so. */
class LoessCalibrationTest {
  private static final Bench BENCH = Bench.of(new LoessCalibration(), new LoessPenetration());

  private static final String HEADING = "K,collapse [%]\n";
  private static final String SIX = HEADING + "1.5,1\n2,2.6\n3,4.2\n4,7.3\n5,9\n6,11.6\n";

  private static String sheet(String scope, String pairs) {
    return "method,loess-calibration\nscope," + scope + "\n\n" + pairs;
  }

  private static Checked run(String scope, String pairs) {
    return BENCH.run(sheet(scope, pairs));
  }

  /** Pairs on the line δ = 2·(K − 1), from K = 1.25 in steps of 0.25. */
  private static String exact(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> (1 + i / 4.0) + "," + i / 2.0 + "\n")
        .collect(Collectors.joining("", HEADING, ""));
  }

  private static String sounding(String fields) {
    return "method,loess-penetration\n"
        + fields
        + "\n\nstate,cone_area [cm2],force [kgf]\nnatural,2,70\nsaturated,2,10\n\n";
  }

  @Test
  void sixPairsServeASite() {
    // S is from Python.
    run("site", SIX)
        .assertValue("a", 2.3059, 5e-5, "1")
        .assertValue("r", 0.9971, 5e-5, "1")
        .assertValue("S", 0.31003, 5e-6, "%")
        .assertValue("K_min", 1.5, 0, "1")
        .assertValue("K_max", 6, 0, "1")
        .assertKept("3.6")
        .assertNotChecked("3.5")
        .assertNoFinding(Severity.INFO);
  }

  @Test
  void tooFewPairsGiveNoCoefficient() {
    run("region", SIX)
        .assertNoResult("a")
        .assertValue("r", 0.9971, 5e-5, "1")
        .assertBroken("3.4")
        .assertFinding(Severity.ERROR, "at least 20 pairs, and there are 6");
    run("region", exact(19)).assertNoResult("a");
    run("region", exact(20))
        .assertValue("a", 2, 1e-12, "1")
        .assertValue("S", 0, 1e-6, "%")
        .assertKept("3.4");
    run("site", exact(5)).assertNoResult("a").assertBroken("3.6");
  }

  @Test
  void aWeakCorrelationGivesNoCoefficient() {
    // Ranks: r = 1 − 6·Σd²/(6·35), with Σd² = 6 and 8.
    run("site", HEADING + "1,2\n2,1\n3,4\n4,3\n5,6\n6,5")
        .assertValue("r", 29 / 35.0, 1e-12, "1")
        .assertKept("3.6");
    run("site", HEADING + "1,3\n2,2\n3,1\n4,4\n5,5\n6,6")
        .assertValue("r", 27 / 35.0, 1e-12, "1")
        .assertNoResult("a")
        .assertBroken("3.6")
        .assertFinding(Severity.ERROR, "the limit is 0.8");
    run("site", HEADING + "1,6\n2,5\n3,4\n4,3\n5,2\n6,1").assertNoResult("a");
  }

  @Test
  void pairsAllAlikeGiveNoLine() {
    run("site", HEADING + "2.1,3\n2.1,4\n".repeat(3))
        .assertNoResult("r")
        .assertFinding(Severity.ERROR, "must differ");
    run("site", HEADING + "2,3.1\n3,3.1\n".repeat(3))
        .assertNoResult("r")
        .assertFinding(Severity.ERROR, "must differ");
  }

  @Test
  void anUnevenSpreadIsAWarning() {
    run("region", exact(19) + "15,28")
        .assertValue("a", 2, 1e-12, "1")
        .assertBroken("3.4")
        .assertFinding(Severity.WARNING, "unevenly");
  }

  @Test
  void anIncompletePairIsNotDropped() {
    run("site", SIX + "7,").assertNoResult("a").assertFinding(Severity.ERROR, "mend its row");
  }

  @Test
  void fractionsNeedTheirUnit() {
    String fractions = "2,0.02\n3,0.04\n4,0.06\n".repeat(2);
    run("site", "K,collapse [1]\n" + fractions).assertValue("a", 2, 1e-12, "1");
    run("site", HEADING + fractions).assertFinding(Severity.WARNING, "check the units");
  }

  @Test
  void duplicatesAreAveraged() {
    String heading = "K,collapse [%],collapse_2 [%],repeats\n" + "2,1,3,\n3,4.5,3.5,\n".repeat(3);
    run("site", heading + "4,6,,3").assertValue("a", 2, 1e-12, "1").assertKept("3.5");
    run("site", heading + "4,6,,").assertBroken("3.5");
  }

  @Test
  void aSoundingTakesTheLineAndItsRange() {
    Checked test =
        BENCH
            .run(sheet("region", exact(20)) + "\n" + sounding("a,→ loess-calibration"))
            .assertValue("collapse", 12, 1e-9, "%")
            .assertBroken("3.3")
            .assertFinding(Severity.WARNING, "ends at 6");
    assertTrue(
        Trace.steps(test.outcome().results()).stream()
            .anyMatch(step -> Trace.formula(step).clause().equals("3.3")));
  }

  @Test
  void aRefusedCalibrationGivesASoundingNoCollapse() {
    BENCH
        .run(sheet("region", SIX) + "\n" + sounding("a,→ loess-calibration"))
        .assertValue("K", 7, 1e-12, "1")
        .assertNoResult("collapse");
  }

  @Test
  void aPairTakesItsFactorFromASounding() {
    BENCH
        .run(sounding("purpose,calibration") + sheet("site", exact(5) + "→ loess-penetration,12"))
        .assertValue("a", 2, 1e-12, "1")
        .assertValue("K_max", 7, 1e-12, "1");
  }

  @Test
  void survivesSpoiltSheets() {
    Robustness.check(
        BENCH,
        sheet(
            "site",
            "K,collapse [%],collapse_2 [%],repeats\n" + "2,1,3,2\n3,4.5,3.5,2\n".repeat(3)));
    Robustness.check(BENCH, sheet("region", exact(20)));
  }
}
