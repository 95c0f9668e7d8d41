package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of 6.4, worked by hand. */
class CompressionTest {
  private static final String FROZEN =
      "method,frozen-compression\nheight [mm],35\n\npressure [MPa],settlement [mm]\n0.1,0.28\n0.2,0.42\n";
  private static final String LONGER = FROZEN + "0.3,0.49\n";
  private static final String THAW =
      """
      method,thaw-compression
      height [mm],35

      pressure [MPa],state,settlement [mm]
      0.05,frozen,0.1
      0.05,thawed,1.50
      0.10,thawed,1.86
      0.15,thawed,2.19
      0.20,thawed,2.55
      0.25,thawed,2.89
      """;

  @Test
  void theCompressibilityIsInStrain() {
    Sheets.BENCH
        .run(FROZEN)
        .assertValue("m_f", 0.04, 1e-12, "1/MPa")
        .assertValue("E_f", 20, 1e-9, "MPa")
        .assertNotChecked("6.4.4.3");
    Sheets.BENCH
        .run(
            "method,frozen-compression\nheight [cm],3.5\n\npressure [kPa],settlement [cm]\n100,0.028\n200,0.042\n")
        .assertValue("E_f", 20, 1e-9, "MPa");
  }

  @Test
  void theApparatusIsTakenOff() {
    Sheets.BENCH
        .run(FROZEN + "\ntable,deformation\npressure [MPa],correction [mm]\n0.2,0.07\n")
        .assertValue("m_f", 0.03, 1e-12, "1/MPa");
  }

  @Test
  void theIntervalIsTheOperatorsAndNeverLeavesTheCurve() {
    Sheets.BENCH
        .run(LONGER)
        .assertValue("m_f", 0.03, 1e-12, "1/MPa")
        .assertValue("p_to", 0.3, 1e-12, "MPa");
    Sheets.run(LONGER, "p_from [MPa],0.15").assertValue("m_f", 0.004 / 0.15, 1e-12, "1/MPa");
    Sheets.run(LONGER, "p_to [MPa],0.4")
        .assertNoResult("m_f")
        .assertFinding(Severity.ERROR, "outside");
    Sheets.run(LONGER, "0.3,0.49=>0.3,0.07")
        .assertNoResult("E_f")
        .assertFinding(Severity.WARNING, "taller");
    Sheets.BENCH
        .run(LONGER + "0.1,0.4\n")
        .assertNoResult("m_f")
        .assertFinding(Severity.ERROR, "no unloading");
  }

  @Test
  void thawedStrainsCountFromTheFrozenSettlement() {
    // The settlements less 0.1 mm lie about 1.057 + 6.94·p, on a height of 34.9 mm.
    Checked test =
        Sheets.BENCH
            .run(THAW)
            .assertText("A_th", "0.030")
            .assertText("m", "0.199")
            .assertValue("A_th", 1.057 / 34.9, 1e-9, "1")
            .assertValue("m", 6.94 / 34.9, 1e-9, "1/MPa");
    assertEquals(1.4 / 34.9, test.column("readings", "strain")[1], 1e-12);
    Sheets.run(THAW, "height [cm],3.5; pressure \\[MPa]=>pressure [kPa]; 0\\.(\\d\\d),=>$10,")
        .assertValue("m", 6.94 / 34.9, 1e-9, "1/MPa");
  }

  @Test
  void theFrozenTemperatureIsNotPrintedForThawedSoil() {
    assertEquals(
        List.of("-2.0"),
        Sheets.run(THAW, "temperature [degC],-2").words("readings", "temperature"));
  }

  @Test
  void theRangeOfTheLineIsTheOperators() {
    Sheets.run(THAW, "fit_to [MPa],0.1")
        .assertValue("m", 7.2 / 34.9, 1e-9, "1/MPa")
        .assertFinding(Severity.INFO, "set by the operator");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "-0.05,frozen ¦ already thawed",
        "-0.[12] ¦ two pressures",
        "0.15,thawed=>0.15,frozen ¦ frozen after"
      })
  void oddStatesGiveAReason(String edit, String words) {
    Sheets.run(THAW, edit).assertNoResult("A_th").assertFinding(Severity.ERROR, words);
  }

  @Test
  void thePressureOfThawedSoilIsCapped() {
    String sheet = Sheets.edit(THAW, "soil,clay") + "0.30,thawed,3.2\n";
    Sheets.BENCH.run(sheet).assertKept("6.4.4.4");
    Sheets.BENCH.run(sheet + "0.35,thawed,3.5\n").assertBroken("6.4.4.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      frozen ¦ soil,loam; ice_content [1],0.1; temperature [degC],-2                     ¦ 0.1; 0.275; 0.45; 0.625; 0.8 MPa
      frozen ¦ soil,loam; ice_content [1],0.2; temperature [degC],-1.5                   ¦ 0.1; 0.2; 0.3; 0.4; 0.5 MPa
      frozen ¦ soil,sand; sand_grade,silty; ice_content [1],0; temperature [degC],-1     ¦ 0.7; 0.9 MPa
      frozen ¦ soil,sand; sand_grade,medium; ice_content [1],0; temperature [degC],-0.2  ¦ Give the overburden
      thaw   ¦ soil,clay                                                                 ¦ 0.1; 0.15; 0.2; 0.25; 0.3 MPa
      thaw   ¦ soil,sand                                                                 ¦ 0.325; 0.4; 0.475 MPa
      """)
  void thePressuresAreOfferedBeforeTheTest(String kind, String fields, String words) {
    Sheets.assertProgramme(
        Sheets.run("method," + kind + "-compression\noverburden [MPa],0.1\n", fields), words);
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.edit(
            LONGER, "p_from [MPa],0.15; overburden [MPa],0.1; design_resistance [MPa],0.3"));
    Robustness.check(
        Sheets.BENCH,
        Sheets.edit(
            THAW, "soil,clay; overburden [MPa],0.05; temperature [degC],-2; fit_to [MPa],0.2"));
  }
}
