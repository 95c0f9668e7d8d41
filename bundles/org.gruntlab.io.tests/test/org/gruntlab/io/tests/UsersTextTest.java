package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.export.Export;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is typed as a name leaves as text, in every form of export. */
class UsersTextTest {
  private final OpenProject open = Laboratory.project();
  private Laboratory lab;

  static Stream<String> texts() {
    return Stream.of(
        "=1+1",
        "+1",
        "-1+A1",
        "@SUM(A1)",
        "=\"a\"",
        "'=1",
        "'7",
        "a,b;c",
        "a\",\"b",
        "\"",
        "<b>&amp;",
        "_x0041_",
        "a\u0001b",
        "../../up",
        "C:\\a",
        "CON.1",
        "a\n\"DATA\",\"b",
        "a\n=1+1",
        "Щебень 😀");
  }

  @BeforeEach
  void read(@TempDir Path folder) throws Exception {
    lab = new Laboratory(folder);
    lab.importInto(
        open,
        "",
        lab.file(
            "a.csv",
            "method,direct-shear\\borehole,B\\sample,1\\depth [m],2\\normal_stress [kPa],shear_stress [kPa]\\100,60\\200,110"));
  }

  private Path export(Export form, String text) throws FileException {
    open.project().getBoreholes().getFirst().setName(text);
    Path target = lab.folder().resolve("out" + form.extension());
    form.write(open, target);
    return target;
  }

  private String boreholeOf(Path exported) throws Exception {
    OpenProject again = Laboratory.project();
    lab.importInto(again, "", exported);
    assertEquals(
        List.of(1, 1),
        List.of(again.project().getBoreholes().size(), Projects.tests(again.project()).size()));
    return again.project().getBoreholes().getFirst().getName();
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inASheetAndItsName(String text) throws Exception {
    Path folder = export(Export.SHEETS, text);
    String name = folder.toFile().list()[0];
    assertTrue(name.matches("(?U)(?!CON\\.)\\w[\\w.-]*\\.csv"), name);
    try (CSVParser sheet =
        CSVParser.parse(Files.readString(folder.resolve(name)), CSVFormat.DEFAULT)) {
      sheet.forEach(
          row -> row.forEach(cell -> assertFalse(cell.matches("(?s)\\s*[=+@-].*"), cell)));
    }
    assertEquals(text, boreholeOf(folder));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void inAWorkbook(String text) throws Exception {
    try (InputStream stream = Files.newInputStream(export(Export.WORKBOOK, text));
        Workbook workbook = new XSSFWorkbook(stream)) {
      for (Sheet sheet : workbook) {
        sheet.forEach(
            row -> row.forEach(cell -> assertFalse(cell.getCellType() == CellType.FORMULA)));
      }
      assertEquals(text, workbook.getSheetAt(0).getRow(1).getCell(0).getStringCellValue());
    }
  }

  /** The format has no line breaks or other control characters. */
  @ParameterizedTest
  @MethodSource("texts")
  void inAgs4(String text) throws Exception {
    assertEquals(text.replaceAll("\\p{Cc}", " "), boreholeOf(export(Export.AGS_UTF8, text)));
  }
}
