package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.export.Export;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.model.Sample;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbook and the folder of sheets. With its excluded row left out, tan φ is 0.5. */
class ExportTest {
  private static final String SHEET =
      "method,direct-shear\\borehole,=1+1\\sample,-7\\depth [cm],250\\operator,@home\\remark,\"+a, \"\"b\"\"\"\\normal_stress [kPa],shear_stress [kPa],excluded\\100,60.125,\\200,110.125,\\300,900,yes";

  private final OpenProject open = Laboratory.project();
  private Laboratory lab;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    lab = new Laboratory(folder);
    lab.importInto(open, "", lab.file("a.csv", SHEET));
  }

  private static List<String> results(OpenProject project) {
    return Projects.tests(project.project()).stream()
        .flatMap(
            test ->
                project.evaluate(test).outcome().results().stream()
                    .map(
                        result ->
                            Identity.of(test)
                                + result.output().key()
                                + (result instanceof Result.Numeric numeric
                                    ? numeric.value().quantity().amount()
                                    : result.text())))
        .sorted()
        .toList();
  }

  @Test
  void sheetsImportToTheSameResults() throws Exception {
    lab.importInto(open, "", Folders.demo("BH-1-101-direct-shear.csv"));
    Path folder = lab.folder().resolve("out");
    Export.SHEETS.write(open, folder);
    OpenProject again = Laboratory.project();
    lab.importInto(again, "", folder);
    assertEquals(results(open), results(again));
    assertEquals(2, Projects.tests(again.project()).size());
    String text = Files.readString(folder.resolve("_1_1--7-direct-shear.csv"));
    assertTrue(Stream.of("'=1+1", "'-7", "'@home", "'+a").allMatch(text::contains), text);
    assertThrows(FileException.class, () -> Export.SHEETS.write(open, folder));
  }

  @Test
  void aTestWithAnErrorDoesNotStopTheOthersFromImporting() throws Exception {
    open.project().getCalculations().add(Models.test("direct-shear", "empty"));
    Path folder = lab.folder().resolve("out");
    Laboratory.assertSays(Export.SHEETS.write(open, folder), "direct-shear-empty.txt");
    assertEquals(1, lab.importInto(Laboratory.project(), "", folder).added().size());
  }

  @Test
  void theWorkbookHasNumbersUnitsAndNoFormula() throws Exception {
    Path file = lab.folder().resolve("out.xlsx");
    Export.WORKBOOK.write(open, file);
    try (InputStream stream = Files.newInputStream(file);
        Workbook workbook = new XSSFWorkbook(stream)) {
      Row phi = workbook.getSheetAt(0).getRow(1);
      Cell borehole = phi.getCell(0);
      assertEquals(
          List.of(CellType.STRING, "=1+1", true),
          List.of(
              borehole.getCellType(),
              borehole.getStringCellValue(),
              borehole.getCellStyle().getQuotePrefixed()));
      assertEquals(2.5, phi.getCell(2).getNumericCellValue());
      assertEquals(Math.toDegrees(Math.atan(0.5)), phi.getCell(9).getNumericCellValue(), 1e-9);
      assertTrue(Set.of("deg", "°").contains(phi.getCell(10).getStringCellValue()));
      assertEquals(26.6, phi.getCell(11).getNumericCellValue());
    }
    OpenProject again = Laboratory.project();
    lab.importInto(again, "", file);
    assertEquals(
        List.of("-7"), Projects.samples(again.project()).stream().map(Sample::getName).toList());
  }
}
