package org.gruntlab.io.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.io.text.Tally;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads Excel workbooks. A formula gives the value that was saved with it. */
final class Worksheets {
  private static final Pattern FROM_1904 = Pattern.compile("date1904=\"(1|true)\"");

  /** Each importer in turn looks into a file, and a workbook is slow to open. */
  private static final Map<byte[], List<Grid>> OPENED =
      Collections.synchronizedMap(new WeakHashMap<>());

  static {
    // POI's own guards would refuse some workbooks that are within the limits, and not say why.
    ZipArchiveFakeEntry.setMaxEntrySize(Limit.UNPACKED_WORKBOOK_MEGABYTES.mostBytes());
    ZipSecureFile.setMinInflateRatio(0);
    ZipSecureFile.setMaxFileCount(Integer.MAX_VALUE);
  }

  private Worksheets() {}

  /** Carries a refusal out through POI's handlers. */
  private static final class TooMuch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final FileException refusal;

    TooMuch(FileException refusal) {
      this.refusal = refusal;
    }
  }

  static List<Grid> read(SourceFile file) throws FileException {
    List<Grid> grids = OPENED.get(file.content());
    if (grids == null) {
      try {
        Tally tally = new Tally(file.path());
        if (WorkbookKind.XLSX.fits(file)) {
          WorkbookSurvey.check(file);
        }
        grids =
            WorkbookKind.XLSX.fits(file) ? xlsx(file.content(), tally) : xls(file.content(), tally);
      } catch (TooMuch e) {
        throw e.refusal;
      } catch (EncryptedDocumentException e) {
        throw new FileException(file.path(), 0, SheetImporter.CAPTIONS.text("locked-workbook"));
      } catch (IOException
          | OpenXML4JException
          | SAXException
          | ParserConfigurationException
          | RuntimeException e) {
        // POI reports damage by many kinds of unchecked exception.
        throw new FileException(file.path(), 0, SheetImporter.CAPTIONS.text("bad-workbook"));
      }
      OPENED.put(file.content(), grids);
    }
    return grids;
  }

  /** Streamed, since a logger's rows as POI's objects would take gigabytes. */
  private static List<Grid> xlsx(byte[] content, Tally tally)
      throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
    List<Grid> grids = new ArrayList<>();
    try (OPCPackage zip = OPCPackage.open(new ByteArrayInputStream(content))) {
      XSSFReader reader = new XSSFReader(zip);
      CellSpelling spelling;
      try (InputStream workbook = reader.getWorkbookData()) {
        spelling =
            new CellSpelling(
                FROM_1904
                    .matcher(new String(workbook.readAllBytes(), StandardCharsets.UTF_8))
                    .find());
      }
      ReadOnlySharedStringsTable strings = new ReadOnlySharedStringsTable(zip, false);
      StylesTable styles = reader.getStylesTable();
      XSSFReader.SheetIterator sheets = reader.getSheetIterator();
      while (sheets.hasNext()) {
        try (InputStream sheet = sheets.next()) {
          Rows rows = new Rows(tally);
          XMLReader parser = XMLHelper.newXMLReader();
          parser.setContentHandler(new XSSFSheetXMLHandler(styles, strings, rows, spelling, false));
          parser.parse(new InputSource(sheet));
          grids.add(rows.grid(sheets.getSheetName()));
        }
      }
    }
    return grids;
  }

  private static List<Grid> xls(byte[] content, Tally tally) throws IOException {
    List<Grid> grids = new ArrayList<>();
    try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(content))) {
      CellSpelling spelling =
          new CellSpelling(workbook.getInternalWorkbook().isUsing1904DateWindowing());
      for (Sheet sheet : workbook) {
        Rows rows = new Rows(tally);
        for (Row row : sheet) {
          row.forEach(cell -> rows.put(cell.getColumnIndex(), text(cell, spelling)));
          rows.endRow(row.getRowNum());
        }
        grids.add(rows.grid(sheet.getSheetName()));
      }
    }
    return grids;
  }

  private static String text(Cell cell, CellSpelling spelling) {
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC ->
          spelling.formatRawCellContents(
              cell.getNumericCellValue(),
              cell.getCellStyle().getDataFormat(),
              cell.getCellStyle().getDataFormatString());
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "TRUE" : "FALSE";
      case ERROR -> "ERROR:" + FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  /** Collects the cells of a worksheet. */
  private static final class Rows implements XSSFSheetXMLHandler.SheetContentsHandler {
    private final List<GridRow> rows = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final Tally tally;

    Rows(Tally tally) {
      this.tally = tally;
    }

    @Override
    public void startRow(int index) {
      cells.clear();
    }

    @Override
    public void cell(String reference, String text, XSSFComment comment) {
      put(
          reference == null ? cells.size() : new CellReference(reference).getCol(),
          Objects.requireNonNullElse(text, ""));
    }

    /** A worksheet's row is never short of cells: they are only empty. */
    @Override
    public void endRow(int index) {
      try {
        GridRow.add(rows, index + 1, cells, Integer.MAX_VALUE, tally);
      } catch (FileException e) {
        throw new TooMuch(e);
      }
      cells.clear();
    }

    void put(int column, String text) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }

    Grid grid(String name) {
      return new Grid(name, rows, new NumberStyle(NumberStyle.of(rows, ',').decimalComma(), true));
    }
  }
}
