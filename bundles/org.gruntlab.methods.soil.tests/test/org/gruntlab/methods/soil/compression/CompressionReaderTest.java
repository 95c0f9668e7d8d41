package org.gruntlab.methods.soil.compression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Read through the oedometer, and worked by hand with h = 20 mm. */
class CompressionReaderTest {
  private static final String GAUGES = "pressure [MPa],gauge_1 [mm],gauge_2 [mm]";
  private static final String CALIBRATION =
      ";;table,deformation;pressure [MPa],correction [mm];0.05,0.02;0.3,0.07";

  private static Checked run(String fields, String readings) {
    return Sheets.BENCH.run(
        Sheets.sheet("oedometer", "height [mm],20;soil,loam;e0,1;" + fields, readings));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test,1|" + GAUGES + ",correction [mm];0,1,2,;0.1,1.25,2.21,0.03;0.2,1.67,2.63,0.05",
        "test,1|" + GAUGES + ";0,1,2;0.1,1.25,2.21;0.2,1.67,2.63" + CALIBRATION,
        "direction,falling|" + GAUGES + ";0,9,8;0.1,8.75,7.79;0.2,8.33,7.37" + CALIBRATION,
        "test,1|pressure [kPa],gauge_2 [um];0,100;100,330;200,750" + CALIBRATION,
        "test,1|pressure [MPa],settlement [cm];0.1,0.023;0.2,0.065" + CALIBRATION,
        "test,1|pressure [MPa],settlement [mm];0.1,0.2;0.2,0.6",
        "test,1|pressure [MPa],strain [%];0.1,1;0.2,3" + CALIBRATION,
        "test,1|pressure [MPa],void_ratio;0.1,0.98;0.2,0.94",
        "test,1|pressure [MPa],void_ratio;0,0.5;0.1,0.485;0.2,0.455",
        "test,1|stage,pressure [MPa],settlement [mm];2,0.2,0.6;1,0.1,0.2",
        "test,1|pressure [MPa],time [h],settlement [mm],note;0.1,1,0.1,;,9,0.2,;,,,power cut;0.2,1,0.5,;,9,0.6,",
        "test,1|pressure [kPa],elapsed [h],settlement [mm];101,1,0.1;100,9,0.2;100,9,0.2;198,10,0.5;200,19,0.6"
      })
  void everyFormOfReadingsGivesTheSameStrains(String fields, String readings) {
    Checked test =
        run(fields, readings).assertValue("E_oed", 5, 1e-9, "MPa").assertNoFinding(Severity.ERROR);
    assertArrayEquals(new double[] {0.01, 0.03}, test.column("steps", "strain"), 1e-12);
  }

  @Test
  void theJournalHasEachColumn() {
    Checked test =
        run(
            "temperature [degC],19",
            "pressure [MPa],time [h],gauge_1 [mm],gauge_2 [mm],temperature [degC];0,0,1,2,;0.1,2,1.25,2.21,21;0.2,3,1.67,2.63,"
                + CALIBRATION);
    assertArrayEquals(new double[] {19, 21, 19}, test.column("readings", "temperature"));
    assertArrayEquals(new double[] {0, 2, 5}, test.column("readings", "elapsed"), 1e-12);
    assertArrayEquals(new double[] {0, 1, 2}, test.column("readings", "stage"));
    assertArrayEquals(new double[] {1.5, 1.73, 2.15}, test.column("readings", "gauge_mean"), 1e-12);
    assertArrayEquals(new double[] {0, 0.23, 0.65}, test.column("readings", "settlement"), 1e-12);
    assertArrayEquals(new double[] {0.03, 0.05}, test.column("readings", "correction"), 1e-12);
    assertArrayEquals(new double[] {0, 0.2, 0.6}, test.column("readings", "net_settlement"), 1e-12);
  }

  @Test
  void aReadingBeforeTheLoadActsKeepsTheFormerCorrection() {
    Checked test =
        run(
            "test,1",
            "pressure [MPa],time [h],gauge_1 [mm];0.1,0,1;,9,1.23;0.2,0,1.23;,9,1.65"
                + CALIBRATION);
    assertArrayEquals(
        new double[] {0, 0.2, 0.2, 0.6}, test.column("readings", "net_settlement"), 1e-12);
  }

  @Test
  void aCorrectionStandsUntilTheNextInItsStep() {
    Checked test =
        run(
            "test,1",
            "pressure [MPa],time [h],gauge_1 [mm],correction [mm];0.1,0,1,0;,1,1.13,0.03;,9,1.23,");
    assertArrayEquals(new double[] {0, 0.1, 0.2}, test.column("readings", "net_settlement"), 1e-12);
  }

  @Test
  void theNextStepsStartGivesTheFinerVoidRatio() {
    Checked test =
        run("test,1", "pressure [kPa],start_void_ratio,void_ratio;100,0.812,0.79;200,0.786,0.75");
    assertArrayEquals(new double[] {0.786, 0.75}, test.column("steps", "void_ratio"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "WARNING|fall under load|pressure [MPa],settlement [mm];0.1,-0.2;0.2,-0.6",
        "WARNING|not corrected|" + GAUGES + ";0,1,2;0.1,1.2,2.2",
        "WARNING|gauges disagree|" + GAUGES + ";0,1,2;0.1,1.6,2.05",
        "WARNING|turns back|pressure [MPa],time [h],settlement [mm];0.1,1,0.1;,2,0.7;,9,0.2",
        "WARNING|never starts anew|pressure [MPa],time [h],settlement [mm];0.1,1,0.1;,2,0.2;,9,0.2;0.2,10,0.5;,11,0.6;,18,0.6",
        "WARNING|next begins at|pressure [MPa],start_void_ratio,void_ratio;0.1,0.8,0.78;0.2,0.76,0.75",
        "ERROR|initial reading|" + GAUGES + ";0.1,1.2,2.2;0.2,1.6,2.6",
        "ERROR|gauge_2|" + GAUGES + ";0,1,2;0.1,1.2,",
        "ERROR|correction|" + GAUGES + ",correction [mm];0,1,2,;0.1,1.2,2.2,0.02;0.2,1.6,2.6,",
        "ERROR|runs backwards|pressure [MPa],time [h],settlement [mm];0.1,9,0.2;,1,0.1",
        "ERROR|impossible|pressure [MPa],settlement [mm];0.1,200",
        "ERROR|must be whole|stage,pressure [MPa],settlement [mm];1.5,0.1,0.2",
        "ERROR|No row has|pressure [MPa],settlement [mm];0.1,"
      })
  void slipsAreReported(Severity severity, String words, String readings) {
    run("test,1", readings).assertFinding(severity, words);
  }

  @Test
  void swellingUnderLoadIsNotTakenForFallingGauges() {
    run("test,1", "pressure [MPa],settlement [mm];0.1,-0.6;0.2,-0.2")
        .assertValue("E_oed", 5, 1e-9, "MPa");
  }
}
