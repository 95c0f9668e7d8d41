package org.gruntlab.methods.bunker.hopper;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Verdict;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.methods.bunker.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The guide's bauxite. Expected values are its printed figures, recomputed by hand without its
 * rounding.
 */
class BunkerTest {
  private static Checked run(String flow, String outlet, String fields) {
    return Sheets.BENCH.run(Sheets.bauxite(flow, outlet, fields));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mass   | square | flow_factor,1.17;outlet_factor,2   | 3.381 | 0.0515 | 53.7  | 54
      mass   | round  | flow_factor,1.17;outlet_factor,2.2 | 3.381 | 0.0515 | 59.1  | 60
      mass   | slot   | flow_factor,1.1;outlet_factor,1.1  | 3.179 | 0.0485 | 27.8  | 28
      funnel | round  | flow_factor,2.3;outlet_factor,4.1  | 6.647 | 0.1013 | 199.7 | 200
      """)
  void thePrintedReadingsGiveThePrintedSizes(
      String flow,
      String outlet,
      String readings,
      double force,
      double stress,
      double size,
      String printed) {
    run(flow, outlet, readings)
        .assertValue("critical_force", force, 5e-4, "kgf")
        .assertValue("critical_strength", stress, 5e-5, "kgf/cm2")
        .assertValue("outlet_size", size, 0.05, "cm")
        .assertText("outlet_size", printed)
        .assertFinding(Severity.INFO, "(flow_factor) is set by the designer");
  }

  @ParameterizedTest
  @CsvSource({
    "mass,square,12,1.162,2.076,55.4,81.45",
    "mass,round,12,1.162,2.185,58.25,78",
    "mass,slot,18,1.090,1.09,27.3,72",
    "funnel,round,30,2.343,4.3,213.4,60",
    "funnel,square,30,2.343,4.3,150.9,60",
    "funnel,slot,30,2.343,4.3,41.4,60"
  })
  void theRestoredCharts(
      String flow,
      String outlet,
      double theta,
      double k,
      double factor,
      double size,
      double slope) {
    run(flow, outlet, "")
        .assertNoFinding(Severity.WARNING)
        .assertValue("theta", theta, 0, "deg")
        .assertValue("flow_factor", k, 5e-4, "1")
        .assertValue("outlet_factor", factor, 5e-4, "1")
        .assertValue("outlet_size", size, 0.051, "cm")
        .assertValue("wall_slope", slope, 0.005, "deg");
  }

  @Test
  void theLimitsOfMassFlow() {
    run("mass", "square", "")
        .assertValue("theta_max", 13.47, 0.005, "deg")
        .assertValue("wall_angle", 8.55, 0.005, "deg");
    // tg²edge = tg²18° + tg²12°.
    run("mass", "slot", "")
        .assertValue("theta_max", 20.56, 0.005, "deg")
        .assertValue("end_wall_slope", 78, 1e-9, "deg")
        .assertValue("edge_angle", 21.22, 0.005, "deg")
        .assertValue("outlet_length", 3 * 28, 1e-9, "cm")
        .assertValue("least_feeder_gap", 8.4, 1e-9, "cm");
    run("mass", "round", "theta_max [deg],10.5").assertValue("theta", 9, 0, "deg");
    run("mass", "round", "delta [deg],40;wall_friction [deg],5").assertValue("theta", 40, 0, "deg");
    run("mass", "slot", "wall_friction [deg],42.5").assertValue("end_wall_slope", 90, 0, "deg");
  }

  @Test
  void aFunnelFlowRectangleSpansTheRathole() {
    String printed = "flow_factor,2.3;outlet_factor,4.1";
    run("funnel", "slot", printed).assertValue("outlet_length", 195.4, 0.05, "cm");
    // The guide's 80 × 180 has a diagonal of 197 cm: √(199.7² − 80²) = 183.0.
    run("funnel", "slot", printed + ";adopted_size [m],0.8;adopted_length [m],1.8")
        .assertValue("outlet_length", 183.0, 0.05, "cm")
        .assertBroken("2.4");
    // 1.2 × 2.89 × 2/65.6/0.00208.
    run("funnel", "slot", "width_flow_factor,2;width_factor,1.2")
        .assertValue("outlet_size", 50.83, 0.005, "cm");
  }

  @Test
  void table2HasEveryScheme() {
    Checked test =
        run(
            "mass",
            "round",
            "flow_factor,1.17;outlet_factor,2.2;fines [%],40;largest_lump [mm],30");
    assertEquals(List.of("Ø60", "78.0", "Ø44"), test.words("variants", "mass_round"));
    assertEquals(List.of("56×56", "81.5", "41×41"), test.words("variants", "mass_square"));
    assertEquals(List.of("28×84", "72.0", "23×69"), test.words("variants", "mass_slot"));
    assertEquals(List.of("42×210", "60.0", "32×133"), test.words("variants", "funnel_slot"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # 58.25 − (58.25 − 15)·0.36
      mass   | round  | fines [%],40;largest_lump [mm],30               | 42.68
      mass   | round  | fines [%],40;largest_lump [mm],100              | 55.28
      mass   | round  | fines [%],40;largest_lump [mm],300              | 90
      mass   | round  | fines [%],40;largest_lump [mm],30;lump_factor,3 | 40.52
      mass   | round  | fines [%],40;largest_lump [mm],3                | 58.25
      mass   | round  | fines [%],0;largest_lump [mm],30;a,             | 15
      mass   | round  | fines [%],40;largest_lump [mm],30;a,0;b,        | 15
      # 213.37·0.64, and that over √2
      funnel | round  | fines [%],40;largest_lump [mm],30               | 136.56
      funnel | square | fines [%],40;largest_lump [mm],30               | 96.56
      funnel | square | fines [%],10;largest_lump [mm],300              | 90
      """)
  void lumps(String flow, String outlet, String fields, double size) {
    run(flow, outlet, fields)
        .assertValue("outlet_size", size, 0.02, "cm")
        .assertNoFinding(Severity.ERROR);
  }

