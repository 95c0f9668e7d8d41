package org.gruntlab.methods.statistics;

import static org.gruntlab.methods.statistics.StatisticsInputs.DEPTH;
import static org.gruntlab.methods.statistics.StatisticsInputs.EXCLUDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.LABEL;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;

/**
 * One member of a series: a value, a test's c and tg φ, or a point of a strength line.
 *
 * @param values as many as the series has quantities; none if the test gave none
 */
record Determination(
    Row row, Text label, Optional<Value> depth, boolean excluded, List<Value> values) {
  /** A member that one row states. With no label, it is known by the row's number. */
  static Determination of(Row row, List<Value> values) {
    return new Determination(
        row,
        row.find(LABEL).orElse(Text.of(row.address().row() + 1)),
        row.find(DEPTH),
        row.is(EXCLUDE, YesNo.YES),
        values);
  }

  Value value(int quantity) {
    return values.get(quantity);
  }
}
