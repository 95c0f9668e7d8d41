package org.gruntlab.report.office;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.birt.report.engine.content.ICellContent;
import org.eclipse.birt.report.engine.content.IContent;
import org.eclipse.birt.report.engine.content.IForeignContent;
import org.eclipse.birt.report.engine.content.IImageContent;
import org.eclipse.birt.report.engine.content.IPageContent;
import org.eclipse.birt.report.engine.content.IRowContent;
import org.eclipse.birt.report.engine.content.IStyle;
import org.eclipse.birt.report.engine.content.ITableContent;
import org.eclipse.birt.report.engine.content.ITextContent;
import org.eclipse.birt.report.engine.emitter.ContentEmitterAdapter;
import org.eclipse.birt.report.engine.emitter.IEmitterServices;
import org.eclipse.birt.report.engine.ir.DimensionType;
import org.eclipse.birt.report.engine.layout.pdf.util.PropertyUtil;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.report.office.Band.Box;
import org.gruntlab.report.office.Band.Look;

/**
 * Flattens a design into rows for the {@link Sheets} that the render option named {@link #ID}
 * holds. A cell that holds a table or a picture gives way to what it holds.
 */
public final class SheetsEmitter extends ContentEmitterAdapter {
  public static final String ID = "org.gruntlab.report.sheets";

  private static final Pattern MARKUP = Pattern.compile("<(/?\\w+)[^>]*>|[^<]+");

  private final Deque<OpenTable> tables = new ArrayDeque<>();
  private final List<Band> bands = new ArrayList<>();
  private Sheets sheets;
  private double pageWidthMm;

  /** A table, with the row and the cell that are being read. */
  private static final class OpenTable {
    private final List<Double> edges = new ArrayList<>();
    private final List<Box> row = new ArrayList<>();
    private final List<Box> paragraphs = new ArrayList<>();
    private double left;
    private double right;
    private boolean givesWay;
  }

  @Override
  public void initialize(IEmitterServices services) {
    sheets = (Sheets) services.getOption(ID);
  }

  @Override
  public String getOutputFormat() {
    return "xlsx";
  }

  @Override
  public void startPage(IPageContent page) {
    pageWidthMm =
        millimetres(page.getPageWidth())
            - millimetres(page.getMarginLeft())
            - millimetres(page.getMarginRight());
  }

  @Override
  public void endPage(IPageContent page) {
    if (!bands.isEmpty()) {
      sheets.add(
          List.copyOf(bands), millimetres(page.getPageWidth()) > millimetres(page.getPageHeight()));
      bands.clear();
    }
  }

  @Override
  public void startTable(ITableContent content) {
    giveWay();
    OpenTable table = new OpenTable();
    table.edges.add(left());
    double[] widths =
        IntStream.range(0, content.getColumnCount())
            .mapToDouble(i -> millimetres(content.getColumn(i).getWidth()))
            .toArray();
    double spare =
        Math.max(0, right() - left() - DoubleStream.of(widths).sum())
            / Math.max(1, DoubleStream.of(widths).filter(width -> width == 0).count());
    DoubleStream.of(widths)
        .forEach(width -> table.edges.add(table.edges.getLast() + (width == 0 ? spare : width)));
    tables.push(table);
  }

  @Override
  public void endTable(ITableContent content) {
    tables.pop();
  }

  @Override
  public void startCell(ICellContent cell) {
    OpenTable table = tables.peek();
    int last = table.edges.size() - 1;
    table.left = table.edges.get(Math.clamp(cell.getColumn(), 0, last));
    table.right = table.edges.get(Math.clamp(cell.getColumn() + cell.getColSpan(), 0, last));
    table.givesWay = false;
  }

