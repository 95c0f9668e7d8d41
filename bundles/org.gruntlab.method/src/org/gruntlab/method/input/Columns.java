package org.gruntlab.method.input;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;

/** The columns of one table that may hold something, looked up once for all of its rows. */
record Columns(Table table, Map<String, IntFunction<Cell>> byKey) {
  static Columns of(Table table, SheetData data) {
    Map<String, IntFunction<Cell>> byKey = new HashMap<>();
    table
        .columns()
        .forEach(
            column ->
                data.column(table.key(), column.key())
                    .ifPresent(cells -> byKey.put(column.key(), cells)));
    return new Columns(table, byKey);
  }

  Cell cell(Field column, int row) {
    IntFunction<Cell> cells = byKey.get(column.key());
    return cells == null ? Cell.EMPTY : cells.apply(row);
  }

  boolean holds(Field column) {
    return byKey.containsKey(column.key());
  }

  boolean isEmpty(int row) {
    for (IntFunction<Cell> cells : byKey.values()) {
      if (!(cells.apply(row) instanceof Cell.Empty)) {
        return false;
      }
    }
    return true;
  }
}
