package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.BENCH;
import static org.gruntlab.methods.mine.Sheets.run;
import static org.gruntlab.methods.mine.Sheets.sheet;
import static org.gruntlab.methods.mine.Sheets.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Point;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the source's examples, recomputed, unless a comment works them. */
class RockStrengthTest {
  private static final String KGF = "kgf/cm2";
  private static final String ROCK = "method,rock-strength; R_c [kgf/cm2],500; R_p [kgf/cm2],40";
  private static final String LAYERED =
      "method,rock-strength; R_c [kgf/cm2],240; R_p [kgf/cm2],4; layered,yes; R_p_along [kgf/cm2],7.5; bedding_angle [deg],30";

  /** y = 2·(1 + 0.003·t^0.3/0.3), t in seconds. */
  private static final String BEAM =
      "time [h],deflection [mm]; 0,2; 1,2.2333032; 10,2.4655011; 100,2.9287969";

  @Test
  void t1TheFailurePlane() {
    run(ROCK, "R_c; K [kgf/cm2],140; diameter [cm],4")
        .assertValue("alpha", 64.76, 0.005, "deg")
        .assertValue("prism_height", 8.49, 0.005, "cm")
        .assertValue("R_c", 770, 1e-9, KGF)
        .assertValue("K", 140, 1e-9, KGF);
  }

  @Test
  void t1aTheContactOfBeds() {
    run(ROCK, "R_c; R_p [MPa],1; K [MPa],3.36")
        .assertValue("alpha", 64.41, 0.005, "deg")
        .assertValue("R_c", 18.01, 0.005, "MPa");
  }

  @Test
  void t2LayeredRock() {
    run(LAYERED, "R_min [kgf/cm2],134.25")
        .assertValue("R_c_psi", 164.1, 0.05, KGF)
        .assertValue("R_p_psi", 5.167, 5e-4, KGF)
        .assertValue("K_psi", 24.4, 0.05, KGF)
        .assertValue("phi_psi", 56.85, 0.05, "deg");
    run(ROCK, "R_c [kgf/cm2],164; R_p [kgf/cm2],5.17")
        .assertValue("A", 115.19, 0.005, KGF)
        .assertValue("K", 24.40, 0.005, KGF)
        .assertValue("phi", 56.85, 0.005, "deg");
  }

  @Test
  void t2TheLeastStrengthComesFromTensionAcrossTheBeds() {
    run(LAYERED, "")
        .assertValue("R_min", 71.6, 1e-9, KGF)
        .assertValue("R_c_psi", 119.1, 0.05, KGF)
        .assertNoFinding(Severity.WARNING);
    run(LAYERED, "R_p [kgf/cm2],20")
        .assertValue("R_c_psi", 240, 1e-9, KGF)
        .assertFinding(Severity.INFO, "isotropic")
        .assertFinding(Severity.WARNING, "1.5 to 3 is usual");
    run(LAYERED, "weakening,0.5; long_term_factor,0.8")
        .assertValue("R_cm_min", 0.4 * 71.6, 1e-9, KGF);
  }

  @Test
  void t2aTheMass() {
    run(ROCK, "weakening,0.5; tension_weakening,0.01; long_term_factor,1")
        .assertValue("K", 106.97, 0.005, KGF)
        .assertValue("K_m", 9.61, 0.005, KGF);
  }

  @Test
  void theParabolaTouchesTheCircleOfCompression() {
    List<Point> parabola =
        Sheets.plot(run(ROCK, "R_c [MPa],50; R_p [MPa],4"), "envelope")
            .series()
            .getFirst()
            .points();
    assertEquals(
        25,
        parabola.stream()
            .mapToDouble(point -> Math.hypot(point.x() - 25, point.y()))
            .min()
            .orElseThrow(),
        0.01);
  }

  @Test
  void fisenkosCohesion() {
    // 106.97/(1 + 2·ln 10).
    run(ROCK, "joint_factor,2; block_size [m],0.5; working_size [m],5")
        .assertValue("K_joints", 19.084, 2e-3, KGF);
  }

