package org.gruntlab.method.input;

/** Where a {@link Sheet} takes its cells from. The host implements it over a project's test. */
public interface SheetData {
  /** The cell at a field's or a table cell's address. */
  Cell cell(Address address);

  /** The number of rows of a table, empty and excluded ones included. */
  int rowCount(String table);

  /** Whether the operator has set a row aside. */
  boolean isExcluded(String table, int row);
}
