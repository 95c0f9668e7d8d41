package org.gruntlab.method.input;

import org.gruntlab.method.outcome.Outcome;

/** Where a {@link Sheet} takes its cells from. The host implements it over a project's test. */
public interface SheetData {
  /** The cell at a field's or a table cell's address. */
  Cell cell(Address address);

  /** The outcome of a test that a {@link Cell.Linked} of this sheet names. */
  Outcome outcome(String test);

  /** The number of rows of a table, empty and excluded ones included. */
  int rowCount(String table);

  /** Whether the operator has set a row aside. */
  boolean isExcluded(String table, int row);
}
