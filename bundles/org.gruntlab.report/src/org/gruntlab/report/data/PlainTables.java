package org.gruntlab.report.data;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Text;

/** A test's tables that have no official layout. Their empty columns are left out. */
final class PlainTables {
  private PlainTables() {}

  static List<Block> of(DerivedTable table) {
    List<Output> columns =
        table.columns().stream()
            .filter(
                column ->
                    table.lines().stream()
                        .map(Block::row)
                        .anyMatch(row -> !row.text(column.key()).isEmpty()))
            .toList();
    return blocks(
        table.caption(),
        columns.stream().map(PlainTables::heading).toList(),
        table.lines().stream()
            .map(Block::row)
            .map(row -> columns.stream().map(column -> row.text(column.key())).toList())
            .toList());
  }

  static List<Block> of(Sheet sheet, Table table) {
    List<Field> columns =
        table.columns().stream()
            .filter(
                field ->
                    sheet.rows(table).stream()
                        .anyMatch(row -> !(row.cell(field) instanceof Cell.Empty)))
            .toList();
    // Findings and traces name a row by its number.
    return blocks(
        table.caption(),
        Stream.concat(Stream.of("№"), columns.stream().map(PlainTables::heading)).toList(),
        sheet.rows(table).stream()
            .map(
                row ->
                    Stream.concat(
                            Stream.of(Integer.toString(row.address().row() + 1)),
                            columns.stream().map(column -> row.shown(column).russian()))
                        .toList())
            .toList());
  }

  /** The usual columns of a table of inputs, to be filled in by hand. */
  static List<Block> blank(Table table) {
    List<String> headings =
        table.columns().stream()
            .filter(field -> field.usage().usual())
            .map(PlainTables::heading)
            .toList();
    return blocks(
        table.caption(),
        headings,
        Block.blank("").rows().stream()
            .map(row -> headings.stream().map(row::text).toList())
            .toList());
  }

  static String heading(Field field) {
    return field instanceof NumberField number
        ? Html.heading(number.caption(), number.symbol(), number.unit().text())
        : Html.marked(field.caption().russian());
  }

  static String heading(Output output) {
    return output instanceof Output.Numeric number
        ? Html.heading(number.caption(), number.symbol(), number.unit().text())
        : Html.marked(output.caption().russian());
  }

  private static List<Block> blocks(Text caption, List<String> headings, List<List<String>> rows) {
    return TableLayout.PORTRAIT.blocks(caption.russian(), Html::marked, headings, rows);
  }
}
