package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.code;
import static org.gruntlab.methods.mine.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are the source's appendix 12, recomputed, or from a separate bisection script.
 */
class MineGroundReactionTest {
  private static final String TF = "tf/m2";
  private static final String SITE =
      "method,mine-ground-reaction; radius [m],2.5; cover [m],500; unit_weight [tf/m3],2.5;";
  private static final String BRITTLE =
      SITE + "R_cm [tf/m2],1000; friction_angle [deg],20; G [tf/m2],310000; support_yield [m],0.1";
  private static final String LOOSENED =
      BRITTLE + "; crack_opening [mm],1; block_volume [m3],0.01; support_yield [m],0.3";
  private static final String PLASTIC =
      SITE + "behaviour,plastic; cover [m],100; K_m [tf/m2],60; G [tf/m2],10000";

  @ParameterizedTest
  @CsvSource({
    "1000, 20, 310000, 500, 212.1, 111.3, 59.2", "1000, 20, 310000, 1000, 723.2, 429.4, 277.7",
    "1500, 23, 420000, 700, 241.0, 110.6, 47.4", "2000, 25, 500000, 1000, 356.9, 160.6, 69.1"
  })
  void t11TheLoadFallsWithTheYield(
      int strength, int angle, int modulus, int depth, double stiff, double middling, double soft) {
    String rock =
        "R_cm [tf/m2],%d; friction_angle [deg],%d; G [tf/m2],%d; cover [m],%d;"
            .formatted(strength, angle, modulus, depth);
    run(BRITTLE, rock + "support_yield [m],0.025").assertValue("load", stiff, 0.06, TF);
    run(BRITTLE, rock).assertValue("load", middling, 0.06, TF);
    run(BRITTLE, rock + "support_yield [m],0.3").assertValue("load", soft, 0.06, TF);
  }

  @Test
  void t11ANegativeLoadIsNoDesignLoad() {
    run(BRITTLE, "cover [m],300; support_yield [m],0.025").assertValue("load", 43.0, 0.05, TF);
    run(BRITTLE, "cover [m],300").assertValue("load", 6.0, 0.05, TF);
    Checked test =
        run(BRITTLE, "cover [m],300; support_yield [m],0.3; support_pressure [tf/m2],10")
            .assertNoResult("load")
            .assertNotChecked("(89)")
            .assertFinding(Severity.WARNING, "not a design load");
    Result.Verbal verdict =
        assertInstanceOf(Result.Verbal.class, test.outcome().result("verdict").orElseThrow());
    assertEquals(-13.1, verdict.grounds().getFirst().values().getFirst().in(Unit.of(TF)), 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 560, 20, 310000, 259.0",
    "1500, 1060, 23, 420000, 133.7",
    "2000, 1110, 25, 500000, 86.0"
  })
  void t11LayeredRock(int across, int least, int angle, int modulus, double load) {
    run(
            BRITTLE,
            "layered,yes; support_yield [mm],25; R_cm [tf/m2],%d; R_cm_min [tf/m2],%d; friction_angle [deg],%d; G [tf/m2],%d"
                .formatted(across, least, angle, modulus))
        .assertValue("load", load, 0.06, TF);
  }

  @Test
  void theYieldNeededInvertsTheCurve() {
    run(BRITTLE, "").assertValue("zone_radius", 7.88076, 1e-5, "m");
    run(BRITTLE, "support_yield; support_pressure [tf/m2],20")
        .assertValue("yield_needed", 1027.006, 1e-3, "mm");
    run(
            BRITTLE,
            "support_yield [mm],1000; early_closure [mm],27.006; support_pressure [tf/m2],20.1")
        .assertValue("load", 20, 1e-4, TF)
        .assertKept("(89)")
        .assertKept("табл. 4");
    assertEquals(
        "overloaded",
        code(
            run(BRITTLE, "support_pressure [tf/m2],20")
                .assertBroken("(89)")
                .assertBroken("табл. 4"),
            "verdict"));
  }

  @Test
  void creepAndTheModulusOfDeformation() {
    run(BRITTLE, "G; E_m [tf/m2],775000; poisson,0.25; creep_factor,1.25")
        .assertValue("load", 124.4794, 1e-4, TF);
  }

