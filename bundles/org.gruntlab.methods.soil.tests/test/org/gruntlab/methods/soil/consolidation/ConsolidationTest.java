package org.gruntlab.methods.soil.consolidation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.soil.compression.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves follow Terzaghi's theory; other expected values are worked by hand. */
class ConsolidationTest {
  private static final String TWO_WAY = "height [mm],25;drainage,two-way";
  private static final String USUAL = TWO_WAY + ";temperature [degC],20";
  private static final String HEADING = "time [min],settlement [um];";
  private static final String EARLY = HEADING + "0.25,71;0.5,92;1,122;2,164;5,248;10,339;20,440";

  /** For c_v = 0.05 cm²/min. */
  private static final String BY_HAND = EARLY + ";30,484;60,517;120,528;240,535;480,543;1440,555";

  private static final String HOURLY =
      EARLY + ";30,484;60,517;120,528;180,532;240,535;480,543;1440,555";

  /** Straight in lg t: 0.025, 0.25 and 0.05 mm a decade, with corners at 10 and 1000 min. */
  private static final String FILL =
      "time [min],settlement [mm];0.1,0.1;1,0.125;31.6227766,0.275;100,0.4;316.227766,0.525;10000,0.7;100000,0.75";

  private static Checked run(String fields, String readings) {
    return Sheets.BENCH.run(Sheets.sheet("consolidation", fields, readings));
  }

  /** Settlement in mm for c_v = 0.05 cm²/min and H = 1.235 cm, with c_α = 0.001 after 30 min. */
  private static double theory(double minutes) {
    double factor = 0.05 * minutes / (1.235 * 1.235);
    double rest =
        IntStream.range(0, 60)
            .mapToDouble(m -> Math.PI * (2 * m + 1) / 2)
            .map(m -> 2 / (m * m) * Math.exp(-m * m * factor))
            .sum();
    return 0.03 + 0.5 * (1 - rest) + 0.025 * Math.log10(Math.max(1, minutes / 30));
  }

  @Test
  void thirteenReadingsGiveBothConstructions() {
    run(USUAL, BY_HAND)
        .assertText("drainage_path", "1.236")
        .assertValue("t90", 24.97, 0.005, "min")
        .assertText("t100_root_time", "55.0")
        .assertText("cv_root_time", "0.0519")
        .assertText("t50", "5.76")
        .assertText("t100_log_time", "33.0")
        .assertText("cv_log_time", "0.0523")
        .assertText("c_alpha", "0.00103")
        .assertValue("cv_root_time_yearly", 0.0519 * 525_600, 30, "cm2/year")
        .assertNoFinding(Severity.ERROR)
        // The standard asks for hourly readings, and these skip the third hour.
        .assertFinding(Severity.WARNING, "no reading near 180 min");
  }

