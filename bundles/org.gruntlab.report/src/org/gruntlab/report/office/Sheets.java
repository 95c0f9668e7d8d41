package org.gruntlab.report.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.report.office.Band.Box;
import org.gruntlab.report.office.Band.Look;
import org.gruntlab.report.paper.Typeface;

/**
 * A workbook with a worksheet for each page of a design. Every cell is text, exactly as rounded.
 */
public final class Sheets {
  /** Edges closer than this are one. */
  private static final double GRAIN_MM = 2.5;

  private static final double COLUMN_UNITS_PER_MM = 256 / 1.9;

  /** Nearly the tallest row, since a printed page may end between any two. */
  private static final double PICTURE_ROW_MM = 140;

  private static final float TALLEST_ROW_POINTS = 409;

  private final XSSFWorkbook book = new XSSFWorkbook();
  private final Map<Look, CellStyle> styles = new HashMap<>();
  private final Map<Face, XSSFFont> fonts = new HashMap<>();
  private final String notice;

  private record Face(double points, boolean bold, boolean lowered) {}

  /** The notice goes at the foot of each printed page. */
  public Sheets(String notice) {
    this.notice = notice;
  }

  /** The stream stays open. */
  public void write(OutputStream stream) throws IOException {
    try (book) {
      book.write(stream);
    }
  }

  void add(List<Band> bands, boolean landscape) {
    List<Box> boxes =
        bands.stream()
            .flatMap(band -> band instanceof Band.Boxes row ? row.boxes().stream() : Stream.empty())
            .toList();
    String title =
        boxes.stream()
            .filter(box -> box.look().bold())
            .max(Comparator.comparingDouble(box -> box.look().points()))
            .map(Box::text)
            .orElse("");
    Sheet sheet =
        book.createSheet(
            WorkbookUtil.createSafeSheetName(
                (book.getNumberOfSheets() + 1 + " " + title.replaceAll("\\s", " ")).strip()));
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setLandscape(landscape);
    sheet.getFooter().setCenter(notice);
    List<Double> edges = edges(boxes);
    for (int i = 1; i < edges.size(); i++) {
      sheet.setColumnWidth(i - 1, (int) ((edges.get(i) - edges.get(i - 1)) * COLUMN_UNITS_PER_MM));
    }
    int row = 0;
    for (Band band : bands) {
      switch (band) {
        case Band.Boxes(List<Box> cells) -> {
          for (Box box : cells) {
            put(sheet, row, box, edges);
          }
          row++;
        }
        case Band.Drawing drawing -> row = put(sheet, row, drawing, edges);
      }
    }
  }

  private static List<Double> edges(List<Box> boxes) {
    List<Double> edges = new ArrayList<>(List.of(0.0));
    boxes.stream()
        .flatMap(box -> Stream.of(box.left(), box.right()))
        .sorted()
        .filter(edge -> edge >= edges.getLast() + GRAIN_MM)
        .forEachOrdered(edges::add);
    return edges;
  }

  /** The last edge that is not beyond a place. */
  private static int column(List<Double> edges, double place) {
    int found = Collections.binarySearch(edges, place);
    return found >= 0 ? found : -found - 2;
  }

  private void put(Sheet sheet, int top, Box box, List<Double> edges) {
    int first = column(edges, box.left());
    CellRangeAddress range =
        new CellRangeAddress(
            top,
            top + Math.max(1, box.rows()) - 1,
            first,
            Math.max(first, column(edges, box.right()) - 1));
    CellStyle style = styles.computeIfAbsent(box.look(), this::style);
    range.forEach(
        at ->
            CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getColumn())
                .setCellStyle(style));
    if (range.getNumberOfCells() > 1) {
      sheet.addMergedRegionUnsafe(range);
    }
    // In a workbook _x0041_ would be read as the letter A.
    XSSFRichTextString text =
        new XSSFRichTextString(box.text().replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
    if (box.words().stream().anyMatch(Symbols.Run::lowered)) {
      text.setString("");
      box.words()
          .forEach(
              run ->
                  text.append(
                      run.characters(),
                      font(new Face(box.look().points(), box.look().bold(), run.lowered()))));
    }
    Row row = sheet.getRow(top);
    if (!box.words().isEmpty()) {
      row.getCell(first).setCellValue(text);
    }
    // Merged cells are never given their height by the spreadsheet itself.
    int lines =
        Typeface.SERIF
            .wrap(
                box.text(),
                box.look().points() * (box.look().bold() ? 1.15 : 1.05),
                Math.max(GRAIN_MM, box.right() - box.left() - 1))
            .size();
    float height =
        (float) (lines * box.look().points() * 1.25 / (range.getLastRow() - top + 1) + 3);
    for (int i = top; i <= range.getLastRow(); i++) {
      sheet
          .getRow(i)
          .setHeightInPoints(
              Math.clamp(height, sheet.getRow(i).getHeightInPoints(), TALLEST_ROW_POINTS));
    }
  }

  /** Returns the first row below it. */
  private int put(Sheet sheet, int top, Band.Drawing drawing, List<Double> edges) {
    int rows = Math.max(1, (int) Math.ceil(drawing.heightMm() / PICTURE_ROW_MM));
    IntStream.range(top, top + rows)
        .forEach(
            row ->
                CellUtil.getRow(row, sheet)
                    .setHeightInPoints(
                        (float)
                            (Math.max(GRAIN_MM, drawing.heightMm() / rows)
                                / Typeface.MM_PER_POINT)));
    ClientAnchor anchor = book.getCreationHelper().createClientAnchor();
    int last = column(edges, drawing.widthMm());
    anchor.setRow1(top);
    anchor.setRow2(top + rows);
    anchor.setCol2(last);
    anchor.setDx2((int) ((drawing.widthMm() - edges.get(last)) / 10 * Units.EMU_PER_CENTIMETER));
    int type =
        drawing.image()[0] == (byte) 0xFF ? Workbook.PICTURE_TYPE_JPEG : Workbook.PICTURE_TYPE_PNG;
    sheet.createDrawingPatriarch().createPicture(anchor, book.addPicture(drawing.image(), type));
    return top + rows;
  }

  private CellStyle style(Look look) {
    CellStyle style = book.createCellStyle();
    style.setFont(font(new Face(look.points(), look.bold(), false)));
    style.setWrapText(true);
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setAlignment(
        switch (look.alignment()) {
          case "center" -> HorizontalAlignment.CENTER;
          case "right" -> HorizontalAlignment.RIGHT;
          default -> HorizontalAlignment.LEFT;
        });
    BorderStyle frame = look.framed() ? BorderStyle.THIN : BorderStyle.NONE;
    style.setBorderTop(frame);
    style.setBorderLeft(frame);
    style.setBorderRight(frame);
    style.setBorderBottom(look.underlined() ? BorderStyle.THIN : frame);
    return style;
  }

  private XSSFFont font(Face face) {
    return fonts.computeIfAbsent(
        face,
        key -> {
          XSSFFont font = book.createFont();
          font.setFontName("Times New Roman");
          font.setFontHeight(face.points());
          font.setBold(face.bold());
          font.setTypeOffset(face.lowered() ? Font.SS_SUB : Font.SS_NONE);
          return font;
        });
  }
}
