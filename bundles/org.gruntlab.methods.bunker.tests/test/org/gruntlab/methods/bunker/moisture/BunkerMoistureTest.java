package org.gruntlab.methods.bunker.moisture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.bunker.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand, on the guide's table 3. */
class BunkerMoistureTest {
  private static final String OUTLETS =
      "table,outlets;water_content [%],square_side [cm],square_slope [deg],slot_width [cm];4.2,54,76,30;7.1,95,78,56;11,260,80,130;10.2,245,79,115;12,230,85,105";
  private static final String COUNTS = "table,counts;from [%],to [%],count;4,6,60;6,8,30;8,10,10";

  private static String sheet(String... parts) {
    return "method,bunker-moisture\n"
        + Stream.of(parts).map(Sheets::lines).collect(Collectors.joining());
  }

  private static Checked run(String... parts) {
    return Sheets.BENCH.run(sheet(parts));
  }

  /**
   * Bunkers for the bauxite, and for two wetter states of it whose outlets are 4 and 2.25 times as
   * large.
   */
  private static String bunkers(String fields) {
    String lumps = ";fines [%],40;largest_lump [mm],30;";
    return Sheets.bauxite("mass", "slot", "test,dry;water_content [%],4" + lumps)
        + Sheets.bauxite("mass", "slot", "test,wet;water_content [%],8;a,3.4" + lumps + fields)
        + Sheets.bauxite("mass", "slot", "test,soaked;water_content [%],12;a,2.55" + lumps);
  }

