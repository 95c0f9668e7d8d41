package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.io.table.BareTable;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.model.Sample;
import org.gruntlab.model.Source;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that are not test sheets. Their line is τ = 0.5·σ + 10.5 kPa. */
class BareTablesTest {
  private static final String SHEAR =
      "as direct-shear\\map normal_stress [kPa]=P\\map shear_stress [kPa]=Shear T";

  private Laboratory lab;

  @BeforeEach
  void open(@TempDir Path folder) {
    lab = new Laboratory(folder);
  }

  private static void assertLine(Checked test) {
    test.assertValue("tan_phi", 0.5, 1e-12, "1").assertValue("c", 10.5, 1e-9, "kPa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P,Shear T\\100,60.5\\200,110.5",
        "  p  ;  shear t \\100;60,5\\\\1 000;510,5\\Итого;571",
        "Report, site 4\\operator,Ann\\height,20\\P,Shear T\\100,60.5\\P,Shear T\\200,110.5\\Signed",
        "n    P      Shear T\\[-]  [kPa]  [kPa]\\\\1\t100\t60.5\\2\t200\t110.5",
        "P    Shear T\\100 60,5\\ 200   110,5",
        "P, Shear T\\100, 60.5\\200, 110.5",
        "#|P (kPa)|Shear T_kPa\\1|100|60.5\\2|200|110.5",
        "when;P;Shear T\\21.12.2026 10:00;100;60,5\\21.12.2026 11:00;200;110,5"
      })
  void findsTheTable(String lines) throws Exception {
    assertLine(lab.run(SHEAR, lab.file("a.txt", lines)));
  }

  @Test
  void showsWhatWasDetected() throws Exception {
    Path file = lab.file("a.txt", "field;1\\".repeat(26) + "n;P;Shear T\\1;100;60,5\\2;200;110,5");
    assertEquals(
        "Encoding: UTF-8; separator: semicolon; header: line 27; columns: 3; rows: 2",
        BareTable.read(file, TableMapping.NONE).text().english());
  }

  @Test
  void columnsByNumberWithASignAndAFilter() throws Exception {
    assertLine(
        lab.run(
            "as direct-shear\\map normal_stress [MPa]=#2\\map shear_stress [kPa]=-#3\\where #1=3",
            lab.file("a.csv", "2,0.05,-99\\3.0,0.1,-60.5\\3,0.2,-110.5")));
  }

  @Test
  void headingsThatNameInputsNeedNoMap() throws Exception {
    assertLine(
        lab.run(
            "as direct-shear",
            lab.file("a.csv", "Normal stress (kPa),Shear stress (kPa)\\100,60.5\\200,110.5")));
  }

