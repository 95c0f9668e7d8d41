package org.gruntlab.method.input;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;

/** The test that a cell is linked to, for a method that needs more of it than one result. */
public record LinkedTest(Address place, String test, Outcome outcome) {
  /** A numeric result, traced through the link. */
  public Optional<Value> find(Output.Numeric result) {
    return outcome
        .result(result.key())
        .filter(Result.Numeric.class::isInstance)
        .map(found -> linked(((Result.Numeric) found).value()));
  }

  /** The rows of a derived table; none if there is no such table. */
  public List<DerivedTable.Line> lines(String table) {
    return outcome.table(table).map(DerivedTable::lines).orElse(List.of());
  }

  /**
   * A cell of such a row, traced through the link; nothing unless it was set from a {@link Value}.
   */
  public Optional<Value> find(DerivedTable.Line line, Output.Numeric column) {
    return line.value(column.key()).map(this::linked);
  }

  private Value linked(Value value) {
    return new Value(value.symbol(), value.quantity(), new Origin.Link(place, test, value));
  }
}
