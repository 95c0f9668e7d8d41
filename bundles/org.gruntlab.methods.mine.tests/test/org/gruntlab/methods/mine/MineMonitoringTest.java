package org.gruntlab.methods.mine;

import static org.gruntlab.methods.mine.Sheets.BENCH;
import static org.gruntlab.methods.mine.Sheets.code;
import static org.gruntlab.methods.mine.Sheets.sheet;
import static org.gruntlab.methods.mine.Sheets.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MineMonitoringTest {
  private static final String METHOD = "method,mine-monitoring";
  private static final String LOADS = "time [day],load [kPa]; 0,1; 10,10; 30,19; 100,26; 300,36";
  private static final String GAUGES = "calibration [kN/mm],10; preload [kN],2; area [m2],0.5";
  private static final String SPRINGS =
      "time [day],dynamometer,spring,reading [mm]; 0,A,1,5; ,,2,6; ,B,1,7; ,,2,8; 10,A,1,5.2; ,,2,6.3; ,B,1,7.5; ,,2,8.5;"
          + "50,A,1,5.4; ,,2,6.6; ,B,1,7.9; ,,2,8.9";

  private static Checked run(String fields, String rows) {
    return BENCH.run(sheet(METHOD, fields) + table("readings", rows));
  }

  @Test
  void t5TwoReadingsFixTheCurve() {
    run("", "time [h],load [tf/m2]; 19200,2.5; 38400,3.0")
        .assertValue("a_n", 1.386, 5e-4, "m2/tf")
        .assertValue("b_n", 600.11, 0.005, "h")
        .assertNoResult("scatter");
  }

  @Test
  void givenCurvesNeedNoReadings() {
    // ln(38401/600.11)/1.39; before 599 h the curve is zero.
    Sheets.run(METHOD, "curve,kuzbass; forecast_time [day],1600")
        .assertValue("load_forecast", 2.992, 1e-3, "tf/m2")
        .assertNoFinding(Severity.WARNING);
    Sheets.run(METHOD, "curve,entered; a_n [m2/tf],1.39; b_n [h],600.11; forecast_time [day],10")
        .assertValue("load_forecast", 0, 0, "kPa");
  }

  @Test
  void moreReadingsAreFittedByLeastSquares() {
    // By numpy.polyfit, without the reading at time zero.
    run("forecast_time [year],5; load_allowed [kPa],50", LOADS)
        .assertValue("a_n", 0.1342448, 1e-7, "1/kPa")
        .assertValue("b_n", 62.0968, 1e-4, "h")
        .assertValue("load_forecast", 48.8564, 1e-4, "kPa")
        .assertValue("scatter", 0.7754, 1e-4, "kPa")
        .assertValue("time_to_limit", 2127.835, 1e-3, "day");
  }

  @Test
  void theFitMayStartLater() {
    run("fit_from [day],100", LOADS)
        .assertValue("a_n", Math.log(7201 / 2401.0) / 10, 1e-12, "1/kPa")
        .assertFinding(Severity.INFO, "fit_from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      load_allowed [kPa],36                          | holds              | true
      load_allowed [kPa],50; forecast_time [year],5  | will-hold          | true
      load_allowed [kPa],48; forecast_time [year],5  | will-be-overloaded | false
      load_allowed [kPa],35; forecast_time [year],5  | overloaded         | false
      """)
  void theVerdict(String fields, String verdict, boolean kept) {
    Checked test = run(fields, LOADS);
    assertEquals(
        verdict, code(kept ? test.assertKept("(38)") : test.assertBroken("(38)"), "verdict"));
  }

  @Test
  void aLoadThatDoesNotGrowHasNoForecast() {
    run(
            "load_allowed [kPa],50; forecast_time [year],5",
            "time [day],load [kPa]; 10,30; 20,30; 40,29")
        .assertNoResult("load_forecast")
        .assertNotChecked("(38)")
        .assertValue("load_peak", 30, 0, "kPa")
        .assertFinding(Severity.WARNING, "not growing");
  }

  @Test
  void aLoadThatSpeedsUpIsFlagged() {
    run("forecast_time [day],50", "time [day],load [kPa]; 1,5; 10,6; 20,8; 30,20; 40,60")
        .assertFinding(Severity.WARNING, "doubtful")
        .assertFinding(Severity.WARNING, "below the load already measured");
  }

  @Test
  void springsGiveThePressure() {
    // A: (10·0.5 + 2)/0.5 = 14, then 24; B: 24, then 40; both start at the preload, 4.
    Checked test =
        run(GAUGES, SPRINGS)
            .assertValue("load_last", 32, 1e-9, "kPa")
            .assertValue("load_peak", 40, 1e-9, "kPa");
    assertArrayEquals(new double[] {4, 19, 32}, test.column("loads", "load_mean"), 1e-9);
    // B's own factor halves its springs' share: (5·1.8 + 2)/0.5 = 22.
    run(GAUGES, SPRINGS + ";" + table("dynamometers", "dynamometer,calibration [kN/mm]; B,5"))
        .assertValue("load_last", 23, 1e-9, "kPa");
  }

  @Test
  void datesAndStatedZeros() {
    Checked test =
        run(
            GAUGES + "; installed,2026-01-01",
            "date,reading [mm],initial_reading [mm]; 2026-01-11,5.5,5; 2026-03-02,6,");
    assertArrayEquals(new double[] {10, 60}, test.column("loads", "time"), 0);
    assertArrayEquals(new double[] {14, 24}, test.column("loads", "load_mean"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ; ,,2,6.3             |               | not those of the dynamometer's first round
      ; ,B,1,7.5; ,,2,8.5   |               | not every dynamometer was read
      ,,2,6.3               | ,,1,6.3       | repeats a dynamometer or a spring
      10,A,1,5.2            | 10,A,1,4      | negative load
      """)
  void aFaultyRoundIsLeftOut(String sound, String spoiled, String words) {
    Checked test =
        run(GAUGES, SPRINGS.replace(sound, Objects.toString(spoiled, "")))
            .assertFinding(Severity.ERROR, words);
    assertArrayEquals(new double[] {4, 32}, test.column("loads", "load_mean"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time [day],load [kPa]; 10,5; 5,6             | is earlier than
      time [day],reading [mm]; 10,5; 20,6          | start the readings at time zero
      time [day],reading [mm],load [kPa]; 0,5,6    | keep one
      date,load [kPa]; 2026-01-11,5                | installed
      """)
  void refusals(String rows, String words) {
    run(GAUGES, rows).assertFinding(Severity.ERROR, words).assertNoResult("load_last");
  }

  @Test
  void stationsOfTheSameSupportAreShown() {
    assertArrayEquals(
        new double[] {2.85, 0.465, 6.37, 7.73},
        run("support,steel-arch", LOADS).column("stations", "load_tonnes"),
        1e-9);
  }

  @Test
  void survivesSpoiledSheets() {
    Robustness.check(
        BENCH,
        sheet(METHOD, GAUGES + "; forecast_time [year],5; load_allowed [kPa],50")
            + table("readings", SPRINGS));
    Robustness.check(
        BENCH,
        sheet(METHOD, "forecast_time [year],5; load_allowed [kPa],50") + table("readings", LOADS));
  }
}