  @Test
  void theGuidesReadingsGiveItsFinalSizes() {
    String lumps = "design_moisture [%],8;fines [%],40;largest_lump [mm],30";
    run(lumps, "table,outlets;water_content [%],square_side [cm],slot_width [cm];8,140,70")
        .assertValue("slot_width", 50.2, 1e-9, "cm")
        .assertValue("square_side", 95.0, 1e-9, "cm")
        .assertValue("slot_length", 3 * 51, 1e-9, "cm");
    run(lumps, OUTLETS)
        .assertValue("slot_width_fines", 73.1, 0.05, "cm")
        .assertValue("square_side_fines", 138.5, 0.05, "cm")
        .assertFinding(Severity.INFO, "up to 8 %");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # The distribution is 0.9 at 8 % and 1 at 10 %; the side grows by 150 cm from 7.1 to 10.2 %.
      reliability [%],95       | 9    | 186.935 | 78.613
      reliability [1],0.9      | 8    | 138.548 | 78.290
      reliability [%],100      | 10   | 235.323 | 78.935
      design_moisture [%],11.5 | 11.5 | 260     | 82.5
      design_moisture [%],14   | 14   | 260     | 85
      design_moisture [%],3    | 3    | 54      | 76
      """)
  void theWorstCaseUpToTheDesignMoistureDecides(
      String field, double moisture, double side, double slope) {
    run(field, OUTLETS, COUNTS)
        .assertValue("design_moisture", moisture, 1e-9, "%")
        .assertValue("square_side", side, 1e-3, "cm")
        .assertValue("square_slope", slope, 1e-3, "deg");
  }

  @Test
  void withNoStatisticsTheLargestOutletIsTaken() {
    run(OUTLETS)
        .assertValue("square_side", 260, 0, "cm")
        .assertValue("square_slope", 85, 0, "deg")
        .assertNoResult("design_moisture")
        .assertNoResult("slot_slope")
        .assertFinding(Severity.INFO, "drying");
  }

  @Test
  void anEmptyStretchOfTheRecordAddsNoProbability() {
    run(OUTLETS, "table,counts;from [%],to [%],count;9,10,10;4,5,90")
        .assertValue("design_moisture", 9.5, 1e-9, "%");
  }

  @Test
  void singleObservationsAreCounted() {
    Checked test =
        run(OUTLETS, "table,observations;observed_moisture [%];4.6;5;5.1;6.5")
            .assertValue("design_moisture", 6.4, 1e-9, "%");
    assertEquals(List.of("2", "1", "0", "1", "4"), test.words("frequencies", "count"));
  }

  @Test
  void oneLinkBringsEveryShapeAndTheLumps() {
    // Halfway between 1 and 4 times the bauxite's 27.3, 55.35 and 213.4 cm; then formula (9).
    String table = "table,outlets;bunker;→ bunker / dry;→ bunker / wet;→ bunker / soaked";
    Sheets.BENCH
        .run(bunkers("") + sheet("design_moisture [%],6", table))
        .assertValue("slot_width_fines", 68.15, 0.05, "cm")
        .assertValue("square_side", 93.96, 0.05, "cm")
        .assertValue("round_slope", 78, 1e-9, "deg")
        .assertNoFinding(Severity.WARNING);
    // D = 533.4·0.64 = 341.4 and B = 103.5·0.64 + 15·0.36 = 71.6.
    Sheets.BENCH
        .run(bunkers("") + sheet("design_moisture [%],6;flow,funnel", table))
        .assertValue("round_diameter", 341.4, 0.05, "cm")
        .assertValue("slot_width", 71.65, 0.05, "cm")
        .assertValue("slot_length", 333.8, 0.05, "cm");
  }

  @Test
  void aMoistureAtWhichMassFlowFailsIsNotPassedOver() {
    Sheets.BENCH
        .run(
            bunkers("wall_friction [deg],42.5")
                + sheet("table,outlets;bunker;→ bunker / dry;→ bunker / wet;→ bunker / soaked"))
        .assertNoResult("square_side")
        .assertValue("slot_slope", 86, 1e-9, "deg")
        .assertFinding(Severity.ERROR, "At a moisture of 8 %");
  }

  @ParameterizedTest
  @CsvSource({"slot_width,outlet_size", "square_side,fines_size"})
  void aLinkToTheWrongSizeIsRefused(String column, String result) {
    Sheets.BENCH
        .run(
            bunkers("")
                + sheet(
                    "table,outlets;water_content [%],"
                        + column
                        + " [cm];4,→ bunker / dry : "
                        + result))
        .assertNoResult(column)
        .assertFinding(Severity.ERROR, "for the fines in this scheme");
  }

  @Test
  void massFlowIsNotAssumedForAFunnelFlowBunker() {
    Sheets.BENCH
        .run(
            Sheets.bauxite("funnel", "round", "test,dry;water_content [%],4")
                + sheet("table,outlets;bunker;→ bunker / dry"))
        .assertNoResult("round_diameter")
        .assertFinding(Severity.ERROR, "(flow) must be given");
  }

  @Test
  void aCellMayLinkToTheRightSize() {
    Sheets.BENCH
        .run(
            bunkers("")
                + sheet(
                    "table,outlets;water_content [%],slot_width [cm];4,→ bunker / dry : fines_size"))
        .assertValue("slot_width", 27.3, 0.05, "cm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                      | 4,50;4,60  | ''                                              | Two rows have a moisture of 4 %
      ''                      | 4,50;6,    | ''                                              | (slot_width) is needed
      design_moisture [%],9   | 4,50;6,60  | ''                                              | test a wetter solid
      flow,funnel             | 4,50;6,60  | ''                                              | needs the rathole
      largest_lump [mm],30    | 4,50;6,60  | ''                                              | (fines) is needed
      ''                      | 4,50;6,60  | table,counts;from [%],to [%],count;5,4,1        | (to) is 4 %, but must be greater than 5 %
      ''                      | 4,50;6,60  | table,counts;from [%],to [%],count;3,5,1;4,6,1  | (from) is 4 %, but must be at least 5 %
      ''                      | 4,50;6,60  | table,counts;from [%],to [%],count;3,5,0        | zero in every row
      """)
  void refusals(String fields, String rows, String record, String reason) {
    run(fields, "table,outlets;water_content [%],slot_width [cm];" + rows, record)
        .assertNoResult("slot_length")
        .assertFinding(Severity.ERROR, reason);
  }

  @Test
  void rules() {
    run(OUTLETS, COUNTS)
        .assertKept("2.19")
        .assertNotChecked("2.21")
        .assertNoFinding(Severity.WARNING);
    run("observation_period [month],12", OUTLETS, COUNTS).assertKept("2.21");
    run("observation_period [year],0.5", OUTLETS, COUNTS).assertBroken("2.21");
    run("reliability [%],90", OUTLETS, COUNTS).assertBroken("2.21");
    run(OUTLETS.replace("12,230", "12,270")).assertBroken("2.19");
    run("design_moisture [%],14", OUTLETS)
        .assertFinding(Severity.WARNING, "outside the tested 4.2 % to 12 %");
    run("design_moisture [%],6", OUTLETS, COUNTS).assertFinding(Severity.WARNING, "must be dried");
  }

  @Test
  void spoiltSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        sheet("fines [%],40;largest_lump [mm],30;reliability [%],95", OUTLETS, COUNTS));
    Robustness.check(
        Sheets.BENCH,
        sheet(
            "flow,funnel;interval [%],1;design_moisture [%],7",
            OUTLETS, "table,observations;observed_moisture [%];4.6;5;7"));
  }
}
