package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MineLooseGroundTest {
  private static final String TF = "tf/m2";
  private static final String SAND =
      "method,mine-loose-ground; half_span [m],2.5; height [m],2.5; cover [m],200; unit_weight [tf/m3],2.5; friction_angle [deg],30; lateral_ratio,1";

  @Test
  void t13TheSourcesComparison() {
    run(SAND, "")
        .assertValue("load_terzaghi", 10.83, 0.005, TF)
        .assertValue("load_mostkov", 6.25, 1e-9, TF)
        .assertValue("load_tsimbarevich", 17.08, 0.005, TF)
        .assertValue("load", 17.08, 0.005, TF)
        .assertKept("(113)")
        .assertKept("табл. 4")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void theArchesAndTheSideLoad() {
    // Q = 4·2.5·6.25/(3·0.57735); tg²30° = 1/3, so the sides take 17.075/3 and (17.075 + 6.25)/3.
    run(SAND, "")
        .assertValue("line_load_protodyakonov", 36.084, 1e-3, "tf/m")
        .assertValue("load_protodyakonov", 7.217, 1e-3, TF)
        .assertValue("side_roof", 5.692, 1e-3, TF)
        .assertValue("side_floor", 7.775, 1e-3, TF)
        .assertValue("slip_angle", 60, 1e-9, "deg");
    run(SAND, "R_c [MPa],19.6133")
        .assertValue("strength_index", 2, 1e-9, "1")
        .assertValue("arch_height", 3.9434 / 2, 1e-4, "m");
    run(SAND, "strength_index,0.8; R_c [MPa],20")
        .assertValue("strength_index", 0.8, 0, "1")
        .assertFinding(Severity.WARNING, "is not used");
  }

  /** From a separate script that integrates each method's equation of equilibrium step by step. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cover [m],20; arching_height [m],5; cohesion [tf/m2],1 | load_terzaghi | 18.0457
      cover [m],20                                           | load_terzaghi | 10.7185
      cover                                                  | load_terzaghi | 10.8253
      zone_radius [m],6; cohesion [tf/m2],0.5                | load_mostkov  | 2.9302
      zone_radius [m],6; friction_angle [deg],15             | load_mostkov  | 6.2621
      zone_radius [m],6; friction_angle [deg],19.47122063449069 | load_mostkov | 5.4717
      """)
  void cohesionAndBoundedZones(String changes, String key, double load) {
    run(SAND, changes).assertValue(key, load, 2e-4, TF);
  }

  @Test
  void cohesionMayHoldTheRoof() {
    run(SAND, "cohesion [tf/m2],7")
        .assertValue("load_terzaghi", 0, 0, TF)
        .assertNoResult("load_mostkov")
        .assertFinding(Severity.WARNING, "cohesion alone");
  }

  @Test
  void aMethodMayBeChosen() {
    run(SAND, "adopted,mostkov")
        .assertValue("load", 6.25, 1e-9, TF)
        .assertFinding(Severity.INFO, "in place of the greatest")
        .assertBroken("табл. 4");
    run(SAND, "adopted,terzaghi; lateral_ratio")
        .assertNoResult("load")
        .assertValue("load_mostkov", 6.25, 1e-9, TF);
  }

  @Test
  void aRigidSupportNeedsItsFactor() {
    run(SAND, "").assertNoResult("load_rigid");
    run(SAND, "rigid_factor,0.07; lateral_ratio,0.5")
        .assertValue("load_rigid", 35, 1e-9, TF)
        .assertValue("side_rigid", 17.5, 1e-9, TF);
  }

  @Test
  void theDepthIsChecked() {
    run(SAND, "cover [m],301").assertBroken("(113)");
    run(SAND, "cover").assertNotChecked("(113)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      friction_angle [deg],19   | load_mostkov      | grows without limit
      friction_angle [deg],19.5 | load_mostkov      | of ground over the working
      zone_radius [m],2.5       | load_mostkov      | must be larger
      cover [m],6               | load_tsimbarevich | of ground over the working
      arching_height [m],201    | load_terzaghi     | of ground over the working
      lateral_ratio,2           | load_terzaghi     | only up to 1
      """)
  void oneMethodsRefusalLeavesTheOthers(String changes, String key, String words) {
    assertTrue(
        run(SAND, changes)
                .assertNoResult(key)
                .assertFinding(Severity.ERROR, words)
                .value("load_protodyakonov", TF)
            > 7);
  }

  @Test
  void survivesSpoiledSheets() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            SAND, "cohesion [kPa],5; zone_radius [m],6; arching_height [m],30; rigid_factor,0.1"));
  }
}
