package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.CURVES;
import static org.gruntlab.methods.soil.triaxial.Sheets.first;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Failure, c_u and the envelope. Expected values are worked by hand. */
class StrengthTest {
  private static final String POINTS = ";table,readings;cell_pressure [kPa],deviator [kPa];";
  private static final String THREE = POINTS + "100,230;200,390;300,540";

  @Test
  void threeFailuresGiveTheEnvelope() {
    // N = 2.55, M = 0.076667.
    run("CD", THREE)
        .assertValue("phi", 25.8884, 1e-3, "deg")
        .assertValue("c", 0.024005, 1e-6, "MPa")
        .assertText("phi", "25.9")
        .assertText("c", "0.024")
        .assertKept("5.3.1.4")
        .assertKept("5.3.7.5")
        .assertNotChecked("5.3.4.4")
        .assertNoResult("cu")
        .assertNoResult("E")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void theEnvelopeTouchesTheCirclesOfAnExactSeries() {
    // σ′1 = 3·σ′3 + 60 kPa: φ′ = 30°, and q = 1.2·p′ + 36 kPa.
    List<Plot> plots =
        run("CD", CURVES + ";1,100,0,0;1,100,15,260;2,200,0,0;2,200,15,460").outcome().plots();
    Plot mohr = plot(plots, "mohr");
    assertTrue(mohr.toScale());
    double clearance =
        mohr.series().getFirst().points().stream()
            .mapToDouble(point -> line(mohr).at(point.x()) - point.y())
            .min()
            .orElseThrow();
    assertEquals(0, clearance, 1e-9);
    assertEquals(Math.tan(Math.toRadians(30)), line(mohr).slope(), 1e-9);
    assertEquals(1.2, line(plot(plots, "paths")).slope(), 1e-9);
    assertEquals(0.036, line(plot(plots, "paths")).intercept(), 1e-9);
    assertEquals(3, line(plot(plots, "principal")).slope(), 1e-9);
  }

  @Test
  void tooFewPressures() {
    run("CD", POINTS + "100,230;200,390")
        .assertBroken("5.3.1.4")
        .assertValue("tan_phi", 1.6 / (2 * Math.sqrt(2.6)), 1e-12, "1");
    run("CD", POINTS + "100,230;101,250;100,240").assertBroken("5.3.1.4").assertNoResult("phi");
    run(
            "CU",
            "back_pressure [kPa],300"
                + CURVES
                + ",excess_pore_pressure [kPa];1,400,5,100,30;2,400,5,110,20;3,400,5,120,10")
        .assertNoResult("phi");
  }

  @Test
  void anImpossibleLineIsNeverClamped() {
    run("CD", POINTS + "100,230;200,200;300,190")
        .assertBroken("5.3.7.5")
        .assertNoResult("phi")
        .assertNoResult("c");
    run("CD", POINTS + "100,170;200,370;300,570")
        .assertBroken("5.3.7.5")
        .assertValue("c", -30 / (2 * Math.sqrt(3)), 1e-9, "kPa");
    run("CD", POINTS + "100,230;200,700;300,540")
        .assertFinding(Severity.WARNING, "off the fitted line");
  }

  @Test
  void anUnreadableSpecimenWithholdsTheStrength() {
    Checked test =
        run("CD", THREE + ";400,6o0")
            .assertNoResult("phi")
            .assertFinding(Severity.ERROR, "withheld");
    assertEquals(3, test.column("failures", "deviator").length);
  }

  @Test
  void undrainedStrengthIsTheMeanOfTheSpecimens() {
    Checked test =
        run("UU", POINTS + "100,80;200,90;300,;400,100")
            .assertValue("cu", 45, 1e-9, "kPa")
            .assertNoResult("phi");
    assertArrayEquals(new double[] {0.04, 0.045, 0.05}, test.column("failures", "cu"), 1e-12);
    run("UU", POINTS + "100,80;200,190").assertFinding(Severity.WARNING, "differ too much");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # A peak; a rising curve cut at 15 %; one that stops short; noise on it; a lone point.
                          | 0,0;1,100,5,80;1,100,10,70;1,100,20,99    | 84.5 | true
                          | 0,0;1,100,5,80;1,100,10,70;1,100,20,60    | 80   | true
                          | 0,0;1,100,14,80;1,100,18,100              | 85   | true
                          | 0,0;1,100,5,60;1,100,10,80                | 80   | false
                          | 0,0;1,100,10,80;1,100,10.01,79.9          | 80   | false
                          | 18,80                                     | 80   | false
      strain_limit [%],20 | 0,0;1,100,14,80;1,100,18,100;1,100,20,90  | 100  | false
      table,specimens;specimen,failure_at [%];1,7.5 | 0,0;1,100,5,80;1,100,10,70 | 75 | true
      """)
  void failureIsTheGreatestDeviatorUpToTheLimit(
      String fields, String rows, double deviatorKpa, boolean kept) {
    RulesTest.assertVerdict(
        run("UU", ";" + Objects.toString(fields, "") + CURVES + ";1,100," + rows)
            .assertValue("cu", deviatorKpa / 2, 1e-9, "kPa"),
        "5.3.4.4",
        kept);
  }

  @Test
  void anOverrideIsNotedAndMustLieOnTheCurve() {
    String sheet =
        ";table,specimens;specimen,failure_at [%];1,AT"
            + CURVES
            + ";1,100,0,0;1,100,5,80;1,100,10,70";
    run("UU", sheet.replace("AT", "7")).assertFinding(Severity.INFO, "7 %");
    run("UU", sheet.replace("AT", "12")).assertNoResult("cu").assertFinding(Severity.ERROR, "12 %");
  }

  @Test
  void thePorePressureIsInterpolatedWithTheDeviator() {
    String curve =
        CURVES + ",pore_pressure [kPa];1,100,0,0,0;1,100,5,90,60;1,100,14,100,40;1,100,18,120,20";
    assertEquals(0.065, first(run("CU", curve), "failures", "effective_cell_pressure"), 1e-12);
    Checked byRatio = run("CU", "failure_criterion,stress-ratio" + curve).assertBroken("5.3.4.4");
    assertEquals(0.04, first(byRatio, "failures", "effective_cell_pressure"), 1e-12);
  }

  @Test
  void withoutLabelsANewPressureBeginsASpecimen() {
    Checked test =
        run(
            "UU",
            ";table,readings;cell_pressure [kPa],axial_strain [%],deviator [kPa];100,0,0;101,5,80;,9,70;200,0,0;200,5,90;200,9,70");
    assertArrayEquals(new double[] {0.08, 0.09}, test.column("failures", "deviator"), 1e-12);
  }

  private static Plot plot(List<Plot> plots, String key) {
    return plots.stream().filter(plot -> plot.key().equals(key)).findFirst().orElseThrow();
  }

  private static Line line(Plot plot) {
    return Line.fit(plot.series().getLast().points(), Point::x, Point::y).orElseThrow();
  }
}
