package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.CURVES;
import static org.gruntlab.methods.soil.triaxial.Sheets.SIZE;
import static org.gruntlab.methods.soil.triaxial.Sheets.first;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * From readings to strains and stresses. Expected values are worked by hand; a 38 × 76 mm specimen
 * has A = 11.3411 cm² and V = 86.1927 cm³.
 */
class StressesTest {
  private static final String CONSOLIDATED =
      SIZE
          + "consolidation_settlement [mm],1;consolidation_volume_change [cm3],2.2;rod_area [cm2],0.785;";
  private static final String POINT =
      ";table,readings;cell_pressure [MPa],axial_force [kN],axial_displacement [mm],volume_change [cm3];0.2,0.45,6,1.5";
  private static final String UU_POINT =
      ";table,readings;cell_pressure [kPa],axial_force [N],axial_displacement [mm];";

  @Test
  void aDrainedReadingGivesItsAreaAndDeviator() {
    Checked test = run("CD", CONSOLIDATED + POINT);
    assertEquals(11.199, first(test, "specimens", "shear_area"), 5e-4);
    assertEquals(11.955, first(test, "readings", "area"), 1e-3);
    assertEquals(0.363, first(test, "readings", "deviator"), 5e-4);
    assertEquals(0.563, first(test, "readings", "vertical_stress"), 5e-4);
    assertEquals(0.08, first(test, "readings", "axial_strain"), 1e-12);
    assertEquals(1.5 / 83.9927, first(test, "readings", "volumetric_strain"), 1e-7);
    assertEquals(1, first(test, "specimens", "unevenness"));
  }