  @Test
  void theJournalHasBothTables() {
    Checked test = run(USUAL + ";pressure [kPa],100", BY_HAND);
    assertEquals(List.of("0.0519 (27300)"), test.words("root_time", "cv"));
    assertEquals(24.445, test.column("root_time", "current_height")[12], 1e-9);
    assertEquals(0.1, test.column("log_time", "pressure")[12], 1e-12);
    assertArrayEquals(new double[] {Math.log10(240)}, test.column("log_time", "lg_t1"), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aNoisyLoggerGivesTheTheorysCoefficients(long seed) {
    Random noise = new Random(seed);
    String readings =
        DoubleStream.iterate(
                1,
                seconds -> seconds < 86_400,
                seconds -> seconds + Math.clamp(seconds / 40, 1, 600))
            .mapToObj(
                seconds ->
                    String.format(
                        Locale.ROOT,
                        "%.1f,%.3f",
                        seconds,
                        theory(seconds / 60) + 0.002 * noise.nextGaussian()))
            .collect(Collectors.joining(";", "time [s],settlement [mm];", ""));
    run(USUAL, readings)
        .assertValue("cv_root_time", 0.05, 0.005, "cm2/min")
        .assertValue("cv_log_time", 0.05, 0.005, "cm2/min")
        .assertValue("c_alpha", 0.001, 0.00025, "1")
        .assertNoFinding(Severity.WARNING);
  }

  /** The author's own picks, within the 20 % by which such picks differ. */
  @Test
  void aRealLoggerAgreesWithItsAuthor() {
    run(
            "height [mm],18;drainage,two-way;direction,falling",
            Sheets.real("consolidation/groundhog-load-step.csv", 1, "time [s],settlement [mm]"))
        .assertValue("cv_root_time", 6.46, 0.2 * 6.46, "m2/year")
        .assertValue("cv_log_time", 4.82, 0.2 * 4.82, "m2/year")
        .assertValue("t90", 327, 0.2 * 327, "s")
        .assertValue("t50", 103, 0.2 * 103, "s")
        .assertValue("t100_log_time", 830, 0.2 * 830, "s")
        .assertNoFinding(Severity.WARNING);
  }

  @ParameterizedTest
  @CsvSource({"two-way,10,1.3", "two-way,17.5,1.075", "two-way,35,0.8", "one-way,20,4"})
  void drainageAndTemperatureScaleTheCoefficient(String drainage, double degrees, double factor) {
    run("height [cm],2.5;drainage," + drainage + ";temperature [degC]," + degrees, BY_HAND)
        .assertValue("cv_root_time", 0.0519 * factor, 0.00005 * factor, "cm2/min");
  }

  @Test
  void settlementsMayCountFromAnEarlierLoad() {
    String shifted =
        Stream.of(BY_HAND.substring(HEADING.length()).split(";"))
            .map(line -> line.split(","))
            .map(cells -> cells[0] + "," + (Integer.parseInt(cells[1]) + 1000))
            .collect(Collectors.joining(";", HEADING + "0,1000;", ""));
    run(USUAL, shifted)
        .assertValue("t90", 24.97, 0.005, "min")
        .assertValue("drainage_path", (25 - 1.2775) / 20, 1e-9, "cm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The line is 20.6 + 101.4·√t µm, and its flatter twin meets the chord from 20 to 30 min at
        // √t
        // = 5.037.
        "straight_from [min],1;straight_to [min],2|t90|25.37|0.005",
        "tail_from [min],480|c_alpha|0.00100603|1e-8",
        // d_0 = 2·92 − 164 = 20 µm, as it is from 0.25 and 1 min.
        "zero_time [min],0.5|t50|5.76|0.005",
        // The chord from 20 to 30 min rises 249.9 µm a decade, and meets the tail at 40.4 min.
        "tangent_at [min],25|t100_log_time|40.0|0.5"
      })
  void overridesAreUsedAndNoted(String fields, String key, double expected, double tolerance) {
    run(USUAL + ";" + fields, BY_HAND)
        .assertValue(key, expected, tolerance, key.equals("c_alpha") ? "1" : "min")
        .assertFinding(Severity.INFO, "set by the operator");
  }

  @Test
  void aFillOfThreeSegments() {
    run(USUAL + ";scheme,fill-three-segments", FILL)
        .assertValue("c_prefiltration", 0.001, 1e-9, "1")
        .assertValue("t_prefiltration", 10, 1e-6, "min")
        .assertValue("t50", 100, 1e-5, "min")
        .assertValue("c_alpha", 0.002, 1e-9, "1")
        .assertValue("cv_log_time", 0.197 * 1.23125 * 1.23125 / 100, 1e-9, "cm2/min")
        .assertNoResult("cv_root_time");
  }

  @Test
  void aFillOfTwoSegmentsHasNoCoefficientOfConsolidation() {
    run(USUAL + ";scheme,fill-two-segments", FILL.substring(0, FILL.indexOf(";10000")))
        .assertValue("c_prefiltration", 0.001, 1e-9, "1")
        .assertValue("c_alpha", 0.01, 1e-9, "1")
        .assertNoResult("cv_log_time");
  }

  @Test
  void theOperatorMayMoveASegmentsEnd() {
    run(USUAL + ";scheme,fill-three-segments;second_segment_to [min],100", FILL)
        // Least squares through (2.5, 0.525), (4, 0.7) and (5, 0.75).
        .assertValue("c_alpha", 0.0921053 / 25, 1e-7, "1");
  }

  @Test
  void anUnfinishedCurveGivesNothingButReasons() {
    run(USUAL, EARLY)
        .assertNoResult("cv_root_time")
        .assertNoResult("cv_log_time")
        .assertNoResult("c_alpha")
        .assertFinding(Severity.ERROR, "no root-time")
        .assertFinding(Severity.ERROR, "no log-time")
        .assertBroken("5.4.5.1");
  }

  @Test
  void withoutDrainageOnlyTheTimesAreGiven() {
    run("height [mm],25", BY_HAND)
        .assertText("t50", "5.76")
        .assertNoResult("cv_log_time")
        .assertFinding(Severity.ERROR, "drainage");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INFO|not corrected to 20|" + TWO_WAY + "|" + BY_HAND,
        "WARNING|covers 10 to 30|" + TWO_WAY + ";temperature [degC],5|" + BY_HAND,
        "WARNING|slope may be too high|" + USUAL + ";tail_from [min],60|" + BY_HAND,
        "WARNING|runs past 80|" + USUAL + ";straight_to [min],30|" + BY_HAND,
        "WARNING|parabolic|" + USUAL + ";zero_time [min],5|" + BY_HAND,
        "WARNING|pressure changes|"
            + USUAL
            + "|pressure [MPa],time [min],settlement [um];0.1,1,1;,2,2;0.2,3,3;,4,4",
        "ERROR|at least 4|" + USUAL + "|" + HEADING + "0,0;1,100;2,150",
        "ERROR|two readings|"
            + USUAL
            + ";scheme,fill-three-segments;first_segment_to [min],0.1|"
            + FILL
      })
  void doubtsAreReported(Severity severity, String words, String fields, String readings) {
    run(fields, readings).assertFinding(severity, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.4.4.4|kept|test,1|" + HOURLY,
        "5.4.4.4|broken|test,1|" + HOURLY + ";5000,560",
        "5.4.4.4|broken|test,1|" + FILL,
        "5.4.5.1|kept|test,1|" + BY_HAND,
        "5.4.5.2|kept|scheme,fill-two-segments;gradient [MPa/cm],0.08;pressure [MPa],0.1|" + FILL,
        "5.4.5.2|broken|scheme,fill-two-segments;gradient [MPa/cm],0.08;pressure [MPa],0.2|" + FILL,
        "5.4.5.2|not-checked|scheme,fill-two-segments|" + FILL
      })
  void rules(String clause, String state, String fields, String readings) {
    Sheets.assertRule(run(USUAL + ";" + fields, readings), clause, state);
  }

  @Test
  void theDemoIsSound() {
    Sheets.demo("BH-2-201-consolidation.csv").assertNoFinding(Severity.WARNING);
  }

  @Test
  void spoiledSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "consolidation",
            USUAL
                + ";straight_to [min],5;zero_time [min],0.5;tangent_at [min],15;tail_from [min],200",
            BY_HAND));
    Robustness.check(Sheets.BENCH, Sheets.sheet("consolidation", USUAL, BY_HAND));
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "consolidation",
            USUAL + ";scheme,fill-three-segments;gradient [MPa/cm],0.08;first_segment_to [min],2",
            FILL));
  }
}
