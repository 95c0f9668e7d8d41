package org.gruntlab.methods.strength.section;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Series;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are the handbook's, from a separate integration, or worked in the comments. */
class SectionTest {
  static final Bench BENCH = Bench.of(new Section());

  /** Rows, parted by semicolons, under the columns shape, hole, b, h, diameter, z, y, turn. */
  static Checked parts(String rows) {
    return BENCH.run(
        "method,section\n\nshape,hole,b [mm],h [mm],diameter [mm],z [mm],y [mm],turn [deg]\n"
            + rows.replace(';', '\n')
            + "\n");
  }

  private static Checked shape(String columns, String row) {
    return BENCH.run("method,section\n\nshape," + columns + "\n" + row + "\n");
  }

  @Test
  void thePrintedCoefficientsOfRoundShapes() {
    shape("radius [mm]", "quarter-circle,1")
        .assertValue("J_z", 0.0549, 5e-5, "mm4")
        .assertValue("J_zy", -0.0165, 5e-5, "mm4")
        .assertValue("J_1", 0.0714, 1e-4, "mm4")
        .assertValue("J_2", 0.0384, 5e-5, "mm4")
        .assertValue("I_z0", Math.PI / 16, 1e-12, "mm4")
        .assertValue("I_zy0", 0.125, 1e-12, "mm4");
    shape("radius [mm]", "semicircle,1")
        .assertValue("y_c", 0.424, 5e-4, "mm")
        .assertValue("J_z", 0.11, 5e-3, "mm4")
        .assertValue("J_y", 0.393, 5e-4, "mm4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "radius [mm],half_angle [deg] | 50,60",
        "diameter [cm],half_angle [rad] | 10,1.0471975512"
      })
  void aSegmentInAnyUnits(String columns, String sizes) {
    shape(columns, "segment," + sizes)
        .assertValue("A", 1535.46, 0.005, "mm2")
        .assertValue("y_c", 35.251, 5e-4, "mm")
        .assertValue("J_z", 66520.6, 0.05, "mm4")
        .assertValue("J_y", 621373, 0.5, "mm4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rectangle,,10,100,,0,0,;rectangle,,50,10,,10,0,",
        "rectangle,,60,100,,0,0,;rectangle,yes,50,90,,10,10,",
        "rectangle,,100,10,,10,0,90;rectangle,,10,50,,10,10,-90"
      })
  void anAngleHoweverItIsPutTogether(String rows) {
    parts(rows)
        .assertValue("A", 1500, 1e-9, "mm2")
        .assertValue("z_c", 15, 1e-9, "mm")
        .assertValue("y_c", 35, 1e-9, "mm")
        .assertValue("J_z", 1512500, 1e-6, "mm4")
        .assertValue("J_y", 412500, 1e-6, "mm4")
        .assertValue("J_zy", -450000, 1e-6, "mm4")
        .assertValue("J_1", 1673134, 0.5, "mm4")
        .assertValue("J_2", 251866, 0.5, "mm4")
        .assertValue("alpha_1", 19.645, 5e-4, "deg")
        .assertValue("i_2", 12.958, 5e-4, "mm")
        .assertValue("W_1", 25251, 0.5, "mm3")
        .assertValue("W_z", 1512500 / 65.0, 1e-6, "mm3")
        .assertValue("W_y", 412500 / 45.0, 1e-6, "mm3")
        // J_b = 1512500 − 450000²/412500; the corner (10, 100) is 65 − 5·12/11 from the neutral
        // axis.
        .assertValue("J_beam", 1021590.909, 1e-3, "mm4")
        .assertValue("W_beam", 1021590.909 / (65 - 60.0 / 11), 1e-3, "mm3")
        .assertNoResult("W_p")
        .assertFinding(Severity.INFO, "not principal")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void aRectangleHasTheTextbookValues() {
    Checked test =
        parts("rectangle,,60,20,,,,")
            .assertValue("W_z", 4000, 1e-9, "mm3")
            .assertValue("W_beam", 4000, 1e-9, "mm3")
            .assertValue("W_1", 12000, 1e-9, "mm3")
            .assertValue("I_z0", 160000, 1e-9, "mm4")
            .assertValue("I_y0", 1440000, 1e-9, "mm4")
            .assertValue("I_zy0", 360000, 1e-9, "mm4")
            .assertText("alpha_1", "90.00")
            .assertNoFinding(Severity.INFO);
    assertEquals(
        List.of("top", "bottom", "left", "right", "left", "right", "bottom", "top"),
        test.words("fibres", "fibre"));
  }

  @Test
  void eachSideHasItsOwnModulus() {
    // b·h²/24 at the apex and b·h²/12 at the base.
    double[] moduli = parts("right-triangle,,24,10,,,,").column("fibres", "W");
    assertEquals(100, moduli[0], 1e-9);
    assertEquals(200, moduli[1], 1e-9);
  }

  @Test
  void aHoleThatCutsOffTheTopMovesTheExtremeFibre() {
    // What is left is a semicircle: the flat side is 4R/(3π) from the centroid.
    Checked test =
        parts("circle,,,,100,,,;semicircle,yes,,,100,,,").assertNoFinding(Severity.WARNING);
    assertEquals(200 / (3 * Math.PI), test.column("fibres", "c")[0], 1e-9);
  }

  @Test
  void onlyConcentricCirclesHaveAPolarModulus() {
    double tube = Math.PI * Math.pow(100, 3) * (1 - Math.pow(0.8, 4)) / 16;
    shape("diameter [mm],wall [mm]", "ring,100,10").assertValue("W_p", tube, 1e-6, "mm3");
    parts("circle,,,,100,7,9,;circle,yes,,,80,7,9,")
        .assertValue("W_p", tube, 1e-6, "mm3")
        .assertText("J_zy", "0")
        .assertText("alpha_1", "0.00");
    parts("circle,,,,100,,,;circle,yes,,,80,5,,").assertNoResult("W_p");
  }

  @Test
  void aSquareOnItsCornerMayBeGivenByItsSide() {
    shape("side [mm]", "square-on-corner,6").assertValue("J_z", 108, 1e-9, "mm4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "circle,,,,100,,,;circle,,,,100,60,80,",
        "circle,,,,100,,,;circle,yes,,,50,15,20,",
        "rectangle,,50,50,,,,;quarter-circle,yes,,,100,50,50,180",
        "rectangle,,50,50,,,,;rectangle,,50,50,,50,,;circle,yes,,,40,50,25,",
        "circle,,,,100,,,;circle,yes,,,80,,,;circle,,,,20,,,",
        "rectangle,,100,10,,,,45;rectangle,,100,10,,70.7106,70.7106,45"
      })
  void partsMayTouch(String rows) {
    parts(rows).assertNoFinding(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rectangle,,10,100,,,,;rectangle,,60,10,,,, | 1 (rectangle), 2 (rectangle) overlap by about 100 mm²",
        "circle,,,,100,,,;circle,,,,100,99,, | overlap",
        "circle,,,,100,,,;circle,,,,10,,, | overlap",
        "rectangle,,100,100,,,,;square-on-corner,,,20,,109,50, | overlap by about 1 mm²",
        "rectangle,,100,100,,,,;circle,yes,,,20,95,50, | hole 2 (circle) lies outside",
        "rectangle,,100,100,,,,;circle,yes,,,0.1,500,50, | lies outside",
        "rectangle,,100,100,,,,;circle,yes,,,20,50,50,;circle,yes,,,20,60,50, | holes 2 (circle), 3 (circle) overlap",
        "circle,yes,,,20,,, | lies outside",
        "circle,,,,20,,,;circle,yes,,,20,,, | leave no material",
        "rectangle,,10,10,,,,;rectangle,,10,,,10,, | (h) is needed",
        "rectangle,,10,10,,,,;rectangle,,10,-1,,10,, | not possible"
      })
  void anImpossibleSectionGivesItsCauseAndNoNumbers(String rows, String cause) {
    parts(rows).assertFinding(Severity.ERROR, cause).assertNoResult("A").assertNoResult("W_z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "inner_diameter | ring,100,100",
        "wall | half-ring,100,50",
        "wall | thin-ring,100,100"
      })
  void aRingNeedsABore(String column, String row) {
    shape("diameter [mm]," + column + " [mm]", row).assertFinding(Severity.ERROR, "leaves no ring");
  }

  @Test
  void theThinFormulasNeedAThinWall() {
    shape("diameter [mm],wall [mm]", "thin-ring,100,5").assertKept("2.1");
    shape("diameter [mm],wall [mm]", "thin-half-ring,100,6").assertBroken("2.1");
  }

  @Test
  void aSizeThatTheShapeDoesNotHaveIsReported() {
    shape("diameter [mm],inner_diameter [mm]", "circle,100,80")
        .assertFinding(Severity.WARNING, "(inner_diameter) is filled in");
  }

  @Test
  void aCoreIsDrawnOverTheBoreOfItsTube() {
    List<Series> series =
        parts("circle,,,,20,,,;circle,yes,,,80,,,;circle,,,,100,,,")
            .outcome()
            .plots()
            .getFirst()
            .series()
            .subList(0, 3);
    assertEquals(
        List.of(50.0, 40.0, 10.0),
        series.stream().map(patch -> patch.points().getFirst().x()).toList());
    assertEquals(Series.Style.HOLE, series.get(1).style());
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        BENCH,
        """
        method,section

        shape,hole,b [mm],h [mm],base_end [mm],radius [mm],wall [mm],half_angle [deg],z [mm],y [mm],turn [deg],mirror
        triangle,,80,50,30,,,,0,0,10,yes
        segment,yes,,,,5,,60,0,15,0,
        thin-ring,,,,,30,2,,0,100,0,
        """);
  }
}
