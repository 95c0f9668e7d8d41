package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Test sheets and lists of a site, as Excel saves them. */
class WorkbooksTest {
  private Laboratory lab;

  @BeforeEach
  void open(@TempDir Path folder) {
    lab = new Laboratory(folder);
  }

  /**
   * Each worksheet starts at cell B1. A cell such as {@code 0.5@0%} is a number with its format.
   */
  private Path workbook(String name, String... worksheets) throws IOException {
    Path file = lab.folder().resolve(name);
    try (Workbook workbook = name.endsWith(".xls") ? new HSSFWorkbook() : new XSSFWorkbook();
        OutputStream stream = Files.newOutputStream(file)) {
      for (String worksheet : worksheets) {
        Sheet sheet = workbook.createSheet("Лист" + (workbook.getNumberOfSheets() + 1));
        for (String line : worksheet.split("\\\\")) {
          Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
          for (String text : line.split(";")) {
            put(row.createCell(row.getPhysicalNumberOfCells() + 1), text);
          }
        }
      }
      workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
      workbook.write(stream);
    }
    return file;
  }

  private static void put(Cell cell, String text) {
    String[] parts = text.split("@");
    if (text.startsWith("=")) {
      cell.setCellFormula(text.substring(1));
    } else if (parts.length == 2) {
      Workbook workbook = cell.getSheet().getWorkbook();
      CellStyle style = workbook.createCellStyle();
      style.setDataFormat(workbook.createDataFormat().getFormat(parts[1]));
      cell.setCellStyle(style);
      cell.setCellValue(Double.parseDouble(parts[0]));
    } else {
      cell.setCellValue(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.xlsx", "a.xls"})
  void aTestToAWorksheetWithTheStoredNumbersNotTheShownOnes(String name) throws Exception {
    Batch batch =
        lab.batch(
            "",
            workbook(
                name,
                "Метод;direct-shear\\sample;7@000\\date;46377@dd.mm.yyyy\\\\normal_stress [MPa];shear_stress [kPa]\\0.1@0;60.5@0\\=0.1*2;110,5",
                "Примечания",
                "method;oedometer\\pressure [MPa];strain [%];clock\\0.1@0.0;0.02@0%;0.375@h:mm\\0.2@0.0;0.03@0%;0.5@h:mm",
                "method;oedometer\\pressure [MPa];strain [1]\\0.1@0.0;0.02@0%\\0.2@0.0;0.04@0%"));
    assertEquals(List.of(), batch.failures());
    List<Checked> tests =
        batch.items(test -> true).stream().map(item -> new Checked(item.evaluation())).toList();
    LabTest shear = tests.getFirst().assertValue("c", 10.5, 1e-9, "kPa").evaluation().test();
    assertEquals("007", Identity.of(shear).sample());
    assertEquals("2026-12-21", Stored.words(shear, RecordFields.DATE));
    assertEquals(
        Laboratory.numbers(0, 10_800),
        Laboratory.stored(tests.get(1).assertValue("E_oed", 10, 1e-9, "MPa"), "elapsed"));
    tests.get(2).assertValue("E_oed", 5, 1e-9, "MPa");
    Laboratory.assertSays(batch.notes(), "“Лист2” is skipped");
  }

  @ParameterizedTest
  @CsvSource({"a.xlsx, =1/0", "a.xls, =1/0", "a.xlsx, 46143@d-mmm"})
  void anErrorOrADateInPlaceOfANumberIsRefusedAtItsWorksheet(String name, String cell)
      throws Exception {
    Path file =
        workbook(
            name,
            "method;direct-shear\\normal_stress [kPa];shear_stress [kPa]\\100;60\\200;110\\300;"
                + cell);
    FileException refusal =
        assertThrows(FileException.class, () -> lab.importInto(Laboratory.project(), "", file));
    Laboratory.assertSays(List.of(refusal.problem()), name + ":5: error: worksheet “Лист1”");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws Exception {
    Path file = workbook("a.xlsx", "method;direct-shear");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    Laboratory.assertSays(lab.batch("", file).failures(), "damaged");
  }

  @Test
  void boreholesLayersAndSamples() throws Exception {
    OpenProject open = Laboratory.project();
    GeoElement known = Models.elementIn(open.project(), "2");
    Account account =
        lab.importInto(
            open,
            "",
            workbook(
                "site.xlsx",
                "Каталог выработок\\Скважина;Абс. отметка, м;Глубина, м;УГВ, м;X\\С-1;120,5;10;нет;5\\С-2;121;8;3,2;6",
                "Скважина;Подошва, см;ИГЭ;Описание\\С-1;250;1;Суглинок\\;1000;2;Глина\\С-2;800;2;Глина",
                "Скважина;№ образца;Глубина отбора, м;ИГЭ\\С-1;101;2@0.0;1"));
    assertEquals(
        "Tests added: 0, updated: 0, already there: 0. New boreholes: 2, new samples: 1, new layers: 3. Matched boreholes: 0, matched samples: 0.",
        account.text().english());
    Laboratory.assertSays(account.notes(), "without these columns: X");
    Borehole first = open.project().getBoreholes().getFirst();
    assertEquals(
        List.of(120.5, 10.0, 2.5, 10.0, 2.0),
        List.of(
            first.getElevationMetres(),
            first.getDepthMetres(),
            first.getLayers().getLast().getTopMetres(),
            first.getLayers().getLast().getBaseMetres(),
            first.getSamples().getFirst().getDepthMetres()));
    assertSame(known, first.getLayers().getLast().getElement());
    assertSame(
        first.getSamples().getFirst().getElement(), first.getLayers().getFirst().getElement());
    assertEquals(1, open.project().getBoreholes().getLast().getLayers().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "borehole,sample,depth\\B,1,2|has no unit",
        "borehole,top [m],base [m]\\B,3,2|a.csv:2: error: the layer needs a base",
        "borehole,sample,depth [m]\\B,1,2\\B,1,2|listed twice",
        "borehole,elevation [m]\\B,1\\B,2|given before",
        "borehole,sample,depth [m]\\B,1,2.0-2.2|must be one number"
      })
  void aDoubtfulListIsRefused(String lines, String cause) throws Exception {
    Laboratory.assertSays(lab.batch("", lab.file("a.csv", lines)).failures(), cause);
  }
}
