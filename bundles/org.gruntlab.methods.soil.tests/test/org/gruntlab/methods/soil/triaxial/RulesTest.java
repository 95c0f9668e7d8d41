package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.CURVES;
import static org.gruntlab.methods.soil.triaxial.Sheets.SIZE;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule, with a sheet that keeps it and one that breaks it. The sheets differ at the @. */
class RulesTest {
  private static final String TIMED = CURVES + ",time [min]";

  static void assertVerdict(Checked test, String clause, boolean kept) {
    if (kept) {
      test.assertKept(clause);
    } else {
      test.assertBroken(clause);
    }
  }

  static void assertBoth(String scheme, String clause, String sheet, String keeps, String breaks) {
    run(scheme, sheet.replace("@", keeps)).assertKept(clause);
    run(scheme, sheet.replace("@", breaks)).assertBroken(clause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UU | 5.3.1.5 | soil,@                          | organic | sand
      CD | 5.3.1.5 | soil,@                          | sand    | semi-rock
      CU | 5.3.1.5 | soil,clay;saturated,@           | yes     | no
      UU | 5.3.1.7 | largest_grain [mm],@            | 6.3     | 6.4
      UU | 5.3.1.7 | table,specimens;specimen,height [mm];1,@ | 85.5 | 86
      UU | 5.3.1.7 | table,specimens;specimen,height [mm];1,@ | 70.3 | 70
      UU | 5.3.1.7 | table,specimens;specimen,diameter [mm];1,@ | 35 | 34
      UU | 5.3.2.3 | force_error [N],@               | 2.2     | 2.4
      UU | 5.3.2.3 | pressure_error [kPa],@          | 2       | 2.1
      UU | 5.3.2.3 | cap_error [kPa],@               | 1       | 1.1
      UU | 5.3.2.3 | displacement_error [mm],@       | 0.01    | 0.02
      CD | 5.3.2.3 | volume_error [cm3],@            | 0.043   | 0.044
      CU | 5.3.3.2 | side_drain_cover [%],@          | 50      | 51
      UU | 5.3.3.4 | membrane_diameter [mm],@        | 36.1    | 36
      UU | 5.3.3.4 | membrane_diameter [mm],@        | 38      | 38.5
      UU | 5.3.3.4 | membrane_thickness [mm],@       | 0.38    | 0.4
      UU | 5.3.3.4 | membrane_modulus [kPa],@        | 1600    | 1700
      CD | 5.3.3.6 | soil,sand;suction [kPa],@       | 10      | 11
      UU | 5.3.4.1 | reconsolidation_time [min],@    | 30      | 29
      UU | 5.3.4.1 | reconsolidation_time [min],30;k0,0.5;overburden [kPa],@ | 150 | 100
      UU | 5.3.4.2 | rate [mm/min],@                 | 0.38    | 0.3
      UU | 5.3.4.2 | strain_rate [%/h],@             | 120     | 130
      UU | 5.3.4.6 | photographed,@                  | yes     | no
      # Е.1 with t50 = 10 min allows 7.6/(10·F) mm/min.
      CU | 5.3.5.8 | drainage,one-way;t50 [min],10;rate [mm/min],@        | 0.36  | 0.38
      CU | 5.3.5.8 | drainage,two-way;t50 [min],10;rate [mm/min],@        | 0.09  | 0.1
      CU | 5.3.5.8 | drainage,radial-one-way;t50 [min],10;rate [mm/min],@ | 0.105 | 0.115
      CU | 5.3.5.8 | drainage,radial-two-way;t50 [min],10;rate [mm/min],@ | 0.082 | 0.09
      CD | 5.3.6.4 | drainage,two-way;t50 [min],10;rate [mm/min],@        | 0.022 | 0.023
      CD | 5.3.6.4 | drainage,radial-one-way;t50 [min],10;rate [mm/min],@ | 0.0135 | 0.0145
      CD | 5.3.6.4 | drainage,radial-two-way;t50 [min],10;rate [mm/min],@ | 0.0118 | 0.013
      CD | 5.3.6.4 | drainage,one-way;t50 [min],10;rate [mm/min],0.02;expected_strain [%],@ | 10 | 5
      CD | 5.3.6.9 | purpose,deformability;drainage,one-way;t50 [min],10;rate [mm/min],@ | 0.022 | 0.023
      CU | Е.2     | skempton_b,@                    | 0.95    | 0.94
      CU | Е.2     | skempton_b,@                    | 1       | 1.1
      CU | Е.2     | skempton_b,0.97;back_pressure [kPa],@ | 300 | 250
      """)
  void rulesOnFields(String scheme, String clause, String fields, String keeps, String breaks) {
    assertBoth(scheme, clause, SIZE + fields + CURVES + ";1,100,5,100", keeps, breaks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UU | 5.3.4.2  |                       | 1,50,@                          | 2    | 3
      UU | 5.3.4.3  |                       | @,50,1                          | 1    | 1.2
      CU | 5.3.5.9  |                       | @,50,1                          | 1    | 1.2
      CD | 5.3.6.5  |                       | @,50,1                          | 1    | 1.2
      CD | 5.3.6.10 | purpose,deformability | @,50,1                          | 0.5  | 0.6
      CD | 5.3.6.13 | purpose,deformability;target_stress [kPa],150 | 1,@,1   | 50   | 40
      CD | 5.3.7.7  | purpose,deformability | 0.2,20,1;1,@,0.4,40,2           | 101  | 104
      UU | 5.3.4.2  | loading,stepped       | 1,10,@;1,100,2,20,1.5           | 1    | 1.2
      UU | 5.3.4.2  | loading,stepped       | 1,10,@                          | 0.25 | 0.2
      CU | 5.3.5.9  | loading,stepped       | 1,10,2;1,100,1.1,10,@           | 4    | 5
      CD | 5.3.6.5  | loading,stepped       | 1,10,10;1,100,1.1,10,@          | 20   | 25
      CD | 5.3.6.4  | loading,stepped       | 1,10,10;1,100,2,@,20            | 20   | 25
      # The rate must fall to 10/(34·10) = 0.029 %/min.
      CD | 5.3.6.4  | loading,stepped;drainage,one-way;t50 [min],10 | 1,10,10;1,100,@,10,20 | 1.29 | 1.32
      CD | 5.3.6.8  | purpose,deformability;loading,stepped;soil,sand | 1,30,1;1,100,2,@,2  | 60 | 70
      CD | 5.3.6.8  | purpose,deformability;loading,stepped;soil,clay;liquidity_index,@ | 1,6,1;1,100,2,21,2 | 0.5 | 0.6
      CD | 5.3.6.10 | purpose,deformability;loading,stepped;soil,sand | 1,30,1;1,100,1.1,30,@;1,100,1.2,30,15 | 5 | 10
      CD | 5.3.6.12 | purpose,deformability;loading,stepped;soil,sand;saturated,no | 1,30,30;1,100,@,30,60 | 1.05 | 1.06
      """)
  void rulesOnReadings(
      String scheme, String clause, String fields, String rows, String keeps, String breaks) {
    assertBoth(
        scheme,
        clause,
        Objects.toString(fields, "") + TIMED + ";1,100,0,0,0;1,100," + rows,
        keeps,
        breaks);
  }

  @ParameterizedTest
  @CsvSource({"UU, 5.3.4.2", "CU, 5.3.5.8"})
  void undrainedStepsAreAShareOfTheEffectivePressure(String scheme, String clause) {
    assertBoth(
        scheme,
        clause,
        "loading,stepped" + CURVES + ",pore_pressure [kPa];1,400,0,0,300;1,400,1,@,305",
        "10",
        "40");
  }

  @Test
  void laterSpecimensAreShearedByTheStrainOfTheFirst() {
    assertBoth(
        "CD",
        "5.3.6.4",
        "drainage,one-way;t50 [min],10;strain_rate [%/min],0.02"
            + CURVES
            + ";1,100,@,100;2,200,5,200",
        "8",
        "5");
  }

  @Test
  void everySpecimenNeedsItsFinalWaterContent() {
    assertBoth(
        "UU",
        "5.3.4.6",
        ";table,specimens;specimen,final_water_content [%];1,25;2,@"
            + CURVES
            + ";1,100,5,80;2,200,5,80",
        "26",
        "");
  }

  @Test
  void whatTheDataCannotShowIsNotChecked() {
    Checked test =
        run(
            "CU",
            ";table,readings;cell_pressure [kPa],deviator [kPa],pore_pressure [kPa];100,100,30;200,200,60;300,300,90");
    assertEquals(
        List.of("5.3.1.4", "5.3.7.5"),
        test.outcome().rules().stream()
            .filter(verdict -> verdict.state() != Verdict.State.NOT_CHECKED)
            .map(verdict -> verdict.rule().clause())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CU | soil,clay;liquidity_index,0.25                  | 0.1; 0.3; 0.5 MPa
      CU | soil,loam;liquidity_index,0.25                  | 0.1; 0.2; 0.3 MPa
      CU | soil,clay;liquidity_index,0.6                   | 0.025 MPa up to 0.05 MPa, then 0.05 MPa
      CD | soil,organic                                    | 0.05; 0.075; 0.1 MPa
      CD | soil,sand;sand_grade,coarse;sand_density,dense  | 0.1; 0.3; 0.5 MPa
      CD | soil,sand;sand_grade,fine;sand_density,dense    | 0.1; 0.2; 0.3 MPa
      CD | soil,sand;sand_grade,silty                      | 0.1; 0.15; 0.2 MPa
      UU | soil,loam;liquidity_index,0.6                   | ≤ 25 kPa
      UU | soil,sandy-loam;liquidity_index,0.6             | ≤ 50 kPa
      UU | soil,clay;liquidity_index,0.1                   | 100–200 kPa
      UU | overburden [kPa],150;k0,0.5                     | 0.100 MPa
      UU | loading,constant-rate                           | 0.5–2 %/min
      CD | diameter [mm],38;height [mm],76;drainage,two-way;t50 [min],10 | ≤ 0.0224 mm/min
      CD | purpose,deformability;soil,loam;liquidity_index,0.6 | of the cell pressure: 8 % first, 15 % for steps 2–6, then 8 %
      CD | purpose,deformability;saturated,no;soil,sandy-loam  | until the strain gains at most 0.15 % in 3 h
      """)
  void theProgrammeNeedsNoReadings(String scheme, String fields, String line) {
    List<String> programme = run(scheme, fields).words("programme", "prescribed");
    assertTrue(programme.contains(line), programme::toString);
  }
}
