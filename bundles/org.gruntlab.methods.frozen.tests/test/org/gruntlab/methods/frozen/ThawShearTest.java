package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers of 6.5, which are those of 5.1. */
class ThawShearTest {
  /** σ = 0.1, 0.2, 0.3; τ = 0.073, 0.113, 0.148. */
  private static final String PEAKS =
      "method,thaw-shear\narea [cm2],40\nfriction [MPa],0.002\n\nnormal_force [kN],shear_force [kN]\n0.4,0.30\n0.8,0.46\n1.2,0.60\n";

  @Test
  void forcesGiveTheLineInAnyUnits() {
    String newtons =
        "method,thaw-shear\narea [mm2],4000\nfriction [kPa],2\n\nnormal_force [N],shear_force [N]\n400,300\n800,460\n1200,600\n";
    for (String sheet : List.of(PEAKS, newtons)) {
      Sheets.BENCH
          .run(sheet)
          .assertValue("tan_phi", 0.375, 1e-12, "1")
          .assertText("phi", "20.6")
          .assertText("c", "0.036");
    }
  }

  @Test
  void aSchemeOfDirectShearMeansNothingHere() {
    Sheets.run(PEAKS, "scheme,residual").assertText("phi", "20.6");
  }

  @Test
  void theJournalHasTheFrozenColumns() {
    Checked test = Sheets.BENCH.run(Sheets.demo("301-thaw-shear"));
    assertEquals(180, test.column("readings", "rate")[0], 1e-9);
    assertEquals(0.3, test.column("readings", "temperature")[0]);
    assertEquals(-1, test.column("readings", "control_temperature")[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      soil,loam; liquidity_index,0.4          ¦ 0.1; 0.15; 0.2
      soil,loam; liquidity_index,0.5          ¦ 0.05; 0.1; 0.15
      soil,organo-mineral; liquidity_index,1  ¦ 0.025; 0.075; 0.125
      soil,sand; saturation [1],0.7           ¦ 0.05; 0.1; 0.15
      soil,sand; saturation [1],0.85          ¦ 0.025; 0.075; 0.125
      """)
  void thePressuresAreOfferedBeforeTheTest(String fields, String pressures) {
    Sheets.assertProgramme(Sheets.run("method,thaw-shear\n", fields), pressures);
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        Sheets.BENCH,
        """
        method,thaw-shear
        diameter [mm],71.4
        height [mm],60
        temperature [degC],-2

        specimen,normal_stress [kPa],shear_stress [kPa],displacement [mm],time [s]
        1,50,20,2,40
        1,50,18,4,80
        2,100,30,2,40
        2,100,28,4,80
        """);
  }
}