  @Override
  public void endCell(ICellContent cell) {
    OpenTable table = tables.peek();
    if (table.givesWay || table.edges.size() == 2) {
      giveWay();
      return;
    }
    Look own = look(cell);
    Look first = table.paragraphs.isEmpty() ? own : table.paragraphs.getFirst().look();
    List<Symbols.Run> words = new ArrayList<>();
    for (Box paragraph : table.paragraphs) {
      if (!words.isEmpty()) {
        words.add(new Symbols.Run("\n", false));
      }
      words.addAll(paragraph.words());
    }
    if (!words.isEmpty() || own.underlined()) {
      table.row.add(
          new Box(
              table.left,
              table.right,
              cell.getRowSpan(),
              words,
              new Look(
                  first.points(),
                  first.bold(),
                  first.alignment(),
                  own.framed(),
                  own.underlined())));
    }
    table.paragraphs.clear();
  }

  @Override
  public void endRow(IRowContent content) {
    List<Box> row = tables.peek().row;
    if (!row.isEmpty()) {
      bands.add(new Band.Boxes(List.copyOf(row)));
      row.clear();
    }
  }

  @Override
  public void startText(ITextContent content) {
    add(
        List.of(new Symbols.Run(Objects.requireNonNullElse(content.getText(), ""), false)),
        content);
  }

  @Override
  public void startForeign(IForeignContent content) {
    String raw = Objects.toString(content.getRawValue(), "");
    add(
        IForeignContent.HTML_TYPE.equals(content.getRawType())
            ? runs(raw)
            : List.of(new Symbols.Run(raw, false)),
        content);
  }

  @Override
  public void startImage(IImageContent image) {
    if (image.getData() != null) {
      giveWay();
      bands.add(
          new Band.Drawing(
              image.getData(), millimetres(image.getWidth()), millimetres(image.getHeight())));
    }
  }

  private void add(List<Symbols.Run> runs, IContent content) {
    List<Symbols.Run> words = runs.stream().filter(run -> !run.characters().isEmpty()).toList();
    if (words.isEmpty()) {
      return;
    }
    Box box = new Box(left(), right(), 1, words, look(content));
    if (tables.isEmpty()) {
      bands.add(new Band.Boxes(List.of(box)));
    } else {
      tables.peek().paragraphs.add(box);
    }
  }

  private void giveWay() {
    if (!tables.isEmpty()) {
      tables.peek().givesWay = true;
      tables.peek().paragraphs.forEach(paragraph -> bands.add(new Band.Boxes(List.of(paragraph))));
      tables.peek().paragraphs.clear();
    }
  }

  private double left() {
    return tables.isEmpty() ? 0 : tables.peek().left;
  }

  private double right() {
    return tables.isEmpty() ? pageWidthMm : tables.peek().right;
  }

  private static List<Symbols.Run> runs(String html) {
    List<Symbols.Run> runs = new ArrayList<>();
    boolean lowered = false;
    for (Matcher match = MARKUP.matcher(html); match.find(); ) {
      switch (Objects.requireNonNullElse(match.group(1), "")) {
        case "" ->
            runs.add(
                new Symbols.Run(
                    match
                        .group()
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&nbsp;", "\u00A0")
                        .replace("&amp;", "&"),
                    lowered));
        case "br", "/p" -> runs.add(new Symbols.Run("\n", false));
        default -> lowered = match.group(1).equals("sub");
      }
    }
    return runs;
  }

  private static Look look(IContent content) {
    IStyle style = content.getComputedStyle();
    return new Look(
        PropertyUtil.getDimensionValue(style.getProperty(IStyle.STYLE_FONT_SIZE)) / 1000.0,
        PropertyUtil.isBoldFont(
            PropertyUtil.parseFontWeight(style.getProperty(IStyle.STYLE_FONT_WEIGHT))),
        Objects.requireNonNullElse(style.getTextAlign(), "left"),
        "solid".equals(style.getBorderLeftStyle()),
        "solid".equals(style.getBorderBottomStyle()));
  }

  /** Zero for a length that is absent or relative. */
  private static double millimetres(DimensionType length) {
    return length != null
            && Set.of("mm", "cm", "in", "pt").contains(String.valueOf(length.getUnits()))
        ? length.convertTo(DimensionType.UNITS_MM)
        : 0;
  }
}
