package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;

/**
 * Tables that have no official layout. Their columns are numbered from 0, and empty ones are left
 * out.
 */
final class PlainTables {
  /**
   * As many as the library's table has; a wider table goes on in another, after its first column.
   */
  private static final int MOST_COLUMNS = 8;

  private PlainTables() {}

  private record Column(String key, String heading) {}

  static List<Block> of(DerivedTable table) {
    List<Column> columns =
        table.columns().stream()
            .map(
                output ->
                    new Column(
                        output.key(),
                        output instanceof Output.Numeric number
                            ? Html.heading(number.caption(), number.symbol(), number.unit().text())
                            : Html.marked(output.caption().russian())))
            .toList();
    return split(
        table.caption(),
        filled(columns, table.lines().stream().map(Block::row).toList()),
        table.lines().stream().map(Block::row).toList());
  }

  static List<Block> of(Sheet sheet, Table table) {
    List<Part> rows =
        sheet.rows(table).stream()
            .<Part>map(
                row ->
                    key ->
                        table
                            .column(key)
                            .map(column -> row.shown(column).russian())
                            .orElseGet(() -> Integer.toString(row.address().row() + 1)))
            .toList();
    List<Column> columns =
        table.columns().stream()
            .filter(
                field ->
                    sheet.rows(table).stream()
                        .anyMatch(row -> !(row.cell(field) instanceof Cell.Empty)))
            .map(field -> new Column(field.key(), heading(field)))
            .toList();
    // Findings and traces name a row by its number.
    return rows.isEmpty()
        ? List.of()
        : split(
            table.caption(),
            Stream.concat(Stream.of(new Column("", "№")), columns.stream()).toList(),
            rows);
  }

  /** The usual columns of a table of inputs, to be filled in by hand. */
  static List<Block> blank(Table table) {
    List<Column> columns =
        table.columns().stream()
            .filter(field -> field.usage().usual())
            .map(field -> new Column(field.key(), heading(field)))
            .toList();
    return split(table.caption(), columns, Block.blank("").rows());
  }

  static String heading(Field field) {
    return field instanceof NumberField number
        ? Html.heading(number.caption(), number.symbol(), number.unit().text())
        : Html.marked(field.caption().russian());
  }

  private static List<Column> filled(List<Column> columns, List<Part> rows) {
    return columns.stream()
        .filter(column -> rows.stream().anyMatch(row -> !row.text(column.key()).isEmpty()))
        .toList();
  }

  private static List<Block> split(Text caption, List<Column> columns, List<Part> rows) {
    if (columns.isEmpty()) {
      return List.of();
    }
    int others = columns.size() - 1;
    int pieces = Math.max(1, Math.ceilDiv(others, MOST_COLUMNS - 1));
    return IntStream.range(0, pieces)
        .mapToObj(
            piece -> {
              List<Column> shown = new ArrayList<>(List.of(columns.getFirst()));
              shown.addAll(
                  columns.subList(1 + others * piece / pieces, 1 + others * (piece + 1) / pieces));
              String title = piece == 0 ? caption.russian() : Part.caption("continued", caption);
              return new Block(
                  key ->
                      key.equals("title")
                          ? Html.marked(title)
                          : numbered(shown, key).map(Column::heading).orElse(""),
                  rows.stream()
                      .<Part>map(
                          row ->
                              key ->
                                  numbered(shown, key)
                                      .map(column -> row.text(column.key()))
                                      .orElse(""))
                      .toList());
            })
        .toList();
  }

  private static Optional<Column> numbered(List<Column> columns, String number) {
    return IntStream.range(0, columns.size())
        .filter(i -> number.equals(Integer.toString(i)))
        .mapToObj(columns::get)
        .findFirst();
  }
}
