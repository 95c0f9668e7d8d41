package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.text.Text;
import org.gruntlab.report.paper.Typeface;

/**
 * Fits a table to one of the library's: it gives each column room for its longest word, and carries
 * the columns that find no room into another table. The cells are numbered from 0.
 *
 * @param keyColumns how many of the first columns every piece repeats
 */
record TableLayout(double widthMm, int mostColumns, double points, int keyColumns) {
  /** For the library's {@code plainTables}. */
  static final TableLayout PORTRAIT = new TableLayout(170, 10, 8.5, 1);

  /** For its {@code wideTables}. */
  static final TableLayout LANDSCAPE = new TableLayout(273, 26, 7.5, 1);

  private static final double PADDING_MM = 2.2;
  private static final double LONGEST_WORD_MM = 40;
  private static final double LONGEST_LINE_MM = 110;
  private static final int ROWS_MEASURED = 300;

  private record Column(int index, String heading, double leastMm, double wantedMm) {}

  TableLayout repeating(int columns) {
    return new TableLayout(widthMm, mostColumns, points, columns);
  }

  static List<String> captions(String... keys) {
    return Stream.of(keys).map(key -> Html.marked(Part.caption(key))).toList();
  }

  /**
   * No block if there are no rows.
   *
   * @param title plain text, like the cells
   * @param headings HTML
   */
  List<Block> blocks(String title, List<String> headings, List<List<String>> rows) {
    return blocks(title, Html::plain, headings, rows);
  }

  /** The same, with a way to make the title into HTML. */
  List<Block> blocks(
      String title, UnaryOperator<String> html, List<String> headings, List<List<String>> rows) {
    if (rows.isEmpty() || headings.isEmpty()) {
      return List.of();
    }
    List<Column> columns =
        IntStream.range(0, headings.size())
            .mapToObj(i -> measure(i, headings.get(i), rows))
            .toList();
    List<Block> blocks = new ArrayList<>();
    for (List<Column> piece : pieces(columns)) {
      blocks.add(
          block(
              html.apply(blocks.isEmpty() ? title : Part.caption("continued", Text.of(title))),
              piece,
              rows));
    }
    return blocks;
  }

  private Column measure(int index, String heading, List<List<String>> rows) {
    List<String> cells =
        IntStream.range(0, Math.min(rows.size(), ROWS_MEASURED))
            .mapToObj(
                i ->
                    rows.get(
                            rows.size() <= ROWS_MEASURED
                                ? i
                                : (int) ((rows.size() - 1L) * i / (ROWS_MEASURED - 1)))
                        .get(index))
            .toList();
    String words = Html.words(heading);
    double least =
        Math.min(
            LONGEST_WORD_MM,
            widest(
                Stream.concat(Stream.of(words), cells.stream())
                    .flatMap(text -> Stream.of(text.split("\\s")))));
    double line = Math.min(LONGEST_LINE_MM, widest(cells.stream().flatMap(String::lines)));
    return new Column(
        index,
        heading,
        Math.max(least, line / 3) + PADDING_MM,
        Math.max(Math.max(least, line), Typeface.SERIF.widthMm(words, points) / 3) + PADDING_MM);
  }

  private double widest(Stream<String> texts) {
    return texts.mapToDouble(text -> Typeface.SERIF.widthMm(text, points)).max().orElse(0);
  }

  /** As few as will do, and about equal. */
  private List<List<Column>> pieces(List<Column> columns) {
    List<Column> keys = columns.subList(0, Math.min(keyColumns, columns.size()));
    List<Column> others = columns.subList(keys.size(), columns.size());
    for (int tried = 1; ; tried++) {
      int count = tried;
      List<List<Column>> pieces =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      Stream.concat(
                              keys.stream(),
                              others
                                  .subList(
                                      others.size() * i / count, others.size() * (i + 1) / count)
                                  .stream())
                          .toList())
              .toList();
      if (count >= others.size()
          || pieces.stream()
              .allMatch(
                  piece -> piece.size() <= mostColumns && sum(piece, Column::leastMm) <= widthMm)) {
        return pieces;
      }
    }
  }

  private Block block(String title, List<Column> columns, List<List<String>> rows) {
    double least = sum(columns, Column::leastMm);
    double wanted = sum(columns, Column::wantedMm);
    double granted = wanted > least ? Math.clamp((widthMm - least) / (wanted - least), 0, 1) : 0;
    double spare = (widthMm - least - granted * (wanted - least)) / columns.size();
    Map<String, String> heading = new HashMap<>(Map.of("title", title));
    Map<String, Integer> cells = new HashMap<>();
    for (Column column : columns) {
      String number = Integer.toString(cells.size());
      cells.put(number, column.index());
      heading.put(number, column.heading());
      heading.put(
          "width." + number,
          String.format(
              Locale.ROOT,
              "%.2fmm",
              column.leastMm() + granted * (column.wantedMm() - column.leastMm()) + spare));
    }
    return new Block(
        key -> heading.getOrDefault(key, ""),
        rows.stream()
            .<Part>map(row -> key -> cells.containsKey(key) ? row.get(cells.get(key)) : "")
            .toList());
  }

  private static double sum(List<Column> columns, ToDoubleFunction<Column> width) {
    return columns.stream().mapToDouble(width).sum();
  }
}
