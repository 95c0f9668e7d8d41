package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Readings that are odd in what they hold, not in how they are saved. Expected values are by hand.
 */
class AwkwardReadingsTest {
  private static final String OEDOMETER = "method,oedometer\\soil,loam\\height [mm],25\\e0,0.8\\";
  private static final String LOG =
      "Time;Action;Action_Changed;VerticalPress_kPa;VerticalDeformation_mm;VerticalStrain;TarDeformation_mm;Stage;\\"
          + "0;Start;True;0;0;0;0;Пуск;\\0;LoadStage;;0;0;0;0;Компрессия;\\5;LoadStage;True;104;0,2;0,01;0;Компрессия;\\5;Stabilization;;104;0,2;0,01;0;Компрессия;\\"
          + "65,5;Stabilization;True;100;0,4;0,02;0;Компрессия;\\65,5;LoadStage;;100;0,4;0,02;0;Компрессия;\\70;LoadStage;True;201;0,5;0,025;0;Компрессия;\\"
          + "70;Stabilization;;201;0,5;0,025;0;Компрессия;\\131;Stabilization;True;200;0,6;0,03;0;Компрессия;\\";

  private Laboratory lab;

  @BeforeEach
  void open(@TempDir Path folder) {
    lab = new Laboratory(folder);
  }

  private Batch batch(String lines) throws Exception {
    return lab.batch("", lab.file("a.csv", lines));
  }

  private Checked run(String lines) throws Exception {
    return Laboratory.only(batch(lines));
  }