  @Test
  void aUnitThatContradictsTheFileIsTakenWithAWarning() throws Exception {
    Batch batch = lab.batch(SHEAR, lab.file("a.csv", "P [MPa],Shear T\\100,60.5\\200,110.5"));
    assertLine(Laboratory.only(batch));
    Laboratory.assertSays(batch.notes(), "a.csv:1: warning: the file gives “P” in MPa");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "as direct-shear\\map normal_stress=P|P,T\\100,60|a.csv:1: error: “normal_stress” has no unit",
        "as direct-shear\\map normal_stress [kPa]=Q|P,T\\100,60|no column “Q”; the file has: P; T",
        "as direct-shear\\map normal_stress [kPa]=P|P,P\\100,60|#1, #2",
        "as direct-shear\\map nromal [kPa]=P|P,T\\100,60|“nromal” is not a column",
        "as direct-shear\\map normal_stress [kPa]=P\\set hieght [mm]=2|P,T\\100,60|“hieght” is not a field",
        "as direct-shear\\map normal_stress [kPa]=P|P,T\\100,60\\200,110\\300,160,5|a.csv:4: error: the row has 3 cells",
        "as direct-shear\\map normal_stress [kPa]=P|n  P  T\\1 100 60\\2 200 110\\3 160|a.csv:4: error: the row has 2 cells",
        "as oedometer\\map pressure [kPa]=P\\join yes|P,T\\100,60|cannot be joined",
        "as direct-shear|P,T\\100,60|no column is mapped",
        "as direct-shear|''|no table is found",
        "#|''|the file is empty",
        "#|method,direct-shear\\normal_stress [kPa],normal_stress [kPa]\\1,2|given twice",
        "#|method,direct-shear\\remark,\"5 deep\\height [mm],20|a.csv:2: error: a quotation mark"
      })
  void refusalsNameTheCause(String mapping, String lines, String cause) throws Exception {
    Laboratory.assertSays(lab.batch(mapping, lab.file("a.csv", lines)).failures(), cause);
  }

  @Test
  void joinedFilesAreSpecimensAndAreAllKept() throws Exception {
    String mapping =
        "as direct-shear\\join yes\\map shear_stress [kPa]=T\\set normal_stress [kPa]=100|200";
    Path[] files = {lab.file("a.csv", "n,T\\1,60.5"), lab.file("b.csv", "n,T\\1,110.5")};
    Checked test = lab.run(mapping, files);
    assertLine(test);
    assertEquals(List.of(Datum.of("a"), Datum.of("b")), Laboratory.stored(test, "specimen"));
    OpenProject open = Laboratory.project();
    lab.importInto(open, mapping, files);
    assertEquals(
        List.of("a.csv", "b.csv"),
        open.project().getSources().stream().map(Source::getName).toList());
  }

  @Test
  void aFaultInAJoinedFileNamesThatFileAndLine() throws Exception {
    Path[] files = {
      lab.file("a.csv", "P,Shear T\\100,60.5"), lab.file("b.csv", "P,Shear T\\200,110.5\\200,1l0")
    };
    FileException refusal =
        assertThrows(
            FileException.class,
            () -> lab.importInto(Laboratory.project(), SHEAR + "\\join yes", files));
    Laboratory.assertSays(List.of(refusal.problem()), "b.csv:3: error");
  }

  @Test
  void aMappingServesAFolderAndTheAccountNamesWhatWasSkipped() throws Exception {
    Files.createDirectory(lab.folder().resolve("in"));
    lab.file("in/7.dat", "P,Shear T\\100,60.5\\200,110.5");
    lab.file("in/8.dat", "Shear T,P\\61,100\\111,200");
    lab.file("in/photo.jpg", "x");
    OpenProject open = Laboratory.project();
    Account account =
        lab.importInto(
            open, SHEAR + "\\set borehole=B\\set sample={file}", lab.folder().resolve("in"));
    assertEquals(
        List.of("7", "8"), Projects.samples(open.project()).stream().map(Sample::getName).toList());
    Laboratory.assertSays(account.notes(), "photo.jpg: note: skipped");
  }

  @Test
  void theSameMappingAddsNothingAndACorrectedOneUpdates() throws Exception {
    Path file = lab.file("a.csv", "P,Shear T\\100,60.5\\200,110.5");
    OpenProject open = Laboratory.project();
    lab.importInto(open, SHEAR + "\\map normal_stress [tf/m2]=P", file);
    assertEquals(1, lab.importInto(open, SHEAR, file).updated().size());
    assertEquals(1, lab.importInto(open, SHEAR, file).unchanged().size());
    assertEquals(1, Projects.tests(open.project()).size());
    assertLine(new Checked(open.evaluate(Projects.tests(open.project()).getFirst())));
  }

  @Test
  void aSavedMappingReadsBack() throws Exception {
    TableMapping mapping = lab.mapping(SHEAR + "\\set operator=Иванова\\separator tab\\join yes");
    mapping.write(lab.folder().resolve("saved"));
    assertEquals(mapping, TableMapping.read(lab.folder().resolve("saved")));
    assertThrows(FileException.class, () -> lab.mapping("encoding klingon"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Zoë, #",
    "windows-1251, Иванова, #",
    "windows-1251, Яn, encoding windows-1251",
    "ISO-8859-2, Łukasz, encoding ISO-8859-2"
  })
  void anEncodingIsDetectedOrNamed(String encoding, String operator, String mapping)
      throws Exception {
    Path file =
        Files.writeString(
            lab.folder().resolve("a.csv"),
            "method,direct-shear\noperator," + operator,
            Charset.forName(encoding));
    assertEquals(
        operator, Stored.words(lab.run(mapping, file).evaluation().test(), RecordFields.OPERATOR));
  }
}