  @Test
  void otherUnitsGiveTheSameOutlet() {
    run(
            "mass",
            "round",
            "unit_weight [kN/m3],18.828768;cell_area [mm2],6560;delta [rad],1.04719755")
        .assertValue("outlet_size", 0.58246, 1e-5, "m");
  }

  @Test
  void theHopperReachesTheBin() {
    // (400 − 59)/(2·tg 12°).
    Checked test =
        run("mass", "round", "bin_width [m],4").assertValue("hopper_height", 8.021, 5e-4, "m");
    assertEquals(
        List.of("flow-function", "design-chart", "sketch"),
        test.outcome().plots().stream().map(Plot::key).toList());
    run("mass", "round", "bin_width [m],0.5")
        .assertNoResult("hopper_height")
        .assertFinding(Severity.ERROR, "(bin_width)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mass   | round | b,1                    | (b) is 1, but must be greater than 1
      mass   | round | b,1.0001               | out of all range
      mass   | round | unit_weight [tf/m3],0  | (unit_weight): 0 tf/m³ is not possible
      mass   | round | fines [%],101          | ≤ 100 %
      mass   | round | largest_lump [mm],30   | (fines) is needed
      mass   | round | fines [%],40           | (largest_lump) is needed
      mass   | round | a,0                    | its particles alone set the outlet
      mass   | round | wall_friction [deg],   | (wall_friction) is needed
      mass   | round | wall_friction [deg],60 | (wall_friction) is 60°, but must be less than δ = 60°
      mass   | round | wall_friction [deg],45 | no hopper is steep enough
      mass   | round | wall_friction [deg],42 | leaves no margin
      mass   | round | theta [deg],14         | (theta) is 14°, but must be at most 13.472°
      mass   | round | theta [deg],18         | a slot outlet, whose limit is 20.6°
      mass   | round | theta [deg],0          | (theta): 0° is not possible
      mass   | round | delta [deg],19.5;wall_friction [deg],10 | need more than 19.5°
      mass   | round | wall_friction [deg],2;theta [deg],42    | the chart ends at 40°
      mass   | slot  | delta [deg],30;wall_friction [deg],28   | only up to δ − 3° = 27°
      funnel | round | phi [deg],29           | covers 30° to 70°; type “Outlet coefficient”
      mass   | round | shear_test,my test     | must be a link
      """)
  void refusalsNameTheFieldAndTheLimit(String flow, String outlet, String fields, String reason) {
    run(flow, outlet, fields).assertNoResult("outlet_size").assertFinding(Severity.ERROR, reason);
  }

  @Test
  void theLiningOfferedForAnImpossibleHopperWorks() {
    // θmax = 25° where β = 22.218°, and tg φ′ = sin δ·sin 2β/(1 + sin δ·cos 2β) gives 20.54°.
    Checked impossible =
        run("mass", "round", "theta [deg],25")
            .assertFinding(Severity.ERROR, "Mass flow is impossible")
            .assertFinding(Severity.ERROR, "angle of 20.5° or less");
    assertEquals("Ø214", impossible.words("variants", "funnel_round").getFirst());
    run("mass", "round", "theta [deg],25;wall_friction [deg],20.5")
        .assertNoFinding(Severity.WARNING);
    run("mass", "round", "theta [deg],25;wall_friction [deg],20.6").assertNoResult("outlet_size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      mass   | round  | delta [deg],71           | outside the 30° to 70°
      mass   | round  | a,4                      | hardly practical
      funnel | round  | phi [deg],59             | exceeds the effective one
      funnel | square | phi [deg],31             | may arch
      funnel | slot   | phi [deg],31             | less than three times the width
      funnel | slot   | theta [deg],40           | given for θ = 30°
      """)
  void doubtfulDesignsAreWarnedOf(String flow, String outlet, String fields, String warning) {
    run(flow, outlet, fields)
        .assertFinding(Severity.WARNING, warning)
        .assertNoFinding(Severity.ERROR);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2.3  | KEPT        | mass   | caking,yes
      2.3  | KEPT        | funnel | caking,no;self_igniting,no
      2.3  | NOT_CHECKED | funnel | caking,no
      2.3  | BROKEN      | funnel | caking,yes
      2.3  | BROKEN      | funnel | self_igniting,yes
      2.4  | NOT_CHECKED | mass   | ''
      2.4  | KEPT        | mass   | adopted_size [cm],30;adopted_length [cm],90
      2.4  | BROKEN      | mass   | adopted_size [cm],27
      2.4  | BROKEN      | mass   | adopted_size [cm],40;adopted_length [cm],100
      2.8  | NOT_CHECKED | mass   | ''
      2.8  | KEPT        | mass   | continuous,yes
      2.8  | KEPT        | mass   | continuous,no;storage_time [h],24
      2.8  | BROKEN      | mass   | continuous,no
      2.9  | KEPT        | mass   | rounded_corners,yes;smooth_transition,yes;feeder_gap [cm],9
      2.9  | BROKEN      | mass   | rounded_corners,no
      2.9  | BROKEN      | mass   | smooth_transition,no
      2.9  | BROKEN      | mass   | feeder_gap [cm],8
      2.13 | KEPT        | mass   | fines [%],40;largest_lump [mm],400
      2.13 | BROKEN      | mass   | fines [%],40;largest_lump [mm],500
      2.13 | BROKEN      | mass   | fines [%],40;largest_lump [mm],30;lump_factor,2
      """)
  void rules(String clause, Verdict.State state, String flow, String fields) {
    Sheets.assertRule(run(flow, "slot", fields), clause, state);
  }

  @Test
  void spoiltSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.bauxite("mass", "square", "phi [deg],;theta_max [deg],13;bin_width [m],5"));
    Robustness.check(
        Sheets.BENCH,
        Sheets.bauxite(
            "funnel",
            "slot",
            "wall_friction [deg],;fines [%],40;largest_lump [mm],30;adopted_size [cm],60"));
  }
}