  @Test
  void looseningTakesUpPartOfTheYield() {
    run(LOOSENED, "support_pressure [tf/m2],138.196489")
        .assertValue("load", 138.19649, 1e-5, TF)
        .assertValue("U_l", 235.502, 1e-3, "mm")
        .assertValue("zone_radius", 6.82200, 1e-5, "m")
        .assertValue("yield_needed", 300, 1e-3, "mm");
  }

  @Test
  void unbrokenRockIsElastic() {
    // 1250 − 2·310000·0.001/2.5; with no support, 1250·2.5/620000.
    run(BRITTLE, "support_yield [mm],1")
        .assertValue("load", 1002, 1e-9, TF)
        .assertNoResult("zone_radius");
    run(BRITTLE, "support_yield [mm],0").assertValue("load", 1250, 1e-9, TF);
    run(BRITTLE, "R_cm [tf/m2],3000")
        .assertValue("U_free", 5.0403, 1e-4, "mm")
        .assertNoResult("load")
        .assertNoResult("zone_radius");
  }

  @Test
  void strongRockBreaksTheModel() {
    run(BRITTLE, "R_c [tf/m2],3375").assertKept("(39)");
    run(BRITTLE, "R_c [tf/m2],3400").assertBroken("(39)");
    run(BRITTLE, "").assertNotChecked("(39)");
  }

  @Test
  void t12GalinsZone() {
    run(
            PLASTIC,
            "radius [cm],7.5; sigma_z [kgf/cm2],1.8; support_pressure [kgf/cm2],0.84; K_m [kgf/cm2],0.32; lateral_ratio,1")
        .assertValue("zone_radius", 20.39, 0.005, "cm");
  }

  @Test
  void plasticRockUnderAnEvenStress() {
    // 2·G·U/(α′·K·R_0) = 2000/180; P = 190 − 60·ln 11.11; c = 2.5·√11.11; free U = 9
    // mm·exp(190/60).
    run(PLASTIC, "creep_factor,1.2; support_yield [mm],100")
        .assertValue("load", 45.5233, 1e-4, TF)
        .assertValue("zone_radius", 8.3333, 1e-4, "m")
        .assertValue("U_free", 213.554, 1e-3, "mm")
        .assertValue("load_usual_max", 30, 1e-9, TF);
  }

  @Test
  void anUnevenStressGivesOnlyTheEllipse() {
    // c = 2.5·exp((225 − 45 − 60)/120); β = 50/120.
    run(PLASTIC, "lateral_ratio,0.8; support_pressure [tf/m2],45; support_yield [mm],100")
        .assertValue("zone_half_width", 9.6272, 1e-4, "m")
        .assertValue("zone_half_height", 3.9642, 1e-4, "m")
        .assertNoResult("load")
        .assertFinding(Severity.WARNING, "no formula for the displacement");
    run(PLASTIC, "lateral_ratio,0.5; support_pressure [tf/m2],45")
        .assertNoResult("zone_radius")
        .assertFinding(Severity.ERROR, "does not enclose");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lateral_ratio,1.5                                   | only up to 1
      support_yield [m],2.5                               | would close
      support_pressure [tf/m2],1300                       | above the virgin stress
      support_pressure [tf/m2],0; residual_cohesion [kPa],0 | No yield is enough
      support_pressure [tf/m2],0                          | No yield is enough
      G                                                   | E_m
      friction_angle                                      | friction_angle
      crack_opening [mm],1                                | block_volume
      """)
  void refusals(String changes, String words) {
    run(BRITTLE, changes).assertFinding(Severity.ERROR, words).assertNoResult("yield_needed");
  }

  @Test
  void survivesSpoiledSheets() {
    Robustness.check(
        Sheets.BENCH, Sheets.sheet(LOOSENED, "support_pressure [tf/m2],150; early_closure [mm],5"));
    Robustness.check(
        Sheets.BENCH, Sheets.sheet(PLASTIC, "support_pressure [tf/m2],45; support_yield [mm],100"));
    Robustness.check(
        Sheets.BENCH, Sheets.sheet(PLASTIC, "support_pressure [tf/m2],45; lateral_ratio,0.8"));
  }
}
