package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of 6.1, worked by hand from C = 0.6·k·F/(d·S) in kN and cm. */
class BallStampTest {
  private static final String HEAD =
      "method,ball-stamp\nball_diameter [mm],22\nload [N],30\n\nspecimen,time [min],penetration [mm]\n";
  private static final String SHORT = "1,15,0.24\n1,480,0.40\n";
  private static final String LONG = SHORT + "1,2160,0.515\n1,2880,0.52\n";

  @Test
  void anEightHourTestTakesFourFifths() {
    Sheets.BENCH
        .run(HEAD + SHORT)
        .assertValue("c_eq", 0.163636, 1e-6, "MPa")
        .assertText("c_eq", "0.16")
        .assertValue("c_eq_8", 0.204545, 1e-6, "MPa")
        .assertNoResult("K_n")
        .assertKept("6.1.4.2");
  }

  @Test
  void aStableTestGivesTheTransition() {
    Sheets.BENCH
        .run(HEAD + LONG)
        .assertValue("c_eq", 0.157343, 1e-6, "MPa")
        .assertText("c_eq", "0.16")
        .assertText("K_n", "0.769");
  }

  @Test
  void theTransitionReplacesFourFifthsInASeries() {
    // The second imprint: 0.4/0.52 × 0.018/(2.2 × 0.05) = 0.125874.
    Checked test =
        Sheets.BENCH
            .run(HEAD + LONG + "2,15,0.3\n2,480,0.5\n")
            .assertValue("c_eq", 0.141608, 1e-6, "MPa");
    assertArrayEquals(new double[] {0.157343, 0.125874}, test.column("readings", "c_eq"), 1e-6);
    Sheets.run(HEAD + SHORT, "K_n,0.7").assertValue("c_eq", 0.143182, 1e-6, "MPa");
  }

  @Test
  void unitsAndGaugesDoNotMatter() {
    Sheets.BENCH
        .run(
            "method,ball-stamp\nball_diameter [cm],2.2\nload [kN],0.03\ndirection,falling\n\ntime [h],gauge [cm]\n0,0.5\n0.25,0.476\n8,0.46\n")
        .assertValue("c_eq", 0.163636, 1e-6, "MPa");
  }

  @ParameterizedTest
  @CsvSource({"0.10, false", "0.11, true", "1.1, true", "1.11, false"})
  void theLoadCheckHasTwoLimits(double depth, boolean kept) {
    Checked test = Sheets.BENCH.run(HEAD + "1,15," + depth + "\n1,480,1.5\n");
    assertSame(test, kept ? test.assertKept("6.1.4.2") : test.assertBroken("6.1.4.2"));
  }

  @Test
  void aTrialRepeatedAtAnotherLoadIsLeftOut() {
    Sheets.BENCH
        .run(HEAD + "trial,15,1.4\n" + SHORT + "\ntable,specimens\nspecimen,load [N]\ntrial,90\n")
        .assertValue("c_eq", 0.163636, 1e-6, "MPa")
        .assertKept("6.1.4.2")
        .assertFinding(Severity.INFO, "left out")
        .assertNoFinding(Severity.ERROR);
  }

  @Test
  void aLongTestThatIsNotStableCountsAsShortUnlessItDisprovesThat() {
    Sheets.BENCH
        .run(HEAD + SHORT + "1,1440,0.46\n")
        .assertValue("c_eq", 0.163636, 1e-6, "MPa")
        .assertBroken("6.1.4.5");
    String sinking = HEAD + SHORT + "1,1440,0.6\n";
    Sheets.BENCH.run(sinking).assertNoResult("c_eq").assertFinding(Severity.ERROR, "still sinking");
    Sheets.run(sinking, "stabilised,yes")
        .assertValue("c_eq", 0.136364, 1e-6, "MPa")
        .assertFinding(Severity.INFO, "operator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "1,480=>1,360 ¦ near 8 h",
        "1,480,0.40=>1,480,0.04 ¦ goes back",
        "1,480=>1,5 ¦ backwards",
        "1,480,0.40=>1,480,40 ¦ past the middle",
        "specimen,(.*)penetration=>specimen,$1gauge ¦ initial reading"
      })
  void oddReadingsGiveAReason(String edit, String words) {
    Sheets.run(HEAD + SHORT, edit).assertNoResult("c_eq").assertFinding(Severity.ERROR, words);
  }

  @ParameterizedTest
  @CsvSource({
    "sandy-loam, plastic-frozen, 40 N",
    "sandy-loam, hard-frozen, 50 N",
    "clay, plastic-frozen, 20 N",
    "loam, hard-frozen, 30 N"
  })
  void theTrialLoadIsOfferedBeforeTheTest(String soil, String state, String load) {
    Checked test = Sheets.run(HEAD, "soil," + soil + "; frozen_state," + state);
    Sheets.assertProgramme(test, load);
    Sheets.assertProgramme(test, "from 0.11 mm to 1.1 mm");
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.edit(
            HEAD + LONG + "2,15,0.3\n2,480,0.5\n", "temperature [degC],-2; K_n,0.7; soil,clay"));
  }
}
