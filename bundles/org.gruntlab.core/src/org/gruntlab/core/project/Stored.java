package org.gruntlab.core.project;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.Inputs;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;

/** Access to a test's fields and tables by key. */
public final class Stored {
  private Stored() {}

  public static Optional<Entry> entry(Inputs inputs, String key) {
    return inputs.getEntries().stream().filter(entry -> entry.getKey().equals(key)).findFirst();
  }

  public static Optional<DataTable> table(Inputs inputs, String key) {
    return inputs.getTables().stream().filter(table -> table.getKey().equals(key)).findFirst();
  }

  public static Optional<DataColumn> column(DataTable table, String key) {
    return table.getColumns().stream().filter(column -> column.getKey().equals(key)).findFirst();
  }

  public static int rowCount(DataTable table) {
    return table.getColumns().stream().mapToInt(column -> column.getCells().size()).max().orElse(0);
  }

  /** The text of a field; empty if it has none. */
  public static String words(Inputs inputs, Field field) {
    return entry(inputs, field.key()).map(entry -> text(entry.getValue()).english()).orElse("");
  }

  /** A value as it was entered. */
  public static Text text(Datum value) {
    return switch (value) {
      case Datum.None none -> Text.EMPTY;
      case Datum.Numeric(double number) -> Rounding.upTo(15).text(number);
      case Datum.Verbatim(String text) -> Text.of(text);
    };
  }

  /** Sets a field, adding its entry if need be. */
  public static Entry put(Inputs inputs, String key, String unit, Datum value) {
    Entry entry =
        entry(inputs, key)
            .orElseGet(
                () -> {
                  inputs.getEntries().add(ModelFactory.eINSTANCE.createEntry());
                  return inputs.getEntries().getLast();
                });
    entry.setKey(key);
    entry.setUnit(unit);
    entry.setValue(value);
    return entry;
  }

  /** Sets a column, adding it and its table if need be. */
  public static void put(
      Inputs inputs, String tableKey, String key, String unit, List<Datum> cells) {
    DataTable table = tableIn(inputs, tableKey);
    DataColumn column =
        column(table, key)
            .orElseGet(
                () -> {
                  table.getColumns().add(ModelFactory.eINSTANCE.createDataColumn());
                  return table.getColumns().getLast();
                });
    column.setKey(key);
    column.setUnit(unit);
    column.setCells(Data.of(cells));
  }

  /** The table of this key; it is added if there is none. */
  public static DataTable tableIn(Inputs inputs, String key) {
    return table(inputs, key)
        .orElseGet(
            () -> {
              DataTable table = ModelFactory.eINSTANCE.createDataTable();
              table.setKey(key);
              inputs.getTables().add(table);
              return table;
            });
  }
}
