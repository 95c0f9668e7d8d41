package org.gruntlab.methods.frozen;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule is kept by a sheet of the demo, and broken by an edit of it. */
class RulesTest {
  private static final Map<String, Checked> DEMOS = new HashMap<>();

  private static Checked sound(String demo) {
    return DEMOS.computeIfAbsent(demo, name -> Sheets.BENCH.run(Sheets.demo(name)));
  }

  private static void assertRule(String demo, String clause, String edits) {
    sound(demo).assertKept(clause).assertNoFinding(Severity.WARNING);
    Sheets.run(Sheets.demo(demo), edits).assertBroken(clause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      4.4     ¦ -pore_filling
      4.5     ¦ temperature [degC],-0.6
      4.5     ¦ saline,yes
      4.5     ¦ (2,30,[\\d.]+),[-\\d.]+=>$1,-0.5
      6.1.1.1 ¦ soil,sand; sand_grade,medium
      6.1.1.1 ¦ organic_content [%],11
      6.1.1.1 ¦ frozen_state,loose-frozen
      6.1.1.2 ¦ temperature [degC],-0.6
      6.1.1.2 ¦ temperature [degC],-5.5
      6.1.1.3 ¦ ice_lens [mm],2.5
      6.1.1.3 ¦ ice_content [%],41
      6.1.1.3 ¦ soil_structure,remoulded
      6.1.1.3 ¦ diameter [mm],69
      6.1.1.3 ¦ height [mm],34
      6.1.2.1 ¦ ball_diameter [mm],25
      6.1.3.2 ¦ rest_time [h],11
      6.1.3.2 ¦ preload [MPa],0.1
      6.1.3.2 ¦ preload_time [s],60
      6.1.4.2 ¦ ball_diameter [mm],64
      6.1.4.3 ¦ -2,10,
      6.1.4.3 ¦ -2,240,
      6.1.4.3 ¦ -1,1920,
      6.1.4.4 ¦ -6,
      6.1.4.4 ¦ (2,\\d+,[\\d.]+),[-\\d.]+=>$1,-3
      6.1.4.4 ¦ mode,8-hour
      6.1.4.5 ¦ -2,480,
      6.1.4.5 ¦ -1,(3360|4320|4800|5760),
      6.1.4.6 ¦ clearance [mm],10
      """)
  void ballStamp(String clause, String edits) {
    assertRule("301-ball-stamp", clause, edits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      4.5     ¦ temperature [degC],-0.5
      6.2.1.1 ¦ soil,organic
      6.2.1.4 ¦ height [mm],40
      6.2.1.4 ¦ diameter [mm],60; height [mm],25
      6.2.1.5 ¦ material_diameter [mm],68
      6.2.2.2 ¦ capacity [MPa],1
      6.2.2.2 ¦ -failure_force; capacity [MPa],0.6
      6.2.3.3 ¦ gap [mm],0.5
      6.2.4.2 ¦ programme_pressure [MPa],0.2
      6.2.4.5 ¦ -2,0.72,5,
      6.2.4.6 ¦ -2,0.72,\\d{4},
      6.2.4.7 ¦ -4,
      6.2.4.9 ¦ failure_time [s],45
      Р.2     ¦ rest_time [h],11
      Р.2     ¦ diameter [mm],112.8
      Р.2     ¦ ice_layer [mm],6
      Р.2     ¦ water_layer [mm],4
      Р.2     ¦ -roughness; freezing_direction,through-soil
      """)
  void freezingShear(String clause, String edits) {
    assertRule("302-freezing-shear", clause, edits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      302 ¦ 4.5     ¦ temperature [degC],-0.5
      302 ¦ 6.3.1.1 ¦ soil,sand; sand_grade,gravelly
      302 ¦ 6.3.1.1 ¦ soil,organo-mineral
      302 ¦ 6.3.1.3 ¦ ice_lens [mm],8
      303 ¦ 6.3.1.3 ¦ ice_lens [mm],11
      302 ¦ 6.3.1.4 ¦ height [mm],170
      302 ¦ 6.3.1.4 ¦ diameter [mm],68
      302 ¦ 6.3.2.2 ¦ press_force [kN],10
      302 ¦ 6.3.2.2 ¦ press_strain [%],15
      302 ¦ 6.3.3.3 ¦ preload [MPa],0.2
      302 ¦ 6.3.3.3 ¦ preload [MPa],2.5; overburden [MPa],2.5
      302 ¦ 6.3.4.1 ¦ rate [mm/min],30
      302 ¦ 6.3.4.1 ¦ step_time [s],6
      302 ¦ 6.3.4.2 ¦ (2,20.3.*)119.5=>$1130
      302 ¦ 6.3.5.1 ¦ loading_time [s],40
      302 ¦ 6.3.5.1 ¦ 5,2.0,=>5,2.2,
      302 ¦ 6.3.5.5 ¦ stage,stress \\[MPa]=>stage,force [kN]; 5,2.0,1440=>5,1.8,1440
      302 ¦ 6.3.5.6 ¦ -2,0.8,1440,
      302 ¦ 6.3.5.6 ¦ 2,0.8,1440,=>2,0.8,2880,
      302 ¦ 6.3.5.7 ¦ -2,0.8,20,
      302 ¦ 6.3.5.8 ¦ -5,
      303 ¦ 6.3.6.4 ¦ -1,0.05,(120|240|360|480|720|1080|1440),
      303 ¦ 6.3.6.5 ¦ -2,0.10,20,
      303 ¦ 6.3.6.8 ¦ -7,
      303 ¦ 6.3.6.8 ¦ -[4-7],
      """)
  void uniaxial(String sample, String clause, String edits) {
    assertRule(sample + "-frozen-uniaxial", clause, edits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      frozen ¦ 4.5     ¦ temperature [degC],-0.5
      frozen ¦ 6.4.1.1 ¦ frozen_state,hard-frozen
      thaw   ¦ 6.4.1.1 ¦ soil,organic
      frozen ¦ 6.4.1.3 ¦ -0.3,\\d+,
      frozen ¦ 6.4.1.3 ¦ overburden [MPa],0.1
      frozen ¦ 6.4.1.3 ¦ design_resistance [MPa],0.8
      thaw   ¦ 6.4.1.3 ¦ -0.25,
      frozen ¦ 6.4.1.4 ¦ height [mm],20
      frozen ¦ 6.4.1.4 ¦ height [mm],36
      thaw   ¦ 6.4.1.4 ¦ ice_content [1],0.45
      frozen ¦ 6.4.3.2 ¦ -salinity
      frozen ¦ 6.4.3.3 ¦ rest_time [h],23
      thaw   ¦ 6.4.3.3 ¦ diameter [mm],112.8
      frozen ¦ 6.4.4.3 ¦ -0.3,\\d{4},
      thaw   ¦ 6.4.4.3 ¦ -0.05,frozen,\\d{4},
      thaw   ¦ 6.4.4.4 ¦ -0.05,thawed
      thaw   ¦ 6.4.4.4 ¦ soil,sand
      frozen ¦ 6.4.4.5 ¦ -0.3,15,
      """)
  void compression(String kind, String clause, String edits) {
    assertRule("301-" + kind + "-compression", clause, edits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      4.5     ¦ temperature [degC],-0.5
      5.1.6.1 ¦ strain_limit [%],8
      5.1.6.2 ¦ friction [kPa],15
      6.5.1.1 ¦ soil,sand; sand_grade,medium
      6.5.1.3 ¦ plane_height [mm],5
      6.5.1.3 ¦ -3,
      6.5.1.6 ¦ height [mm],35
      6.5.1.6 ¦ diameter [mm],65
      6.5.3.2 ¦ -cryogenic_texture
      6.5.3.8 ¦ cap_temperature [degC],55
      6.5.4.1 ¦ loading_steps,2
      6.5.4.1 ¦ liquidity_index,0.3
      6.5.4.2 ¦ gap [mm],1
      6.5.4.2 ¦ front_depth [mm],4
      6.5.4.3 ¦ rate [mm/min],1
      6.5.4.3 ¦ (1,.*,6.0),120=>$1,150
      6.5.4.4 ¦ -1,0.200,[\\d.]+,[2-6]
      6.5.4.5 ¦ -2,32.6
      """)
  void thawShear(String clause, String edits) {
    assertRule("301-thaw-shear", clause, edits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      301-ball-stamp      ¦ 6.1.1.2 ¦ saline,yes; temperature [degC],-7; (\\d,\\d+,[\\d.]+),[-\\d.]+=>$1,-7
      302-frozen-uniaxial ¦ 6.3.1.4 ¦ diameter [mm],68; small_justified,yes
      302-frozen-uniaxial ¦ 6.3.5.6 ¦ 2,0.8,1440,=>2,0.8,2880,; long_justified,yes
      302-frozen-uniaxial ¦ 6.3.5.6 ¦ -5,2.0,\\d{4},
      302-frozen-uniaxial ¦ 6.3.5.5 ¦ stage,stress \\[MPa]=>stage,force [kN]
      302-freezing-shear  ¦ 6.2.4.2 ¦ normal_stress [MPa],0.2; programme_pressure [kPa],200
      301-thaw-shear      ¦ 6.5.4.3 ¦ time_since_loading [min],40
      """)
  void exceptionsKeepTheRule(String demo, String clause, String edits) {
    Sheets.run(Sheets.demo(demo), edits).assertKept(clause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      301-ball-stamp      ¦ 4.5     ¦ -freezing_point
      301-ball-stamp      ¦ 4.5     ¦ -saline,
      301-ball-stamp      ¦ 4.4     ¦ -pore_filling|total_water
      301-ball-stamp      ¦ 6.1.4.4 ¦ -[2-6],
      301-ball-stamp      ¦ 6.1.1.1 ¦ soil,sand
      302-freezing-shear  ¦ 6.2.4.2 ¦ normal_stress [MPa],0.2
      302-freezing-shear  ¦ 6.2.4.8 ¦ -final_water
      """)
  void whatTheDataCannotShowIsNotChecked(String demo, String clause, String edits) {
    Sheets.run(Sheets.demo(demo), edits).assertNotChecked(clause);
  }

  @Test
  void remouldedSpecimensKeepFiveDays() {
    String sheet = Sheets.edit(Sheets.demo("301-thaw-shear"), "soil_structure,remoulded");
    Sheets.run(sheet, "storage_time [day],5").assertKept("6.5.3.6");
    Sheets.run(sheet, "storage_time [h],130").assertBroken("6.5.3.6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "301-ball-stamp",
        "302-freezing-shear",
        "302-frozen-uniaxial",
        "303-frozen-uniaxial",
        "301-frozen-compression",
        "301-thaw-compression",
        "301-thaw-shear"
      })
  void soilThatWasNotFrozenHasNoResult(String demo) {
    Checked test =
        Sheets.run(Sheets.demo(demo), "temperature [degC],-0.1")
            .assertBroken("4.5")
            .assertFinding(Severity.ERROR, "not frozen");
    assertEquals(List.of(), test.outcome().results());
  }
}
