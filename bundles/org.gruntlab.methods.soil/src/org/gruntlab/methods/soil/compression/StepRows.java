package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/** The rows of one load step that hold a deformation. */
record StepRows(Optional<Integer> stage, Optional<Value> pressure, Row stateRow, List<Row> rows) {

  /** Zero if the pressure is unknown. */
  double megapascals() {
    return pressure.map(known -> known.in(MPA)).orElse(0.0);
  }
}
