package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.MM;

import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/**
 * One reading under a held load.
 *
 * @param hours since that load went on
 * @param travel the deformation since the test began
 */
public record Moment(Row row, double hours, Value travel) {
  public double millimetres() {
    return travel.in(MM);
  }
}
