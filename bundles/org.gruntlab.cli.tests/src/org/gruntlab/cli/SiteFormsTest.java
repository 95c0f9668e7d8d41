package org.gruntlab.cli;

import static org.gruntlab.cli.Paper.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.report.Form;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The forms of a whole site: one borehole, with six densities of one element and a shear test. */
class SiteFormsTest {
  private static final String HOSTILE = "=1+<b>2</b>&amp; _x0041_ %%d \\P";

  @TempDir private Path folder;

  @BeforeEach
  void writeSite() throws IOException {
    Path site = Files.createDirectory(folder.resolve("site"));
    Run.file(
        site,
        "layers.csv",
        "borehole,elevation [m],base [m],element,description\nBH01,100,2.5,1,Суглинок бурый\nBH01,100,8,1,"
            + HOSTILE
            + "\n");
    Run.file(site, "shear.csv", Run.SHEET);
    for (int i = 0; i < 6; i++) {
      Run.file(
          site,
          i + ".csv",
          "method,physical\nborehole,BH01\nsample,%d\ndepth [m],%d\nelement,1\ndensity [kg/m3],%d\nwater_content [%%],20\n"
              .formatted(i + 1, i + 1, 1900 + 20 * i));
    }
  }

  private Path report(Form form, String ending) {
    Path file = folder.resolve(form.id() + ending);
    Run.of(
            "report",
            folder.resolve("site").toString(),
            "--form",
            form.id(),
            "--out",
            file.toString())
        .assertCode(0);
    return file;
  }

  /** By hand: S = 0.0374, and 1.95 − t·S/√6 with t = 1.16 and 2.01. */
  @Test
  void statisticsEndInTheDesignTable() throws IOException {
    String text = Paper.text(report(Form.STATISTICS, ".pdf"));
    assertHas(text, "ИГЭ 1: статистическая обработка", "6 1,95 0,0374 0,019 1,93 1,92");
    assertHas(
        text.substring(text.indexOf(Paper.squeeze("значения характеристик грунтов"))),
        "6 1,95 0,019 1,93 1,92",
        "не сверенные с текстом стандарта");
  }

  @Test
  void elementsAndBoreholesAreInTheOrderOfTheirNumbers() throws IOException {
    String sheet = "method,physical\nborehole,BH-%d\nsample,1\nelement,%d\nwater_content [%%],20\n";
    Run.file(
        folder.resolve("site"),
        "!.csv",
        sheet.formatted(10, 10) + sheet.formatted(11, 2) + sheet.formatted(9, 2));
    String text = Paper.text(report(Form.STATISTICS, ".pdf"));
    assertTrue(text.matches(".*ИГЭ1:.*ИГЭ2:.*BH-9.*BH-11.*ИГЭ10:.*"), text);
  }

  @Test
  void aCopiedSheetCountsOnceAndACorrectedOneIsNamed() throws IOException {
    Path site = folder.resolve("site");
    String sheet = Files.readString(site.resolve("0.csv"));
    Run.file(site, "copy.csv", sheet);
    assertHas(Paper.text(report(Form.STATISTICS, ".pdf")), "6 1,95 0,0374 0,019 1,93 1,92");
    Run.file(site, "copy.csv", sheet.replace("1900", "1910"));
    assertHas(Paper.text(report(Form.STATISTICS, ".pdf")), "Учтены оба опыта");
    assertTrue(
        Run.of("check", site.toString()).assertCode(1).out().contains("two tests of this method"));
  }

  @Test
  void theSummaryTellsConditionsApart() throws IOException {
    Run.file(
        folder.resolve("site"),
        "shear.csv",
        Run.SHEET.replace("sample,7", "sample,7\nsaturated,no")
            + Run.SHEET.replace("sample,7", "sample,8\nsaturated,yes"));
    assertHas(
        Paper.text(report(Form.SUMMARY, ".pdf")),
        "20,6 (1)",
        "20,6 (2)",
        "(1) Водонасыщенный: нет (2) Водонасыщенный: да");
  }

  @Test
  void theSummaryHasEverySample() throws IOException {
    String text = Paper.text(report(Form.SUMMARY, ".pdf"));
    assertHas(
        text,
        "BH01 1 1,00 1 0,200 1,90",
        "BH01 6 6,00 1 0,200 2,00",
        "BH01 7 2,00",
        "20,6",
        "0,036");
  }

