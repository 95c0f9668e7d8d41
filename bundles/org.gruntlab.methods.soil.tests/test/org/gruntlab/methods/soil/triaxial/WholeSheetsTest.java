package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.BENCH;
import static org.gruntlab.methods.soil.triaxial.Sheets.CURVES;
import static org.gruntlab.methods.soil.triaxial.Sheets.SIZE;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The demo sheets, spoiled sheets and a logger's long one. */
class WholeSheetsTest {
  /** The values that each demo's readings were made from. */
  @ParameterizedTest
  @CsvSource({
    "BH-2-201, cu, 23.2, 0.5, kPa",
    "BH-1-102, phi, 21, 0.5, deg",
    "BH-1-102, cv_root_time, 0.03, 0.005, cm2/min",
    "BH-1-103, phi, 35, 0.5, deg"
  })
  void aDemoIsSound(String sample, String key, double expected, double tolerance, String unit) {
    BENCH
        .run(Folders.demo(sample + "-triaxial.csv"))
        .getFirst()
        .assertValue(key, expected, tolerance, unit)
        .assertNoFinding(Severity.WARNING);
  }

  static Stream<String> sheets() {
    return Stream.of(
        Sheets.text(
            "UU",
            SIZE
                + "loading,stepped;rod_area [cm2],0.8;rod_friction_pressure [kPa],10;table,membrane;axial_strain [%],membrane_correction [kPa];20,4;table,deformation;pressure [kPa],correction [mm];100,0.1"
                + ";table,readings;cell_pressure [kPa],time [s],axial_force [N],axial_gauge [mm];100,0,8,1;100,30,50,3;100,60,70,14"),
        Sheets.text(
            "CU",
            SIZE
                + "soil,clay;liquidity_index,0.3;drainage,two-way;failure_criterion,stress-ratio;back_pressure [kPa],300;table,saturation;cell_pressure [kPa],pore_pressure [kPa],stage_time [min];0,0,0;50,48,15;50,48,30"
                + ";table,consolidation;cell_pressure [kPa],stage_time [min],volume_change [cm3],axial_displacement [mm];350,15,0,0;400,0.25,0.7,0.1;400,1,1.2,0.2;400,2,1.6,0.3;400,10,3.4,0.6;400,30,4.8,0.9;400,120,5.3,1;400,480,5.4,1;400,1440,5.5,1"
                + CURVES
                + ",excess_pore_pressure [kPa],time [min];1,400,0,0,0,0;1,400,5,100,40,50;1,400,16,110,40,160;2,500,5,200,80,50"),
        Sheets.text(
            "CD",
            SIZE
                + "rod_area [cm2],0.8;volume_source,cell;final_diameter [mm],41;modulus_to [kPa],160;table,specimens;specimen,cell_pressure [kPa],consolidation_settlement [mm],consolidation_volume_change [cm3],failure_at [%];1,100,1,2,;2,200,1,3,5"
                + ";table,readings;specimen,axial_force [N],axial_displacement [mm],volume_change [cm3];1,8,0,0;1,200,2,0.5;1,190,8,0.7;2,16,0,0;2,400,7,0.6"),
        Sheets.text(
            "CD",
            "purpose,deformability;loading,stepped;soil,sand;drainage,one-way;t50 [min],1"
                + CURVES
                + ",volumetric_strain [%],time [min],step;1,100,0,0,0,0,0;1,100,0.1,30,0.04,1,1;1,100,0.2,30,0.08,5,1;1,100,0.4,60,0.16,6,2"));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void aSpoiledSheetGetsAnAnswer(String sheet) {
    Robustness.check(BENCH, sheet);
  }

  @Test
  void aLoggersCurveKeepsAShortTrace() {
    // A straight rise of 20 MPa, read 2,000 times.
    String rows =
        IntStream.range(0, 2000)
            .mapToObj(i -> ";1,100," + i / 2000.0 + "," + i / 10.0)
            .collect(Collectors.joining());
    Checked test =
        Sheets.run("CD", "purpose,deformability" + CURVES + rows).assertValue("E", 20, 1e-6, "MPa");
    assertTrue(Trace.lines(test.outcome().results()).size() < 30);
  }
}
