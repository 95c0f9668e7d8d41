package org.gruntlab.method.conformance;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.unit.Quantity;

/** Makes inputs to try a method on. */
final class Variants {
  private static final int FILLED_ROWS = 3;

  private Variants() {}

  /** Every declared field and column holds the same: a number of its own unit, or these words. */
  static TestInputs filled(Declaration declaration, Function<Field, Cell> content) {
    TestInputs inputs = new TestInputs(declaration.id());
    declaration.fields().forEach(field -> set(inputs.fields(), field.key(), content.apply(field)));
    for (Table table : declaration.tables()) {
      for (int index = 0; index < FILLED_ROWS; index++) {
        TestInputs.Values row = inputs.addRow(table.key());
        table.columns().forEach(column -> set(row, column.key(), content.apply(column)));
      }
    }
    return inputs;
  }

  /** A copy with each cell changed, and no more than so many rows in a table. */
  static TestInputs changed(
      TestInputs source, int mostRows, BiFunction<Address, Cell, Cell> change) {
    TestInputs copy = new TestInputs(source.method());
    source
        .fields()
        .cells()
        .forEach(
            (key, cell) -> set(copy.fields(), key, change.apply(new Address("", -1, key), cell)));
    for (String table : source.tables()) {
      for (int index = 0; index < Math.min(mostRows, source.rows(table).size()); index++) {
        TestInputs.Values row = copy.addRow(table);
        for (Map.Entry<String, Cell> cell : source.rows(table).get(index).cells().entrySet()) {
          set(
              row,
              cell.getKey(),
              change.apply(new Address(table, index, cell.getKey()), cell.getValue()));
        }
      }
    }
    return copy;
  }

  /** The fields that are set, and the cells of each table's first row. */
  static List<Address> places(TestInputs inputs) {
    return Stream.concat(
            inputs.fields().cells().keySet().stream().map(key -> new Address("", -1, key)),
            inputs.tables().stream()
                .flatMap(
                    table ->
                        inputs.rows(table).getFirst().cells().keySet().stream()
                            .map(key -> new Address(table, 0, key))))
        .toList();
  }

  private static void set(TestInputs.Values values, String key, Cell cell) {
    if (cell instanceof Cell.Amount(Quantity amount)) {
      values.set(key, amount);
    } else if (cell instanceof Cell.Words(String words)) {
      values.set(key, words);
    }
  }
}
