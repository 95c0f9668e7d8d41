package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.RulesTest.assertBoth;
import static org.gruntlab.methods.soil.triaxial.Sheets.SIZE;
import static org.gruntlab.methods.soil.triaxial.Sheets.first;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saturation and consolidation. Expected values are worked by hand. */
class PreparationTest {
  private static final String SATURATION =
      ";table,saturation;cell_pressure [kPa],pore_pressure [kPa],back_pressure [kPa],stage_time [min];0,0;";
  private static final String CONSOLIDATION =
      ";table,consolidation;cell_pressure [kPa],stage_time [min],volume_change [cm3];";

  /** Terzaghi's curve with creep, for which t90 = 24.97 and t100 = 55.0 min. */
  private static final String CURVE =
      "100,0.25,0.71;,0.5,0.92;,1,1.22;,2,1.64;,5,2.48;,10,3.39;,20,4.40;,30,4.84;,60,5.17;,120,5.28;,240,5.35;,480,5.43;,1440,5.55";

  private static Checked consolidated(String fields) {
    return run("CU", SIZE + "consolidation_settlement [mm],1;" + fields + CONSOLIDATION + CURVE);
  }

  @Test
  void theLastStepGivesB() {
    Checked test = run("CU", SATURATION + "50,20;300,245,200;350,318,270");
    test.assertValue("B", 0.96, 1e-9, "1");
    assertArrayEquals(
        new double[] {0.4, 0.18, 0.96}, test.column("saturation", "pore_ratio"), 1e-9);
    run("CU", SATURATION + "50,20;25,10")
        .assertNoResult("B")
        .assertFinding(Severity.ERROR, "falls");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Е.1 | soil,loam;liquidity_index,@         | 50,20                          | 0.5 | 0.6
      Е.1 | soil,clay;liquidity_index,0.1       | @,20;220,100                   | 100 | 50
      Е.1 | k0,0.5;overburden [kPa],300         | 25,5;50,@;75,54                | 29  | 20
      Е.1 | k0,0.5;overburden [kPa],@           | 25,5;50,15;100,40              | 150 | 200
      Е.1 |                                     | 25,10,,15;25,@,,30             | 11  | 13
      Е.2 |                                     | 25,5;50,@                      | 29  | 20
      Е.2 |                                     | 300,200;350,@,280              | 328 | 320
      Е.2 |                                     | 300,200;@                      | 350,328,280 | 380,358,280
      Е.2 |                                     | 300,200;350,@                  | 300,252 | 290,242
      Е.2 | back_pressure [kPa],@               | 300,200;350,298,250            | 300 | 250
      """)
  void rulesOnSaturation(String clause, String fields, String rows, String keeps, String breaks) {
    assertBoth("CU", clause, Objects.toString(fields, "") + SATURATION + rows, keeps, breaks);
  }

  @Test
  void theRootTimeConstructionGivesTheCoefficient() {
    // H = (7.6 − 0.05)/2 cm, and c_v = 0.848·H²/24.97. With d0 = 0.1996 and ε100 = 5.122, half is
    // reached at t50 = 5.857 min, and v = 75·0.1/(8.4·t50).
    Checked test =
        consolidated("drainage,two-way;temperature [degC],20")
            .assertValue("cv_root_time", 0.4840, 2e-4, "cm2/min")
            .assertKept("5.3.5.4");
    assertEquals(55.0, first(test, "preparation", "t100"), 0.05);
    assertEquals(0.15245, first(test, "preparation", "rate_limit"), 1e-4);
  }

  @Test
  void theCoefficientFollowsDrainageAndTemperature() {
    consolidated("drainage,one-way;temperature [degC],10")
        .assertValue("cv_root_time", 4 * 1.3 * 0.4840, 1e-3, "cm2/min");
    consolidated("drainage,radial-two-way").assertFinding(Severity.WARNING, "side drains");
    consolidated("").assertNoResult("cv_root_time").assertFinding(Severity.ERROR, "drainage");
  }

  @Test
  void theOperatorMayMoveTheStraightPart() {
    // Through 0.25 and 0.5 min the line is 0.203 + 1.014·√t, which gives √t90 = 5.044.
    Checked test =
        consolidated(
                "drainage,two-way;table,specimens;specimen,straight_from [min],straight_to [min];1,0.25,0.5")
            .assertFinding(Severity.INFO, "0.5 min");
    assertEquals(25.44, first(test, "preparation", "t90"), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5.3.5.3  | soil,loam;liquidity_index,0.3                 | 0,0,0;50,15,1;@,15,2        | 150 | 200
      5.3.5.3  | soil,loam;liquidity_index,0.3;back_pressure [kPa],300 | 300,0,0;@,15,1      | 350 | 400
      5.3.5.4  | soil,sand                                     | 50,@,1;100,5,2              | 5   | 4
      5.3.5.4  | soil,clay                                     | 50,@,1;100,900,2            | 15  | 10
      5.3.5.4  | soil,clay                                     | 100,0.25,0.71;,1,1.22;,2,1.64;,5,2.48;,10,3.39;,20,4.4@ | ;,30,4.84;,60,5.17;,120,5.28 | 0
      5.3.5.5  | soil,clay                                     | 100,@,1;,0.5,2;,1,3;,2,4 | 0.2 | 0.4
      5.3.6.11 | soil,sand;saturated,no;purpose,deformability  | 100,30,1;,60,@              | 1.12 | 1.14
      """)
  void rulesOnConsolidation(
      String clause, String fields, String rows, String keeps, String breaks) {
    assertBoth("CD", clause, SIZE + fields + CONSOLIDATION + rows, keeps, breaks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ERROR   | time goes back | 100,1,1;,5,2;,2,3
      ERROR   | run on         | 50,15,1;100,15.2,2;,16,3
      WARNING | swelling       | 100,1,-1;,5,-2
      WARNING | no cv          | 100,1,1;,4,2;,9,3
      """)
  void oddConsolidationReadingsGiveNoCoefficient(Severity severity, String words, String rows) {
    run("CU", SIZE + "drainage,two-way" + CONSOLIDATION + rows)
        .assertNoResult("cv_root_time")
        .assertFinding(severity, words);
  }
}
