package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.function.Supplier;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/** One point of a grading curve. */
final class Sieve {
  private final Row row;
  private final double percentPassing;
  private final Supplier<Value> trace;
  private Value passing;

  /** The trace of a share may be as long as the table, so it is made only when it is wanted. */
  Sieve(Row row, double percentPassing, Supplier<Value> trace) {
    this.row = row;
    this.percentPassing = percentPassing;
    this.trace = trace;
  }

  Row row() {
    return row;
  }

  Value size() {
    return row.get(PhysicalInputs.SIZE);
  }

  double millimetres() {
    return size().in(MM);
  }

  double percentPassing() {
    return percentPassing;
  }

  Value passing() {
    if (passing == null) {
      passing = trace.get().as(Grading.symbol("P", "", millimetres()), PERCENT);
    }
    return passing;
  }
}
