package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.code;
import static org.gruntlab.methods.mine.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the source's examples, recomputed, unless a comment works them. */
class MineFrameTest {
  private static final String KGF = "kgf/cm2";
  private static final String CAP =
      "method,mine-frame; span [m],4; diameter [cm],21; spacing [m],0.25; load [tf/m2],3";
  private static final String PUSHED =
      CAP
          + "; span [m],3; diameter [cm],25; spacing [m],1; load [tf/m2],5; side_load [tf/m2],3; height [m],2.5; eccentricity [cm],6";
  private static final String ARCH =
      "method,mine-frame; frame,steel-arch; W [cm3],100.2; R_steel [kgf/cm2],2600; steel_factor,1; spacing [m],0.8; moment_ratio [m2],0.765; load [tf/m2],4";

  @Test
  void t4StressInACap() {
    run(PUSHED, "")
        .assertValue("sigma_bending", 366.7, 0.05, KGF)
        .assertValue("sigma_side", 22.3, 0.05, KGF);
  }

  @Test
  void t4aSafetyFactors() {
    run(CAP, "uniformity,0.177").assertValue("safety", 7.53, 0.005, "1").assertKept("(32)");
    run(CAP, "uniformity,0.1766; conditions,1").assertValue("R_design", 130, 0.05, KGF);
    run(CAP, "").assertValue("safety", 3.5, 0.001, "1");
    run(CAP, "uniformity,0.7").assertBroken("(32)");
  }

  @Test
  void t4bCapacityIncludesTheOverloadFactor() {
    Checked test =
        run(CAP, "")
            .assertValue("capacity", 4.59, 0.005, "tf/m2")
            .assertValue("load_allowed", 4.589 / 1.2, 0.001, "tf/m2")
            .assertValue("utilisation", 3.6 / 4.589, 2e-4, "1")
            .assertKept("(33)");
    assertEquals("holds", code(test, "verdict"));
    assertEquals("overloaded", code(run(CAP, "load [tf/m2],4").assertBroken("(33)"), "verdict"));
  }

  @Test
  void theSideLoadCountsInTheCheck() {
    // By bisection in a separate script.
    run(PUSHED, "")
        .assertValue("utilisation", 1.849634, 1e-6, "1")
        .assertValue("diameter_min", 30.7340, 1e-4, "cm")
        .assertText("diameter_min", "30.8");
  }

  @ParameterizedTest
  @ValueSource(strings = {CAP, PUSHED, ARCH})
  void theGreatestSpacingUsesTheFrameFully(String base) {
    run(
            base,
            "spacing [m],"
                + run(base, "spacing").assertNoResult("verdict").value("spacing_max", "m"))
        .assertValue("utilisation", 1, 1e-9, "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {CAP, PUSHED})
  void theLeastDiameterUsesTheCapFully(String base) {
    run(base, "diameter [cm]," + run(base, "diameter").value("diameter_min", "cm"))
        .assertValue("utilisation", 1, 1e-9, "1");
  }

  @Test
  void moistureWeakensTimberUnlessItWasTested() {
    double share = 0.9 * 0.381;
    run(CAP, "moisture [%],40").assertValue("R_design", share * 368, 1e-9, KGF);
    run(CAP, "moisture [1],0.4; moisture_factor,0.02; R_n [MPa],60")
        .assertValue("R_design", share * 40, 1e-9, "MPa");
    run(CAP, "moisture [%],40; R_tested [MPa],50")
        .assertValue("R_design", share * 50, 1e-9, "MPa")
        .assertFinding(Severity.WARNING, "is not used");
    run(CAP, "moisture [%],10").assertFinding(Severity.WARNING, "seldom stays so dry");
  }

  @Test
  void aSawnCapTakesItsOwnSection() {
    // 5.625 tf·m on 1000 cm³; 3.75 tf·(0.06/0.001 + 1/0.03).
    run(PUSHED, "diameter; W [cm3],1000; area [cm2],300")
        .assertValue("sigma_bending", 562.5, 1e-9, KGF)
        .assertValue("sigma_side", 35, 1e-9, KGF);
  }

  @Test
  void t6SteelArch() {
    run(ARCH, "")
        .assertValue("moment_allowed", 3.257, 1e-3, "tf")
        .assertValue("load_allowed", 4.257, 1e-3, "tf/m2")
        .assertKept("(36)")
        .assertNoFinding(Severity.WARNING);
    run(ARCH, "spacing [m],0.9").assertBroken("(36)");
    run(ARCH, "moment_ratio [m2],0.2").assertFinding(Severity.WARNING, "simple frame formula");
  }

  @Test
  void theLostNomogramIsNeverGuessed() {
    run(ARCH, "moment_ratio")
        .assertValue("moment_allowed", 3.257, 1e-3, "tf")
        .assertNoResult("load_allowed")
        .assertNotChecked("(36)")
        .assertFinding(Severity.ERROR, "nomogram is lost");
  }

  @ParameterizedTest
  @ValueSource(strings = {PUSHED + "; moisture [%],30", ARCH})
  void survivesSpoiledSheets(String base) {
    Robustness.check(Sheets.BENCH, Sheets.sheet(base, ""));
  }
}
