package org.gruntlab.methods.soil.triaxial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/**
 * A deformation that a table gives either as a change since the stage began, or as the reading of
 * an instrument that was not zeroed.
 */
record Gauge(NumberField change, NumberField reading) {
  static final Gauge AXIAL =
      new Gauge(TriaxialInputs.AXIAL_DISPLACEMENT, TriaxialInputs.AXIAL_GAUGE);
  static final Gauge VOLUME = new Gauge(TriaxialInputs.VOLUME_CHANGE, TriaxialInputs.VOLUME_GAUGE);

  boolean isIn(Row row) {
    return row.has(change) || row.has(reading);
  }

  /** What a journal prints as the instrument's reading. */
  Optional<Value> asRead(Row row) {
    return row.find(reading).or(() -> row.find(change));
  }

  /** The change in any of these rows. The instrument's zero is its first reading among them. */
  Function<Row, Optional<Value>> over(List<Row> rows) {
    Formula difference = new Formula("5.3.7.1", Basis.RULING, change.symbol(), "n − n_0");
    Unit unit = change.unit();
    Optional<Value> zero =
        rows.stream()
            .flatMap(row -> row.find(reading).stream())
            .findFirst()
            .map(first -> first.as("n_0", unit));
    return row ->
        row.find(change)
            .or(
                () ->
                    row.find(reading)
                        .map(
                            n ->
                                difference.gives(
                                    n.in(unit) - zero.orElseThrow().in(unit),
                                    unit,
                                    n.as("n", unit),
                                    zero.orElseThrow())));
  }
}