  @Test
  void timeWeakensTheRockOnce() {
    // 11860/ln(2401/6.92e-6) = 603.11, of 998.22 at first.
    String aged = "weakening,0.5; service_life [day],100;";
    run(ROCK, aged + "long_term_rock,clay")
        .assertValue("R_t", 603.11, 0.01, "tf/m2")
        .assertValue("R_cm", 250 * 603.11 / 998.22, 0.01, KGF);
    run(ROCK, aged + "beta_L [tf/m2],11860; B [h],6.92e-6")
        .assertValue("long_term_factor", 0.60418, 1e-5, "1");
    run(ROCK, aged + "long_term_rock,clay; long_term_factor,0.8")
        .assertValue("R_cm", 200, 1e-9, KGF)
        .assertFinding(Severity.WARNING, "is not used");
  }

  @Test
  void specimensAreCorrectedForSlenderness() {
    // 100 kN on 50 mm is 50.930 MPa; the factors are 8/9, 1 and none.
    String rows = "height [mm],failure_force [kN]; 50,100; 100,100; 125,100";
    Checked test =
        BENCH
            .run(sheet(ROCK, "R_c; diameter [mm],50") + table("specimens", rows))
            .assertValue("R_c", 49.043, 1e-3, "MPa");
    assertArrayEquals(
        new double[] {45.271, 50.930, 50.930}, test.column("specimens", "strength"), 1e-3);
    BENCH
        .run(sheet(ROCK, "R_c; diameter [mm],70") + table("specimens", rows))
        .assertNoResult("R_c")
        .assertFinding(Severity.ERROR, "h/d is 0.71429");
    BENCH
        .run(sheet(ROCK, "diameter [mm],50") + table("specimens", rows))
        .assertValue("R_c", 500, 1e-9, KGF)
        .assertFinding(Severity.INFO, "in place of");
  }

  @Test
  void tabledCreep() {
    // A separate script gives 2.58997 and e = 0.368806 after a year.
    run("method,rock-strength", "creep_rock,sandstone; creep_time [year],1; poisson,0.2")
        .assertValue("creep_ratio", 2.58997, 1e-5, "1")
        .assertValue("E_t", 1.26e5 * 0.368806, 0.1, KGF)
        .assertValue("poisson_t", 0.5 - 0.3 * 0.368806, 1e-6, "1")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void aBeamTestGivesTheKernel() {
    BENCH
        .run(sheet(ROCK, "") + table("creep", BEAM))
        .assertValue("alpha_c", 0.7, 1e-6, "1")
        .assertValue("delta_c", 0.003, 1e-8, "1");
    BENCH
        .run(sheet(ROCK, "fit_from [h],10") + table("creep", BEAM.replace("2.2333032", "2.1")))
        .assertValue("alpha_c", 0.7, 1e-6, "1")
        .assertFinding(Severity.INFO, "fit_from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0,2; 1,2.1; 2,2.4        | ERROR   | decaying creep
      0,2; 10,2.4; 1,2.2       | ERROR   | earlier than the row above
      1,2.1; 2,2.2             | ERROR   | start the readings at time zero
      0,2; 1,2.1               | ERROR   | two different times
      0,2; 1,2; 2,2.2; 9,2.3   | WARNING | left out of the fit: 1
      """)
  void oddBeamTestsAreNamed(String rows, Severity severity, String words) {
    BENCH
        .run(sheet(ROCK, "") + table("creep", "time [h],deflection [mm];" + rows))
        .assertFinding(severity, words)
        .assertValue("K", 106.97, 0.005, KGF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      R_p [kgf/cm2],500                                        | must be less than the compressive
      weakening,0.05; tension_weakening,1; long_term_factor,1  | must be less than the compressive
      weakening,0.5                                            | long_term_factor
      joint_factor,2; block_size [m],6; working_size [m],5     | does not apply
      beta_L [MPa],100; B [h],1; service_life [year],1         | less than 1 h
      alpha_c,1; delta_c,0.003                                 | less than 1
      """)
  void refusals(String changes, String words) {
    run(ROCK, changes).assertFinding(Severity.ERROR, words).assertNoResult("K_m");
  }

  @Test
  void survivesSpoiledSheets() {
    Robustness.check(
        BENCH,
        sheet(
                LAYERED,
                "weakening,0.5; tension_weakening,0.01; long_term_rock,coal; service_life [year],5; E [MPa],9000; poisson,0.2;"
                    + "joint_factor,2; block_size [m],0.5; working_size [m],5")
            + table("creep", BEAM));
    Robustness.check(
        BENCH,
        sheet(ROCK, "R_c; alpha_c,0.7; delta_c,0.003; creep_time [day],9")
            + table(
                "specimens", "diameter [mm],height [mm],failure_force [kN]; 50,50,100; 50,100,90"));
  }
}
