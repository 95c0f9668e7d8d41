package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.CURVES;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Objects;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** E, ν, G, K and E50. Expected values are worked by hand. */
class ModuliTest {
  private static final String MODULUS = "purpose,deformability;";
  private static final String DRAINED = CURVES + ",volumetric_strain [%]";

  /** Slopes of 20, 10 and 5 MPa up to a peak of 300 kPa. */
  private static final String CURVE =
      DRAINED
          + ";1,200,0,0,0;1,200,0.25,50,0.1;1,200,0.5,100,0.2;1,200,1.5,200,0.5;1,200,3.5,300,0.7;1,200,5,280,0.6";

  @Test
  void aStraightRangeGivesAllFour() {
    run("CD", MODULUS + "modulus_from [MPa],0.2;modulus_to [MPa],0.3" + CURVE)
        .assertValue("E", 20, 1e-9, "MPa")
        .assertValue("nu", 0.3, 1e-9, "1")
        .assertText("G", "7.7")
        .assertText("K", "16.7")
        .assertValue("modulus_pressure", 0.2, 1e-12, "MPa")
        .assertKept("5.3.7.7")
        .assertNoResult("phi")
        .assertNoFinding(Severity.ERROR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # By default 200 to 320 kPa.
                                                                      | 20
      modulus_from [kPa],300;modulus_to [kPa],400                     | 10
      # Least squares of ε on σ through 250, 300, 400 kPa: 11666.7/1.0 kPa.
      modulus_from [kPa],250;modulus_to [kPa],400                     | 11.66667
      # No reading within the range, or one: the curve's points at its ends.
      modulus_from [kPa],420;modulus_to [kPa],480                     | 5
      modulus_from [kPa],350;modulus_to [kPa],450                     | 6.66667
      # The range is in effective stress.
      back_pressure [kPa],100;modulus_from [kPa],200;modulus_to [kPa],300 | 10
      table,specimens;specimen,modulus_from [kPa],modulus_to [kPa];1,400,500 | 5
      """)
  void theRangeChoosesTheSlope(String fields, double megapascals) {
    run("CD", MODULUS + Objects.toString(fields, "") + CURVE)
        .assertValue("E", megapascals, 1e-5, "MPa")
        .assertFinding(Severity.INFO, "range");
  }

  @ParameterizedTest
  @CsvSource({"100, 300", "300, 600", "400, 300"})
  void aRangeOffTheCurveIsRefused(int from, int to) {
    run("CD", MODULUS + "modulus_from [kPa]," + from + ";modulus_to [kPa]," + to + CURVE)
        .assertNoResult("E")
        .assertFinding(Severity.ERROR, "lie on the curve");
  }

  @Test
  void theSecantModulusIsTakenAtHalfTheDeviator() {
    // 150 kPa at 1 %, with or without the zero reading.
    run("CD", CURVE).assertValue("E50", 15, 1e-9, "MPa");
    run("CD", CURVE.replace(";1,200,0,0,0", "")).assertValue("E50", 15, 1e-9, "MPa");
    // From an initial deviator of 100 kPa, half is 200 kPa at 1 %.
    run("CD", CURVES + ";1,200,0,100;1,200,1,200;1,200,3,300;1,200,5,280")
        .assertValue("E50", 10, 1e-9, "MPa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0;1,200,0.5,100;1,200,1.5,200",
        "2,200;1,200,3,300;1,200,5,280",
        "2,0;1,200,3,300;1,200,5,280"
      })
  void thereIsNoSecantModulusWithoutFailureOrTheCurvesStart(String rows) {
    run("CD", MODULUS + CURVES + ";1,200," + rows)
        .assertNoResult("E50")
        .assertFinding(Severity.INFO, "no E50");
  }

  @Test
  void onlyTheEndsOfStepsCount() {
    String steps =
        CURVES
            + ";1,200,0,0;1,200,0.1,40;1,200,0.3,40;1,200,0.4,40;1,200,0.5,80;1,200,0.7,80;1,200,0.8,80";
    run("CD", MODULUS + "loading,stepped" + steps)
        .assertValue("E", 10, 1e-9, "MPa")
        .assertNoResult("nu");
    run("CD", MODULUS + steps).assertFinding(Severity.WARNING, "stepped loading");
    run(
            "CD",
            MODULUS
                + CURVES
                + ",step;1,200,0,0,0;1,200,0.05,20,1;1,200,0.4,40,1;1,200,0.45,60,2;1,200,0.8,80,2")
        .assertValue("E", 10, 1e-9, "MPa");
  }

  @Test
  void creepUnderTheLastStepIsNotFailure() {
    // On 20 cm² the steps are 25 and 50 kPa, and they settle at 0.5 and 1.5 %.
    run(
            "CD",
            MODULUS
                + "loading,stepped;diameter [mm],50.46265;height [mm],100;table,readings;cell_pressure [kPa],axial_force [N],axial_displacement [mm];100,0,0;,50,0.2;,50,0.5;,100,0.7;,100,1.5")
        .assertValue("E", 50 / 15.0, 1e-5, "MPa")
        .assertNoResult("E50")
        .assertNotChecked("5.3.6.13");
  }

  @Test
  void anUnloadingLoopIsLeftOutOfTheLine() {
    run("CD", MODULUS + CURVE.replace(";1,200,0.5,", ";1,200,0.2,10,0.1;1,200,0.5,"))
        .assertValue("E", 20, 1e-9, "MPa");
  }

  @Test
  void aDilatingSpecimenHasNoBulkModulus() {
    run("CD", MODULUS + DRAINED + ";1,200,0,0,0;1,200,0.5,100,-0.2")
        .assertValue("nu", 0.7, 1e-9, "1")
        .assertNoResult("K")
        .assertFinding(Severity.WARNING, "lost volume is positive");
  }

  @Test
  void theReferenceSpecimenGivesTheResults() {
    String two = CURVE + ";2,400,0,0,0;2,400,0.5,200,0.2;2,400,3,600,0.7;2,400,5,550,0.6";
    Checked test =
        run("CD", "modulus_from [kPa],300;modulus_to [kPa],400" + two)
            .assertValue("E", 10, 1e-9, "MPa")
            .assertFinding(Severity.INFO, "those of specimen 1");
    assertArrayEquals(new double[] {10, 40}, test.column("moduli", "E"), 1e-9);
    run("CD", "reference_specimen,2" + two)
        .assertValue("E", 40, 1e-9, "MPa")
        .assertValue("modulus_pressure", 0.4, 1e-12, "MPa");
    run("CD", "reference_specimen,7" + two)
        .assertNoResult("E")
        .assertFinding(Severity.ERROR, "no specimen 7");
  }

  @Test
  void anUndrainedCurveAndALonePointGiveNoModulus() {
    run("CU", CURVE).assertNoResult("E").assertNoResult("E50");
    run("CD", MODULUS + CURVES + ";1,200,5,300")
        .assertNoResult("E")
        .assertFinding(Severity.ERROR, "needs a curve");
  }
}