  @Test
  void aRigLogNeedsNoMapping() throws Exception {
    Checked test = run(LOG.replace(';', '\t')).assertValue("E_oed", 10, 1e-9, "MPa");
    assertEquals(Laboratory.numbers(0, 5, 65.5, 4.5, 65.5), Laboratory.stored(test, "time"));
    assertEquals(
        Datum.of(20), Stored.entry(test.evaluation().test(), "height").orElseThrow().getValue());
    lab.run("set soil=loam", lab.folder().resolve("a.csv")).assertValue("E_k", 6, 1e-9, "MPa");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5;Stabilization", "65,5;Stabilization", ";0,02;0;Компрессия"})
  void aLogThatStopsBeforeAStepIsStableGivesNoModulus(String end) throws Exception {
    run(LOG.substring(0, LOG.indexOf(end)).replace(';', '\t'))
        .assertNoResult("E_oed")
        .assertFinding(Severity.ERROR, "no complete step");
  }

  @Test
  void stepsOutOfOrderWithUnloadingAndNoReloading() throws Exception {
    Checked test =
        run(OEDOMETER + "stage,pressure [MPa],settlement [mm]\\3,0.1,0.75\\1,0.1,0.5\\2,0.2,0.8")
            .assertValue("E_oed", 0.1 / 0.012, 1e-9, "MPa")
            .assertNoResult("E_oed_reload");
    assertEquals(Laboratory.numbers(0.75, 0.5, 0.8), Laboratory.stored(test, "settlement"));
  }

  @Test
  void severalLoopsKeepEveryReading() throws Exception {
    Checked test =
        run(OEDOMETER
                + "pressure [MPa],settlement [mm]\\0.1,0.5\\0.2,0.8\\0.1,0.75\\0.2,0.85\\0.4,1.2\\0.1,1.1\\0.4,1.3")
            .assertValue("E_oed_reload", 25, 1e-9, "MPa");
    assertEquals(7, Laboratory.stored(test, "pressure").size());
  }

  @Test
  void gapsStayGapsAndQualifiersAreKept() throws Exception {
    Checked test =
        run(
            "method,direct-shear\\normal_stress [kPa],shear_stress [kPa]\\100,\\200,NP\\300,<0.1\\400,#2.65\\500,260");
    assertEquals(
        List.of(Datum.NONE, Datum.of("NP"), Datum.of("<0.1"), Datum.of("#2.65"), Datum.of(260)),
        Laboratory.stored(test, "shear_stress"));
    test.assertNoResult("phi");
  }

  @Test
  void oneRowOfAUuTestNeedsNoPorePressure() throws Exception {
    lab.run(
            "as triaxial\\set scheme=UU\\map cell_pressure [kPa]=s3\\map deviator [kPa]=q",
            lab.file("a.csv", "s3,q\\100,90"))
        .assertValue("cu", 45, 1e-9, "kPa");
  }

  @Test
  void aUnitWeightIsNotTakenForADensity() throws Exception {
    Laboratory.assertSays(
        batch("method,oedometer\\density [kN/m3],19").failures(), "not a unit of");
  }

  @Test
  void peakAndResidualOfOneSpecimenAreBothKept() throws Exception {
    run("method,direct-shear\\specimen,stage,normal_stress [kPa],shear_stress [kPa]\\1,first,100,60\\1,residual,100,30\\2,first,200,110\\2,residual,200,55")
        .assertValue("tan_phi", 0.5, 1e-9, "1")
        .assertValue("tan_phi_r", 0.25, 1e-9, "1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clock|9:30\\9:31\\11:00|elapsed|5400|counted from the first",
        "time [min]|23:30:00\\23:31:00\\1:00:00|elapsed|5400|next day is assumed",
        "time|21.12.2026 9:30\\21.12.2026 9:31\\23.12.2026 9:30|elapsed|172800|counted from the first",
        "date,clock|21.12.2026,9:30\\,9:31\\22.12.2026,10:30|elapsed|90000|counted from the first",
        "time|0:00:00\\0:01:00\\25:00:00|time|90000|that have passed"
      })
  void clockTimesBecomeElapsedTime(
      String heading, String cells, String column, double last, String note) throws Exception {
    Batch batch =
        batch(OEDOMETER + "pressure [MPa]," + heading + "\\0.1," + cells.replace("\\", "\\0.1,"));
    assertEquals(
        Laboratory.numbers(0, 60, last), Laboratory.stored(Laboratory.only(batch), column));
    Laboratory.assertSays(batch.notes(), note);
  }

  @Test
  void eachSpecimenHasItsOwnClock() throws Exception {
    assertEquals(
        Laboratory.numbers(0, 120, 0, 60),
        Laboratory.stored(
            run("method,direct-shear\\specimen,clock\\1,14:00\\1,14:02\\2,9:00\\2,9:01"), "time"));
  }

  @Test
  void aClockInWordsIsOnlyKept() throws Exception {
    assertEquals(
        List.of(Datum.of("noon")),
        Laboratory.stored(run(OEDOMETER + "pressure [MPa],clock\\0.1,noon"), "clock"));
  }

  @Test
  void aSettingMayHaveAPointWhereTheFileHasCommas() throws Exception {
    lab.run(
            "as oedometer\\set e0=1.125",
            lab.file("a.csv", "pressure [MPa];strain [%]\\0,1;2\\0,2;3"))
        .assertValue("m0", 0.2125, 1e-9, "1/MPa");
  }

  @Test
  void oneStrayByteDoesNotSpoilAUnicodeFile() throws Exception {
    Path file = lab.file("a.csv", "method,oedometer\\operator,Иванова\\remark,x");
    Files.write(file, new byte[] {(byte) 0xB0}, StandardOpenOption.APPEND);
    Batch batch = lab.batch("", file);
    assertEquals(
        "Иванова", Stored.words(Laboratory.only(batch).evaluation().test(), RecordFields.OPERATOR));
    Laboratory.assertSays(batch.notes(), "a.csv:3: warning");
  }

  @Test
  void wordsBesideAFieldAreSkippedWithAWarning() throws Exception {
    Batch batch = batch("method,oedometer\\height [mm],25,by calipers");
    assertEquals(
        Datum.of(25),
        Stored.entry(Laboratory.only(batch).evaluation().test(), "height")
            .orElseThrow()
            .getValue());
    Laboratory.assertSays(batch.notes(), "a.csv:2: warning: “by calipers”");
  }

  @ParameterizedTest
  @ValueSource(strings = {"height [mm],25,5", "height [mm],25,5 mm", "height [mm],25,cm"})
  void whatMayBePartOfAValueIsNotSkipped(String line) throws Exception {
    Laboratory.assertSays(batch("method,oedometer\\" + line).failures(), "more than one value");
  }

  @Test
  void minutesOrHoursAreNotGuessed() throws Exception {
    Laboratory.assertSays(
        batch(OEDOMETER + "pressure [MPa],time\\0.1,0:00\\0.1,0:30").failures(),
        "a.csv:7: error: “0:30” may be");
  }
}