  @Test
  void theFinalDiameterGivesTheUnevenness() {
    Checked test = run("CD", CONSOLIDATED + "final_diameter [mm],41" + POINT).assertKept("Ж.4");
    assertEquals(2.086, first(test, "specimens", "unevenness"), 5e-4);
    assertEquals(Math.PI * 4.1 * 4.1 / 4, first(test, "readings", "area"), 1e-9);
    run("CD", CONSOLIDATED + "final_diameter [mm],37" + POINT)
        .assertFinding(Severity.WARNING, "check the diameter");
    run("CD", CONSOLIDATED + "final_diameter [mm],43" + POINT.replace(",6,", ",15,"))
        .assertBroken("Ж.4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # 107.85 N less 7.85 N of thrust, on 11.3411/0.9 cm².
      rod_area [cm2],0.785                                | 100,107.85,7.6 | 79.357
      rod_area [mm2],78.5;net_force,yes                   | 100,100,7.6    | 79.357
      # Friction of 0.1·0.05·0.785 kN.
      rod_area [cm2],0.785;rod_friction_pressure [kPa],50 | 100,111.775,7.6 | 79.357
      # Reconsolidation shortens the specimen, and the area stays the initial one.
      rod_area [cm2],0;consolidation_settlement [mm],1    | 100,100,7.5    | 79.357
      # Up to 2 % the area is not corrected.
      rod_area [cm2],0                                    | 100,100,1.52   | 88.175
      rod_area [cm2],0;table,membrane;axial_strain [%],membrane_correction [kPa];20,4 | 100,100,7.6 | 77.357
      # At 88.175 kPa the apparatus gives 0.88175 mm.
      rod_area [cm2],0;table,deformation;pressure [kPa],correction [mm];100,1 | 100,100,8.48175 | 79.357
      """)
  void correctionsOfAnUndrainedReading(String fields, String row, double deviatorKpa) {
    run("UU", SIZE + fields + UU_POINT + row)
        .assertValue("cu", deviatorKpa / 2, 1e-3, "kPa")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void onceTheStrainPassesTwoPerCentEveryReadingIsCorrected() {
    assertArrayEquals(
        new double[] {11.3411, 11.3411 / 0.99, 11.3411 / 0.97},
        run("UU", SIZE + UU_POINT + "100,0,0;100,50,0.76;100,60,2.28").column("readings", "area"),
        1e-4);
  }

  @Test
  void aProvingRingAndAnUnzeroedGaugeGiveTheSame() {
    run(
            "UU",
            SIZE
                + "table,dynamometer;dynamometer [mm],force [kN];1,0.2;table,readings;cell_pressure [kgf/cm2],dynamometer [mm],axial_gauge [cm];1,0,0.2;,0.5,0.96;,0.4,1.1")
        .assertValue("cu", 79.357 / 2, 1e-3, "kPa")
        .assertFinding(Severity.INFO, "rod_area");
  }

  @Test
  void aVolumeMeasuredInTheCellAllowsForTheRodAndTheCell() {
    // In shear 1.029 + 0.785·0.6 = 1.5; in consolidation 3.2 − (2 − 1) = 2.2.
    Checked test =
        run(
            "CD",
            SIZE
                + "consolidation_settlement [mm],1;rod_area [cm2],0.785;volume_source,cell;table,expansion;cell_pressure [kPa],expansion [cm3];100,1;200,2"
                + ";table,consolidation;cell_pressure [kPa],volume_gauge [cm3];100,10;200,13.2"
                + POINT.replace("1.5", "1.029"));
    assertEquals(1.5, first(test, "readings", "volume_change"), 1e-9);
    assertEquals(11.955, first(test, "readings", "area"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CU | cell_pressure [kPa],pore_pressure [kPa]                                          | 400,330
      CU | cell_pressure [kPa],back_pressure [kPa],excess_pore_pressure [kPa]               | 400,300,30
      CU | cell_pressure [kPa],excess_pore_pressure [kPa]                                   | 100,30
      CU | consolidation_pressure [kPa],excess_pore_pressure [kPa]                          | 100,30
      CU | mean_stress [kPa],pore_pressure [kPa]                                            | 450,330
      CD | cell_pressure [kPa],back_pressure [kPa]                                          | 370,300
      CD | cell_pressure [kPa],pore_pressure [kPa]                                          | 370,300
      CD | cell_pressure [kPa],consolidation_pressure [kPa]                                 | 370,70
      CD | mean_stress [kPa]                                                                | 120
      """)
  void everyWayToGiveThePressuresMeansTheSame(String scheme, String keys, String values) {
    List<String> names = new ArrayList<>(List.of(keys.split(",")));
    List<String> cells = new ArrayList<>(List.of(values.split(",")));
    int field = names.indexOf("consolidation_pressure [kPa]");
    String fields = field < 0 ? "" : names.remove(field) + "," + cells.remove(field);
    Checked test =
        run(
            scheme,
            fields
                + ";table,readings;deviator [kPa],"
                + String.join(",", names)
                + ";150,"
                + String.join(",", cells));
    assertEquals(0.07, first(test, "failures", "effective_cell_pressure"), 1e-12);
    assertEquals(0.22, first(test, "failures", "effective_vertical_stress"), 1e-12);
  }

  @Test
  void aGapInThePorePressureIsNotTakenForZero() {
    Checked test =
        run(
                "CD",
                CURVES
                    + ",pore_pressure [kPa];1,400,0,0,300;1,400,2,200,300;1,400,3,210,;1,400,5,150,300")
            .assertFinding(Severity.WARNING, "rows left out: 1");
    assertEquals(0.1, first(test, "failures", "effective_cell_pressure"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UU | WARNING | at zero strain        |                          | ;1,100,0,30;1,100,5,80;1,100,9,70
      UU | WARNING | before any load       |                          | ;1,100,3,0;1,100,5,80;1,100,9,70
      UU | WARNING | its own label         |                          | ;1,100,0,0;1,100,5,80;1,200,9,70
      UU | WARNING | not used: 1           |                          | ;1,100,0,0;1,100,5,80;1,100,4,10;1,100,9,70
      UU | ERROR   | goes back             |                          | ;1,100,0,0;1,100,-1,50;1,100,-2,70
      UU | ERROR   | goes back             |                          | ;1,100,9,70;1,100,5,60;1,100,0,0
      UU | ERROR   | goes back             |                          | ;1,100,0,0;1,100,10,30;1,100,2,50;1,100,3,70
      UU | ERROR   | check the unit        |                          | ;1,100,0,0;1,100,50,70;1,100,90,80
      UU | ERROR   | never above zero      |                          | ;1,100,0,0;1,100,1,-50
      UU | ERROR   | neither in the        |                          | ;1,,5,80
      UU | ERROR   | A curve or a force    |                          | ;1,100,,80;1,100,,90
      UU | ERROR   | No row has            |                          | ;1,100,5,
      UU | ERROR   | the whole specimen    | diameter [mm],38;height [mm],76;consolidation_settlement [mm],80 | ;1,100,5,80
      CU | ERROR   | need the pore pressure |                         | ;1,100,5,80;2,200,5,150
      CU | ERROR   | exceeds the cell      |                          | ,pore_pressure [kPa];1,100,5,80,330;2,200,5,150,360
      CU | WARNING | counted from the back | back_pressure [kPa],300  | ,pore_pressure [kPa];1,400,5,80,30
      CU | WARNING | in undrained shear    |                          | ,volumetric_strain [%];1,400,5,80,2
      CD | WARNING | not fully drained     | back_pressure [kPa],300  | ,pore_pressure [kPa];1,400,5,80,340
      CD | INFO    | No back pressure      |                          | ;1,400,5,80
      CD | WARNING | taken as zero         | diameter [mm],38;height [mm],76 | ,axial_force [N];1,100,5,,80
      CD | WARNING | no volume readings    | diameter [mm],38;height [mm],76 | ,axial_force [N];1,100,5,,80
      UU | WARNING | the force is used     | diameter [mm],38;height [mm],76 | ,axial_force [N];1,100,5,30,80
      UU | ERROR   | diameter              |                          | ,axial_force [N];1,100,5,,80
      UU | WARNING | time goes back        |                          | ,time [min];1,100,0,0,0;1,100,1,50,3;1,100,2,40,2
      """)
  void aLikelySlipIsNamed(
      String scheme, Severity severity, String words, String fields, String rest) {
    run(scheme, Objects.toString(fields, "") + CURVES + rest).assertFinding(severity, words);
  }
}
