package org.gruntlab.method.input;

import java.util.Optional;
import java.util.function.IntFunction;
import org.gruntlab.method.outcome.Outcome;

/** Where a {@link Sheet} takes its cells from. The host implements it over a project's test. */
public interface SheetData {
  /** The cell at a field's or a table cell's address. */
  Cell cell(Address address);

  /** A table's column as a function of the row; nothing if it is known to be empty. */
  default Optional<IntFunction<Cell>> column(String table, String key) {
    return Optional.of(row -> cell(new Address(table, row, key)));
  }

  /** The outcome of a test that a {@link Cell.Linked} of this sheet names. */
  Outcome outcome(String test);

  /** The number of rows of a table, empty and excluded ones included. */
  int rowCount(String table);

  /** Whether the operator has set a row aside. */
  boolean isExcluded(String table, int row);
}
