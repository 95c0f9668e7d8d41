package org.gruntlab.methods.soil.oedometer;

import org.gruntlab.methods.soil.compression.Sheets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For each rule, a sheet that keeps it and one that breaks it. */
class OedometerRulesTest {
  private static final String HEADING = "pressure [MPa],settlement [mm];";
  private static final String FOUR = HEADING + "0.05,0.2;0.1,0.4;0.2,0.6;0.4,0.9";
  private static final String FIVE = FOUR + ";0.8,1.3";
  private static final String TIMED = "pressure [MPa],time [min],settlement [mm];";
  private static final String RISING =
      TIMED + "0.1,0.25,0.071;,0.5,0.092;,1,0.122;,2,0.164;,5,0.248;,10,0.339;,20,0.44;,30,0.484";
  private static final String CALIBRATED =
      FIVE
          + ";;table,deformation;pressure [MPa],correction [mm];0.05,0;0.1,0;0.2,0;0.3,0;0.4,0;0.5,0;0.6,0;0.7,0;0.8,0";
  private static final String CLAY = "soil,clay;plasticity_index [%],20;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.4.1.1|kept|soil,organic|" + FIVE,
        "5.4.1.1|broken|soil,sand;sand_grade,medium|" + FIVE,
        "5.4.1.1|not-checked|soil,sand|" + FIVE,
        "5.4.1.3|kept|overburden [MPa],0.7|" + FIVE,
        "5.4.1.3|broken|overburden [MPa],0.8|" + FIVE,
        "5.4.1.4|kept|diameter [mm],70;largest_grain [mm],5|" + FIVE,
        "5.4.1.4|broken|diameter [mm],88|" + FIVE,
        "5.4.1.4|broken|diameter [mm],70;largest_grain [mm],6|" + FIVE,
        "5.4.2.2|kept|seating_pressure [kPa],2.5|" + FIVE,
        "5.4.2.2|broken|seating_pressure [kPa],3|" + FIVE,
        "5.4.2.3|kept|test,1|" + CALIBRATED + ";0.9,0;1,0",
        "5.4.2.3|broken|test,1|" + CALIBRATED,
        "5.4.2.3|broken|test,1|" + CALIBRATED + ";1,0",
        "5.4.3.4|kept|soil,loam;soaking_time [h],48|" + FIVE,
        "5.4.3.4|broken|soil,loam;soaking_time [h],24|" + FIVE,
        "5.4.4.2|kept|soil,loam;liquidity_index,0.3|" + FIVE,
        "5.4.4.2|broken|soil,loam;liquidity_index,0.5|" + FIVE,
        "5.4.4.2|kept|soil,loam;liquidity_index,0.5;own_programme,yes|" + FIVE,
        "5.4.4.2|broken|test,1|" + FOUR,
        "5.4.4.2|broken|test,1|" + FOUR + ";1,1.5",
        "5.4.4.3|kept|structural_strength,yes|" + HEADING + "0.0025,0.1;0.005,0.2;0.025,0.5",
        "5.4.4.3|broken|structural_strength,yes|" + HEADING + "0.0025,0.1;0.025,0.5",
        "5.4.4.4|kept|test,1|" + RISING,
        "5.4.4.4|broken|test,1|" + TIMED + "0.1,1,0.1;,5,0.2;,60,0.3",
        "5.4.4.4|not-checked|test,1|" + FIVE,
        "5.4.4.5|kept|" + CLAY + "saturated,yes|" + RISING + ";,60,0.517",
        "5.4.4.5|broken|" + CLAY + "saturated,yes|" + RISING,
        "5.4.4.5|not-checked|" + CLAY + "test,1|" + RISING,
        "5.4.4.6|kept|" + CLAY + "saturated,no|" + TIMED + "0.1,60,0.5;,780,0.5125",
        "5.4.4.6|broken|" + CLAY + "saturated,no|" + TIMED + "0.1,60,0.5;,780,0.513",
        "5.4.4.6|broken|" + CLAY + "saturated,no|" + TIMED + "0.1,600,0.5",
        "5.4.4.6|not-checked|" + CLAY + "saturated,no|" + TIMED + "0.1,780,0.5",
        "5.4.4.7|kept|moistening,1.25|" + TIMED + "0.015,180,0.1;0.03,180,0.2",
        "5.4.4.7|broken|moistening,1.25|" + TIMED + "0.02,180,0.1;0.03,180,0.2",
        "5.4.4.7|broken|moistening,1.36|" + TIMED + "0.01,600,0.1;0.02,600,0.2",
        "5.4.4.8|kept|test,1|" + FOUR + ";0.1,0.8;0.2,0.85;0.4,0.95",
        "5.4.4.8|broken|test,1|" + FOUR + ";0.1,0.8;0.4,0.95",
        "5.4.4.8|broken|" + CLAY + "saturated,yes|" + TIMED + "0.2,780,0.5;0.1,60,0.4",
        "5.4.4.8|not-checked|test,1|" + FIVE
      })
  void rules(String clause, String state, String fields, String readings) {
    Sheets.assertRule(OedometerTest.run("height [mm],25;" + fields, readings), clause, state);
  }
}
