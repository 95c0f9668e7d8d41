package org.gruntlab.io.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.WorkbookUtil;
import org.gruntlab.core.Limit;
import org.gruntlab.io.sheet.SpreadsheetText;

/** A worksheet that is filled row by row under a frozen header. It never holds a formula. */
final class Worksheet {
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");
  private static final int CHARACTER = 256;
  private static final int NARROWEST = 14;
  private static final int WIDEST = 60;

  private final Sheet sheet;
  private final CellStyle words;
  private final Map<Integer, CellStyle> byDecimals = new HashMap<>();
  private Row row;
  private int column;

  Worksheet(Workbook workbook, String name, List<String> header) {
    String safe = WorkbookUtil.createSafeSheetName(name);
    sheet =
        workbook.createSheet(
            workbook.getSheet(safe) == null
                ? safe
                : WorkbookUtil.createSafeSheetName(workbook.getNumberOfSheets() + " " + name));
    words = workbook.createCellStyle();
    // Keeps text as text even after the cell is edited.
    words.setQuotePrefixed(true);
    CellStyle heading = workbook.createCellStyle();
    Font bold = workbook.createFont();
    bold.setBold(true);
    heading.setFont(bold);
    heading.setWrapText(true);
    heading.setVerticalAlignment(VerticalAlignment.TOP);
    row();
    for (String title : header) {
      sheet.setColumnWidth(column, Math.clamp(title.length() / 2, NARROWEST, WIDEST) * CHARACTER);
      Cell cell = row.createCell(column++);
      cell.setCellValue(escaped(title));
      cell.setCellStyle(heading);
    }
    sheet.createFreezePane(0, 1);
  }

  /** Starts the next row. */
  Worksheet row() {
    row = sheet.createRow(sheet.getPhysicalNumberOfRows());
    column = 0;
    return this;
  }

  Worksheet text(String text) {
    if (!text.isEmpty()) {
      Cell cell = row.createCell(column);
      cell.setCellValue(escaped(text));
      if (!SpreadsheetText.guard(text).equals(text)) {
        cell.setCellStyle(words);
      }
      sheet.setColumnWidth(
          column,
          Math.max(sheet.getColumnWidth(column), Math.min(text.length() + 2, WIDEST) * CHARACTER));
    }
    column++;
    return this;
  }

  /** A number, or an empty cell for the model's unset value. */
  Worksheet number(Double number) {
    if (number != null) {
      row.createCell(column).setCellValue(number);
    }
    column++;
    return this;
  }

  /** The whole number, shown to so many decimals. */
  Worksheet number(double number, int decimals) {
    Cell cell = row.createCell(column++);
    cell.setCellValue(number);
    cell.setCellStyle(byDecimals.computeIfAbsent(decimals, this::style));
    return this;
  }

  /** Excel reads {@code _x0041_} as a letter, and has no other way to hold a control character. */
  private static String escaped(String text) {
    String escaped =
        NEEDS_ESCAPE
            .matcher(text)
            .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    return escaped.substring(0, Math.min(escaped.length(), Limit.CELL_CHARACTERS.most()));
  }

  private CellStyle style(int decimals) {
    CellStyle style = sheet.getWorkbook().createCellStyle();
    style.setDataFormat(
        sheet
            .getWorkbook()
            .createDataFormat()
            .getFormat(decimals > 0 ? "0." + "0".repeat(decimals) : "0"));
    return style;
  }
}
