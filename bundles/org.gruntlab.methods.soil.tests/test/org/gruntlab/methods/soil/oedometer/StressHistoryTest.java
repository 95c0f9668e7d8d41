package org.gruntlab.methods.soil.oedometer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.soil.compression.Sheets;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The indices and the preconsolidation pressure, on a made-up curve and on real ones. */
class StressHistoryTest {
  /** Two straight lines against lg p, 0.01 and 0.06 a doubling, that meet at 0.1 MPa. */
  private static final String BILINEAR =
      "pressure [MPa],void_ratio;0.025,0.99;0.05,0.98;0.1,0.97;0.2,0.91;0.4,0.85;0.1,0.87;0.025,0.9";

  private static Checked pySigmaP(String fields) {
    return OedometerTest.run(
        "overburden [kPa],75;" + fields,
        Sheets.real("oedometer/pysigmap-testData.csv", 1, "pressure [kPa],strain [%],void_ratio"));
  }

  /** By hand: the work is 0.0625 and 0.25 kPa before the bend, then 5.125 and 14.125 kPa. */
  @Test
  void aBilinearCurveYieldsAtItsCorner() {
    OedometerTest.run(
            "e0,1;overburden [MPa],0.05;virgin_from [MPa],0.2;unloading_to [MPa],0.1", BILINEAR)
        .assertValue("C_c", 0.06 / Math.log10(2), 1e-9, "1")
        .assertValue("C_r", 0.01 / Math.log10(2), 1e-9, "1")
        .assertValue("p_c_casagrande", 0.1, 1e-9, "MPa")
        .assertValue("OCR_casagrande", 2, 1e-9, "1")
        .assertValue("p_c_becker", (3.875 - 0.0625 / 3) / 40, 1e-9, "MPa");
  }

  /** The published values rest on a spline, which is a little steeper than our chords. */
  @Test
  void automaticPicksAgreeWithPySigmaP() {
    pySigmaP("test,1")
        .assertValue("C_c", 0.2383, 0.003, "1")
        .assertValue("C_r", 0.0487, 0.00005, "1")
        .assertValue("p_c_casagrande", 925.6, 5, "kPa");
  }

  @Test
  void theSameRangesGivePySigmaPsValues() {
    pySigmaP("virgin_from [kPa],1000;virgin_to [kPa],8000")
        .assertValue("C_c", 0.2275, 0.00005, "1");
    pySigmaP("virgin_from [kPa],700;virgin_to [kPa],10000")
        .assertValue("p_c_becker", 500.1, 0.05, "kPa")
        .assertValue("OCR_becker", 6.668, 0.001, "1");
  }

  /** With chords for the spline, by a separate script; pySigmaP has 498.6 and 670.2 kPa. */
  @Test
  void chordsGiveSomewhatLessThanASpline() {
    pySigmaP("bend_at [kPa],200").assertValue("p_c_casagrande", 483.9, 0.1, "kPa");
    pySigmaP("test,1").assertValue("p_c_becker", 630.6, 0.1, "kPa");
  }

  /** By hand from the files' rows at 114.479 and 241.142 kPa. */
  @Test
  void aSandIsUnloadedToZeroAndReloaded() {
    OedometerTest.run(
            "soil,sand;p_from [kPa],114.479;p_to [kPa],241.142",
            Sheets.real("oedometer/karlsruhe-OE1.dat", 3, "pressure [kPa],strain [%],void_ratio"))
        .assertValue("E_oed", 0.126663 / 0.00529, 1e-6, "MPa")
        .assertValue("E_oed_reload", 0.126663 / 0.00221, 1e-6, "MPa")
        .assertValue("m0", 0.01077 / 0.126663, 0.0002, "1/MPa")
        .assertNoResult("p_c_casagrande")
        .assertNoFinding(Severity.WARNING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"karlsruhe-OE1.dat", "karlsruhe-OE12.dat"})
  void ourVoidRatiosAreThoseOfTheFile(String file) {
    String readings = Sheets.real("oedometer/" + file, 3, "pressure [kPa],strain [%],void_ratio");
    double[] given =
        Stream.of(readings.split(";"))
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
            .toArray();
    double[] ours = OedometerTest.run("soil,sand", readings).column("steps", "void_ratio");
    assertEquals(given[1], ours[0], 2e-5);
    assertEquals(given[given.length - 1], ours[ours.length - 1], 2e-5);
  }
}
