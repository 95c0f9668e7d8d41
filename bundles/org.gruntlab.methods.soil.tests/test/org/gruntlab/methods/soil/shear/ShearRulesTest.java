package org.gruntlab.methods.soil.shear;

import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each rule of 5.1, kept and then broken by one changed value. In a sheet, a semicolon ends a line.
 */
class ShearRulesTest {
  private static final String POINTS =
      "specimen,normal_stress [kPa],shear_stress [kPa];1,100,60;2,200,100;3,300,140";
  private static final String CURVE =
      "specimen,normal_stress [kPa],shear_stress [kPa],displacement [mm],time [min]";
  private static final String LOAM =
      "soil,loam;plasticity_index [%],13;diameter [mm],72;height [mm],25;";

  private static Checked run(String fields, String tables) {
    return DirectShearTest.BENCH.run(
        ("method,direct-shear;" + fields + ";;table,readings;" + tables).replace(';', '\n'));
  }

  private static void assertRule(
      String clause, Function<String, Checked> sheet, String kept, String broken) {
    sheet.apply(kept).assertKept(clause);
    sheet.apply(broken).assertBroken(clause);
  }

  /**
   * Readings from zero, each adding so much stress, displacement and time, and a second specimen.
   */
  private static String curve(int readings, double kpa, double millimetres, double minutes) {
    return CURVE
        + IntStream.range(0, readings)
            .mapToObj(i -> ";1,100," + i * kpa + "," + i * millimetres + "," + i * minutes)
            .collect(Collectors.joining())
        + ";2,200,100,,";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.1.1.1|soil,sand;sand_grade,?|medium|coarse",
        "5.1.1.1|soil,?|clay|organic",
        "5.1.1.2|squeezed,?|no|yes",
        "5.1.1.4|scheme,quick;soil,clay;liquidity_index,?|0.6|0.4",
        "5.1.1.5|special_soil,collapsible;saturated,?|yes|no",
        "5.1.1.5|special_soil,swelling;saturated,?|no|yes",
        "5.1.1.6|diameter [mm],?|70|69.9",
        "5.1.1.6|? [mm],80|diameter|side",
        "5.1.1.6|diameter [mm],72;height [mm],?|24|23.9",
        "5.1.1.6|diameter [mm],72;height [mm],?|36|36.1",
        "5.1.1.6|diameter [mm],72;height [mm],25;largest_grain [mm],?|5|5.1",
        "5.1.2.2|seating_pressure [kPa],?|25|26",
        "5.1.3.5|soil,sand;soaking_time [min],?|10|9",
        "5.1.3.5|soil,clay;plasticity_index [%],22;soaking_time [h],?|36|35",
        "5.1.3.5|special_soil,swelling;last_day_swell [mm],?|0.1|0.11",
        "5.1.4.5|soil,sand;gap [mm],?|1|0.5",
        "5.1.4.6|soil,sandy-loam;hold_time [min],?|15|14",
        "5.1.4.8|soil,loam;plasticity_index [%],13;saturated,yes;rate [mm/min],?|0.05|0.06",
        // By (5.1) and (5.2), 7.62 mm/(12.7·3 min) = 0.2 mm/min.
        "5.1.4.8|saturated,yes;t100 [min],3;expected_displacement [mm],7.62;rate [mm/min],?|0.2|0.21",
        "5.1.4.17|soil,sand;rate [mm/min],?|0.5|0.6",
        "5.1.5.2|scheme,quick;squeezed,?|no|yes",
        "5.1.5.3|scheme,quick;rate [mm/min],?|2|1.9"
      })
  void byFields(String clause, String fields, String kept, String broken) {
    assertRule(clause, value -> run(fields.replace("?", value), POINTS), kept, broken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.1.1.3|normal_stress [kPa],shear_stress [kPa];100,60;200,100;?,140|300|200",
        "5.1.6.1|normal_stress [kPa],shear_stress [kPa],displacement [mm];100,60,?;200,100,3|7.2|7.3",
        "5.1.6.2|normal_stress [kPa],shear_stress [kPa];100,?;200,100|50|49",
        "5.1.6.2|normal_stress [kPa],shear_stress [kPa];100,?;200,100|100|101",
        "5.1.4.6|specimen,stage,normal_stress [kPa],shear_stress [kPa];1,first,100,60;1,residual,?,30;2,first,200,99|100|150",
        "5.1.4.18|" + CURVE + ";1,100,0,0,;1,100,50,2,;1,100,?,4,;2,200,99,,|49|60",
        "5.1.4.19|"
            + POINTS
            + ";;table,specimens;specimen,final_water_content [%];1,20;2,20;?|3,20|3,"
      })
  void byReadings(String clause, String tables, String kept, String broken) {
    assertRule(clause, value -> run(LOAM, tables.replace("?", value)), kept, broken);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.1.4.1|liquidity_index,0.3|1,?,30,0.2;1,0.1,30,0.4|0.05|0.06",
        "5.1.4.13|saturated,no|1,0.05,?,0.2;1,0.1,0,0.4;1,0.1,720,0.41|30|29",
        // 0.05 % of 25 mm is 0.0125 mm, in the 12 h of this loam.
        "5.1.4.13|saturated,no|1,0.1,60,0.4;1,0.1,780,?|0.412|0.413",
        "5.1.4.3|saturated,yes;t100 [min],1|1,0.05,?,0.2;1,0.1,0.25,0.3;1,0.1,0.5,0.35;1,0.1,1,0.4|15|16",
        "5.1.4.6|saturated,no|1,?,30,0.4|0.1|0.15"
      })
  void byConsolidation(String clause, String fields, String rows, String kept, String broken) {
    String table =
        ";;table,consolidation;specimen,pressure [MPa],stage_time [min],settlement [mm];";
    assertRule(
        clause,
        value -> run(LOAM + fields, POINTS + table + rows.replace("?", value)),
        kept,
        broken);
  }

  @Test
  void aSlowCurveHasEnoughReadings() {
    assertRule(
        "5.1.4.10",
        table -> run(LOAM + "saturated,yes", table),
        curve(15, 4, 0.5, 10),
        curve(14, 4, 0.5, 10));
    run(LOAM + "saturated,yes", curve(15, 4, 0.6, 12)).assertBroken("5.1.4.10");
  }

  @Test
  void slowStepsAreATwentiethOfTheNormalLoad() {
    assertRule(
        "5.1.4.16",
        table -> run(LOAM + "saturated,no;loading,stepped", table),
        curve(9, 5, 0.5, 2),
        curve(9, 7, 0.5, 2));
  }

  @Test
  void quickStepsFollowEachOtherWithinFifteenSeconds() {
    assertRule(
        "5.1.5.3",
        table -> run(LOAM + "scheme,quick;loading,stepped", table),
        curve(6, 10, 1, 0.25),
        curve(6, 10, 1, 0.3));
  }

  @Test
  void whatTheDataCannotShowIsNotChecked() {
    run("", POINTS)
        .assertNotChecked("5.1.1.6")
        .assertNotChecked("5.1.3.5")
        .assertNotChecked("5.1.4.18");
  }
}
