package org.gruntlab.method.input;

import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;

/** One row of a table of inputs. */
public final class Row extends Cells {
  private final Table table;
  private final int index;

  Row(SheetData data, Table table, int index) {
    super(data);
    this.table = table;
    this.index = index;
  }

  /** The place of the whole row. */
  public Address address() {
    return new Address(table.key(), index, "");
  }

  @Override
  public Address address(Field column) {
    return new Address(table.key(), index, column.key());
  }

  boolean isEmpty() {
    return table.columns().stream().allMatch(column -> cell(column) instanceof Cell.Empty);
  }
}
