package org.gruntlab.methods.soil.shear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers of 5.1. Expected values are worked by hand in the comments. */
class DirectShearTest {
  static final Bench BENCH = Bench.of(new DirectShear());

  /** The strengths of the first specimen are under test; the second only completes a line. */
  private static Checked curve(String fields, String rows) {
    return BENCH.run(
        """
        method,direct-shear
        %s

        specimen,normal_stress [kPa],shear_stress [kPa],displacement [mm]
        %s
        2,200,100,3
        """
            .formatted(fields, rows));
  }

  private static double firstStrengthKpa(Checked test) {
    return test.column("strengths", "tau")[0] * 1000;
  }

  @Test
  void forcesGiveTheLineLessFriction() {
    // σ = 0.1, 0.2, 0.3; τ = 0.073, 0.113, 0.148; tg φ = 0.075/0.2; c = 0.11133 − 0.075.
    BENCH
        .run(
            """
        method,direct-shear
        area [cm2],40
        friction [MPa],0.002

        normal_force [kN],shear_force [kN]
        0.4,0.30
        0.8,0.46
        1.2,0.60
        """)
        .assertValue("tan_phi", 0.375, 1e-12, "1")
        .assertValue("c", 0.0363333, 1e-7, "MPa")
        .assertText("phi", "20.6")
        .assertText("c", "0,036")
        .assertNoResult("phi_r");
  }

  @ParameterizedTest
  @CsvSource({"diameter [mm], 100, 12.7324", "side [cm], 10, 10", "area [mm2], 5000, 20"})
  void theAreaFollowsTheBox(String key, double size, double cohesionKpa) {
    // Q = 0.1 kN + F/2, so c = 0.1 kN/A.
    BENCH
        .run(
            """
        method,direct-shear
        %s,%s

        normal_force [N],shear_force [N]
        400,300
        800,500
        """
                .formatted(key, size))
        .assertValue("c", cohesionKpa, 1e-4, "kPa")
        .assertValue("tan_phi", 0.5, 1e-12, "1");
  }

  @Test
  void aPeakBeforeTheLimitIsTheStrength() {
    Checked test = curve("diameter [mm],70", "1,100,0,0\n1,,61,2\n1,,55,6\n1,,50,8");
    assertEquals(61, firstStrengthKpa(test), 1e-9);
  }

  @Test
  void aRisingCurveIsInterpolatedAtTenPerCent() {
    // 7 mm is a quarter of the way from 6 to 10 mm.
    Checked test = curve("diameter [mm],70", "1,100,0,0\n1,,50,6\n1,,70,10");
    assertEquals(55, firstStrengthKpa(test), 1e-9);
  }

  @Test
  void theLimitIsASetting() {
    curve("diameter [mm],50\nstrain_limit [%],20", "1,100,0,0\n1,,50,6\n1,,70,10")
        .assertValue("tan_phi", 0.3, 1e-12, "1")
        .assertBroken("5.1.6.1");
  }

  @Test
  void theDisplacementCorrectionMovesTheLimit() {
    // Net displacements are 5 and 9 mm, and 7 mm is halfway.
    Checked test =
        curve("diameter [mm],70\ndisplacement_correction [mm],1", "1,100,0,1\n1,,50,6\n1,,70,10");
    assertEquals(60, firstStrengthKpa(test), 1e-9);
  }

  @Test
  void theOperatorMayMoveThePick() {
    String sheet =
        """
        method,direct-shear
        diameter [mm],70

        table,readings
        specimen,normal_stress [kPa],shear_stress [kPa],displacement [mm]
        1,100,0,0
        1,100,60,2
        1,100,40,6
        2,200,100,3

        table,specimens
        specimen,peak_at [mm]
        1,%s
        """;
    BENCH
        .run(sheet.formatted(4))
        .assertValue("tan_phi", 0.5, 1e-12, "1")
        .assertFinding(Severity.INFO, "4 mm");
    BENCH.run(sheet.formatted(9)).assertNoResult("phi").assertFinding(Severity.ERROR, "9 mm");
  }

  @Test
  void aReShearGivesTheResidualLine() {
    BENCH
        .run(
            """
        method,direct-shear

        specimen,stage,normal_stress [kPa],shear_stress [kPa]
        1,first,100,70
        1,residual,100,30
        2,first,200,120
        2,residual,200,55
        """)
        .assertValue("tan_phi", 0.5, 1e-12, "1")
        .assertValue("c", 20, 1e-9, "kPa")
        .assertValue("tan_phi_r", 0.25, 1e-12, "1")
        .assertValue("c_r", 5, 1e-9, "kPa");
  }

  @Test
  void theApparatusSuppliesItsCalibrations() {
    // Forces 0.2 and 0.4 kN give 50 and 100 kPa; less friction of 2 and 4 kPa, 48 and 96 kPa.
    String sheets =
        """
        method,calibration
        apparatus,PSG-1
        date,2026-01-10
        valid_until,2026-12-31

        table,friction
        normal_stress [kPa],friction [kPa]
        0,0
        300,6

        table,dynamometer
        dynamometer [mm],force [kN]
        1,0.1
        5,0.5

        method,direct-shear
        apparatus,psg-1
        date,%s
        area [cm2],40

        normal_stress [kPa],dynamometer [mm]
        100,2
        150,3
        %s
        """;
    BENCH
        .run(sheets.formatted("2026-06-01", "200,4"))
        .assertValue("tan_phi", 0.48, 1e-12, "1")
        .assertNoFinding(Severity.WARNING);
    BENCH
        .run(sheets.formatted("2027-01-01", "200,4"))
        .assertFinding(Severity.WARNING, "outside the validity");
    BENCH.run(sheets.formatted("2026-06-01", "400,8")).assertFinding(Severity.WARNING, "0.3 MPa");
  }

  @Test
  void oneNormalStressGivesNoLine() {
    BENCH
        .run("method,direct-shear\n\nnormal_stress [kPa],shear_stress [kPa]\n100,50\n101,55\n")
        .assertNoResult("phi")
        .assertFinding(Severity.ERROR, "normal stress");
  }

  @Test
  void textAmongTheReadingsIsNeverSkipped() {
    curve("diameter [mm],70", "1,100,0,0\n1,,6l,2\n1,,55,6")
        .assertNoResult("phi")
        .assertFinding(Severity.ERROR, "6l");
  }

  @Test
  void aRowOutOfPlaceIsRefused() {
    curve("diameter [mm],70", "1,100,0,0\n1,,50,4\n1,,90,2")
        .assertNoResult("phi")
        .assertFinding(Severity.ERROR, "4 mm");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BH-1-101-direct-shear.csv",
        "BH-1-102-direct-shear.csv",
        "BH-2-201-direct-shear.csv"
      })
  void spoiltSheetsGetAnAnswer(String demo) {
    Robustness.check(BENCH, Folders.read(Folders.demo(demo)));
  }
}
