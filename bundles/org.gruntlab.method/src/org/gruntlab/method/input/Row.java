package org.gruntlab.method.input;

import org.gruntlab.method.declare.Field;

/** One row of a table of inputs. */
public final class Row extends Cells {
  private final Columns columns;
  private final int index;

  Row(SheetData data, Columns columns, int index) {
    super(data);
    this.columns = columns;
    this.index = index;
  }

  /** The place of the whole row. */
  public Address address() {
    return new Address(columns.table().key(), index, "");
  }

  @Override
  public Address address(Field column) {
    return new Address(columns.table().key(), index, column.key());
  }

  @Override
  public Cell cell(Field column) {
    return columns.cell(column, index);
  }
}
