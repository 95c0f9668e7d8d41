package org.gruntlab.io.tests;

import static org.gruntlab.io.tests.AgsBench.BENCH;
import static org.gruntlab.io.tests.AgsBench.SITE;
import static org.gruntlab.io.tests.AgsBench.assertNote;
import static org.gruntlab.io.tests.AgsBench.file;
import static org.gruntlab.io.tests.AgsBench.group;
import static org.gruntlab.io.tests.AgsBench.only;
import static org.gruntlab.io.tests.AgsBench.open;
import static org.gruntlab.io.tests.AgsBench.tested;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.io.ags.AgsExport;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.LabTest;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgsExportTest {
  private static final String SHEAR =
      tested("SHBG", "SHBG_PHI", "deg", "a,27.0")
          + tested(
              "SHBT",
              "SHBT_TESN,SHBT_NORM,SHBT_PEAK,SHBT_CRIT",
              ",kPa,kPa,",
              "a,1,100,70,peak",
              "a,2,200,120,peak",
              "a,3,300,170,limit");
  private static final String VANE = tested("LVAN", "LVAN_VNPK", "kPa", "v,55");

  @TempDir private Path folder;
  private List<Problem> notes;
  private String text;

  /** Exports, demands a file that keeps the rules, and imports it. */
  private OpenProject again(OpenProject open) throws FileException {
    Path file = folder.resolve("out.ags");
    notes = AgsExport.write(open, file);
    text = Folders.read(file);
    assertEquals(List.of(), AgsBench.breaches(AgsCheck.with(Optional.empty()), file));
    return open(SourceFile.read(file));
  }

  private static TestEdits edits(OpenProject open, String method) {
    return new TestEdits(open, only(open, method).evaluation().test());
  }

  private static void type(
      OpenProject open, String method, String key, int row, String column, String typed) {
    Table table = only(open, method).evaluation().declaration().table(key).orElseThrow();
    edits(open, method)
        .setCells(
            table, List.of(new TestEdits.Typed(row, table.column(column).orElseThrow(), typed)));
  }

  private static OpenProject typed(String... sheets) throws FileException {
    OpenProject open = open();
    for (String sheet : sheets) {
      open.importAll(
          List.of(
              new SheetImporter()
                  .read(
                      new SourceFile(Path.of("a.csv"), sheet.getBytes(StandardCharsets.UTF_8)),
                      BENCH.installation().methods())));
    }
    return open;
  }

  @Test
  void whatIsNotModelledIsPassedOn() throws FileException {
    again(open(file(SITE + SHEAR + VANE)));
    assertTrue(
        Stream.of("\"v\",\"55\"", "\"170\",\"limit\"", "\"27.0\"").allMatch(text::contains), text);
    assertEquals(List.of(), notes);
  }

  @Test
  void anEditedReadingIsExportedWithOurResult() throws FileException {
    OpenProject open = open(file(SITE + SHEAR));
    type(open, "direct-shear", "readings", 2, "shear_stress", "270");
    only(again(open), "direct-shear").assertValue("tan_phi", 1, 1e-9, "1");
    assertTrue(
        text.contains("\"270\",\"limit\"")
            && text.contains("\"-47\",\"45\"")
            && !text.contains("27.0"),
        text);
    assertNote(notes, "SHBG_PHI is our result");
  }

  @Test
  void anEditedRemarkLeavesTheLaboratorysResult() throws FileException {
    OpenProject open = open(file(SITE + SHEAR));
    edits(open, "direct-shear").setField(RecordFields.REMARK, "checked");
    again(open);
    assertTrue(text.contains("\"27.0\",\"checked\""), text);
  }

  @Test
  void anExcludedPointIsLeftOutAndCounted() throws FileException {
    OpenProject open = open(file(SITE + SHEAR));
    edits(open, "direct-shear")
        .exclude(
            only(open, "direct-shear").evaluation().declaration().tables().getFirst(),
            Set.of(2),
            true);
    again(open);
    assertFalse(text.contains("limit"));
    assertNote(notes, "Points written: 2; readings: 3");
  }

  @Test
  void editedStepsAndParallelsAreExportedInTheFilesUnits() throws FileException {
    OpenProject open =
        open(
            file(
                SITE
                    + tested("LDEN", "LDEN_BDEN", "kN/m3", "1,19.6133", "2,19.6133")
                    + tested(
                        "CONS",
                        "CONS_INCN,CONS_IVR,CONS_INCF,CONS_INCE,CONS_CVRT",
                        ",,MPa,,m2/yr",
                        "1,1,1.0,0.1,0.9,3.3",
                        "1,2,0.9,0.2,0.8,4.4")));
    type(open, "physical", "density", 1, "density", "1.9");
    type(open, "oedometer", "readings", 1, "void_ratio", "0.85");
    OpenProject back = again(open);
    only(back, "physical").assertValue("rho", 1.95, 1e-5, "g/cm3");
    only(back, "oedometer").assertValue("m0", 0.5, 1e-9, "1/MPa");
    assertTrue(text.contains("\"4.4\""), text);
  }

  @Test
  void keptRowsFollowARenamedBoreholeAndSample() throws FileException, Rejection {
    OpenProject open = open(file(SITE + SHEAR + VANE));
    new SiteEdits(open).rename(open.project().getBoreholes().getFirst(), "B9");
    new SiteEdits(open).rename(Projects.samples(open.project()).getFirst(), "7");
    again(open);
    assertTrue(
        text.contains("\"B9\",\"2.00\",\"7\",\"U\",\"\",\"v\",\"55\"") && !text.contains("B1"),
        text);
    assertNote(notes, "“B9|2.00|1” are written under “B9|2.00|7”");
  }

  @Test
  void theRowsOfADeletedSampleAreListed() throws FileException, Rejection {
    OpenProject open = open(file(SITE + SHEAR + VANE));
    new SiteEdits(open).delete(Projects.samples(open.project()));
    assertEquals(List.of(), Projects.samples(again(open).project()));
    assertNote(notes, "SAMP 1, SHBG 1, SHBT 3, LVAN 1");
  }

  @Test
  void aLaterFileReplacesRowsAndOtherUnitsAreConverted() throws FileException {
    again(
        open(
            file(SITE + VANE + group("IVAN", "LOCA_ID,IVAN_DPTH", ",m", "B1,1")),
            file(
                SITE
                    + tested("LVAN", "LVAN_VNPK", "MPa", "w,0.06")
                    + group("IVAN", "LOCA_ID,IVAN_DPTH", ",m", "B1,3"))));
    assertTrue(
        Stream.of("\"v\",\"55\"", "\"w\",\"60\"", "\"B1\",\"3\"").allMatch(text::contains)
            && !text.contains("\"B1\",\"1\""),
        text);
    assertNote(notes, "IVAN 1");
  }

  @ParameterizedTest
  @CsvSource({
    "BH-1-101-direct-shear,phi c",
    "BH-1-102-direct-shear,phi c phi_r c_r",
    "BH-1-102-triaxial,phi c",
    "BH-1-103-triaxial,phi c",
    "BH-2-201-triaxial,cu",
    "BH-1-101-physical,w rho rho_s w_L w_P e",
    "BH-1-103-physical,d_10 C_u",
    "BH-1-101-physical BH-1-101-oedometer,m0 E_oed C_c C_r"
  })
  void aTestFromASheetComesBackWithItsResults(String demos, String keys) throws FileException {
    OpenProject open =
        typed(
            Stream.of(demos.split(" "))
                .map(name -> Folders.read(Folders.demo(name + ".csv")))
                .toArray(String[]::new));
    LabTest test = Projects.tests(open.project()).getLast();
    Checked back = only(again(open), test.getMethod());
    for (String key : keys.split(" ")) {
      Quantity before =
          ((Result.Numeric) open.evaluate(test).outcome().result(key).orElseThrow())
              .value()
              .quantity();
      back.assertValue(key, before.amount(), 1e-3 * Math.abs(before.amount()), before.unit().id());
    }
    assertNote(notes, "these inputs are not in the file: ");
  }

  @Test
  void twoTestsOfASampleStayTwo() throws FileException {
    String sheet =
        "method,direct-shear\nborehole,B\nsample,1\ntest,%s\n\nnormal_stress [kPa],shear_stress [kPa]\n100,50\n200,100\n300,150\n";
    assertEquals(
        List.of("1", "2"),
        Projects.tests(again(typed(sheet.formatted(1), sheet.formatted(2))).project()).stream()
            .map(LabTest::getNumber)
            .toList());
  }

  @Test
  void aTestWithNoGroupIsListed() throws FileException {
    OpenProject open = open(file(SITE));
    Projects.samples(open.project()).getFirst().getTests().add(Models.test("swelling", "1"));
    again(open);
    assertNote(notes, "AGS4 has no group for it: swelling");
  }

  @Test
  void cyrillicIsTransliteratedAndKeysStayUnique() throws FileException {
    OpenProject open = open();
    Stream.of("Скв-1", "Skv-1")
        .forEach(name -> open.project().getBoreholes().add(Models.borehole(name)));
    assertEquals(
        List.of("Skv-1~2", "Skv-1"),
        again(open).project().getBoreholes().stream().map(Borehole::getName).toList());
    assertNote(notes, "transliterated");
    assertNote(
        AgsExport.write(open, folder.resolve("u.ags"), AgsExport.Letters.UNICODE),
        "warning [AGS 1]");
    assertTrue(Folders.read(folder.resolve("u.ags")).contains("Скв-1"));
  }
}
