package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.BENCH;
import static org.gruntlab.methods.mine.Sheets.sheet;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The calculators feed one another. The numbers are those of the whole chain in {@link
 * MineClassTest}.
 */
class LinksTest {
  private static final String ROCK =
      "method,rock-strength; test,Rock; R_c [tf/m2],5000; R_p [tf/m2],100; weakening,0.7; tension_weakening,0.1; long_term_factor,0.5";
  private static final String WORKING =
      "method,mine-class; test,Drift; radius [m],2.5; cover [m],400; unit_weight [tf/m3],2.5; lateral_ratio,0.5; behaviour,brittle; R_cm,→ rock-strength / Rock";
  private static final String FRAME =
      "method,mine-frame; test,Arch; frame,steel-arch; W [cm3],100; R_steel [tf/m2],26000; steel_factor,1; spacing [m],1; moment_ratio [m2],0.65; load,→ mine-class / Drift";

  private static Checked run(String... sheets) {
    return BENCH.run(
        Stream.of(sheets).map(base -> sheet(base, "")).collect(Collectors.joining("\n")));
  }

  @Test
  void oneLinkBringsBothStrengthsOfTheMass() {
    run(ROCK, WORKING)
        .assertValue("load", 3.75, 1e-9, "tf/m2")
        .assertValue("R_pm", 10, 1e-9, "tf/m2")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void theTraceOfAFrameRunsBackToTheRock() {
    Checked frame = run(ROCK, WORKING, FRAME).assertValue("utilisation", 3.75 / 4, 1e-9, "1");
    assertTrue(
        Trace.lines(frame.outcome().results()).stream()
            .anyMatch(line -> line.english().contains("R_c = 5000 tf/m²")));
    run(
            ROCK,
            WORKING,
            FRAME,
            "method,mine-monitoring; curve,kuzbass; forecast_time [year],20; load_allowed,→ mine-frame / Arch")
        .assertBroken("(38)");
  }

  @Test
  void linkedBeddingIsNeverPassedOverInSilence() {
    run(ROCK + "; layered,yes", WORKING)
        .assertFinding(Severity.WARNING, "The linked rock is layered");
    run(ROCK + "; layered,yes", WORKING + "; layered,yes; dip [deg],0")
        .assertValue("R_cm_min", 0.35 * 1790, 1e-9, "tf/m2");
  }

  @Test
  void theReactionTakesTheRockAndTheFrameAndGivesTheLoad() {
    String reaction =
        "method,mine-ground-reaction; test,Deep; radius [m],2.5; cover [m],700; unit_weight [tf/m3],2.5; R_cm,→ rock-strength / Rock;"
            + "friction_angle [deg],30; G [tf/m2],500000; support_yield [mm],100";
    // σ_L = 437.5; c_0 = 60.622; X = 0.0328125; P = 498.122·√X − 60.622.
    run(ROCK, reaction, WORKING + "; cover [m],700; load,→ mine-ground-reaction / Deep")
        .assertValue("load", 29.609, 1e-3, "tf/m2");
    run(ROCK, FRAME + "; load", reaction + "; support_pressure,→ mine-frame / Arch")
        .assertBroken("(89)");
  }

  @Test
  void aBrokenLinkGivesNoLoad() {
    run(WORKING).assertNoResult("load").assertFinding(Severity.ERROR, "rock-strength / Rock");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mine-class",
        "mine-frame",
        "mine-loose-ground",
        "mine-ground-reaction",
        "rock-strength",
        "mine-monitoring"
      })
  void evenAnEmptySheetSaysThatItIsNoDesignCode(String method) {
    run("method," + method + "; test,1")
        .assertFinding(Severity.INFO, "research forecast, not a design code")
        .assertFinding(Severity.ERROR, "");
  }
}