  @Test
  void aProtocolIsOnePage() throws IOException {
    Path pdf = folder.resolve("demo.pdf");
    String demo = Installation.demoFolder().toString();
    Run.of("report", demo, "--form", "protocol", "--out", pdf.toString()).assertCode(0);
    List<String> pages = Paper.pages(pdf);
    assertEquals(Run.of("calc", demo, "--json").json().size(), pages.size());
    pages.forEach(
        page -> assertHas(page, "Данные синтетические", "Полученные характеристики", "подпись"));
  }

  @Test
  void aLogHasItsDepthsAndLevelsOnPaperAndInDxf() throws IOException {
    assertHas(
        Paper.text(report(Form.LOG, ".pdf")), "Суглинок бурый", "97,50", "92,00", "5,50", HOSTILE);
    List<String> dxf =
        Files.readAllLines(report(Form.LOG, ".dxf"), Charset.forName("windows-1251"));
    assertTrue(dxf.containsAll(List.of("Суглинок бурый", "97,50", "92,00", "5,50", "LINE", "EOF")));
    assertHas(Paper.squeeze(String.join("", dxf)), "%%%%%%d", "\\U+005CP");
  }

  @Test
  void theAppendixIsNumberedThroughAndItsContentsAndBookmarksAreRight() throws IOException {
    Path pdf = report(Form.APPENDIX, ".pdf");
    List<String> pages = Paper.pages(pdf);
    for (int page = 1; page <= pages.size(); page++) {
      assertHas(pages.get(page - 1), "Лист " + page + " из " + pages.size());
    }
    List<String> headings =
        List.of(
            "Колонка выработки BH01",
            "Сводная ведомость",
            "ИГЭ 1: статистическая обработка",
            "Физические характеристики");
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      List<PDOutlineItem> sections = new ArrayList<>();
      document.getDocumentCatalog().getDocumentOutline().children().forEach(sections::add);
      assertEquals(headings.size(), sections.size());
      PDFTextStripper contents = new PDFTextStripper();
      contents.setSortByPosition(true);
      contents.setEndPage(2);
      for (int i = 0; i < sections.size(); i++) {
        int page = document.getPages().indexOf(sections.get(i).findDestinationPage(document));
        assertHas(pages.get(page), headings.get(i));
        assertHas(
            Paper.squeeze(contents.getText(document)), sections.get(i).getTitle() + (page + 1));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void everyFormComesAsOfficeFilesWithTablesAndPictures(Form form) throws IOException {
    String figure = form == Form.LOG ? "97,50" : "1,90";
    String docx = Paper.unzipped(report(form, ".docx"));
    assertTrue(docx.contains("<w:tbl>") && docx.contains(">" + figure), "No table with " + figure);
    assertFalse(docx.contains("altChunk"), "Only Word shows an embedded web page");
    assertEquals(form != Form.SUMMARY, docx.contains("media/"));
    try (Workbook book = new XSSFWorkbook(Files.newInputStream(report(form, ".xlsx")))) {
      assertTrue(texts(book).stream().anyMatch(text -> text.startsWith(figure)));
      assertEquals(form == Form.SUMMARY, book.getAllPictures().isEmpty());
    }
  }

  @Test
  void aUsersTextStaysTextInEveryFormat() throws IOException {
    try (Workbook book = new XSSFWorkbook(Files.newInputStream(report(Form.APPENDIX, ".xlsx")))) {
      assertTrue(texts(book).contains(HOSTILE));
    }
    for (String markup :
        List.of(
            Paper.unzipped(report(Form.APPENDIX, ".docx")),
            Files.readString(report(Form.APPENDIX, ".html")))) {
      assertTrue(markup.replace("&gt;", ">").contains("=1+&lt;b>2&lt;/b>&amp;amp;"));
    }
  }

  @Test
  void statisticsWithNoElementSayWhatIsMissing() throws IOException {
    Path pdf = folder.resolve("none.pdf");
    Run run =
        Run.of(
                "report",
                Run.file(folder, "a.csv", Run.SHEET),
                "--form",
                "statistics",
                "--out",
                pdf.toString())
            .assertCode(1);
    assertTrue(run.err().contains("assigned to a geological element"), run.err());
    assertFalse(Files.exists(pdf));
  }

  private static List<String> texts(Workbook book) {
    List<Cell> cells = new ArrayList<>();
    book.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
    cells.forEach(cell -> assertNotEquals(CellType.FORMULA, cell.getCellType()));
    return cells.stream().map(Cell::getStringCellValue).toList();
  }
}
