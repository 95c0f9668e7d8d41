package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;

/**
 * One reading of a specimen.
 *
 * @param force absent only if stresses came without the specimen's size
 * @param stress on the initial area
 */
record Reading(
    Row row,
    Optional<Quantity> force,
    Value stress,
    Optional<Deformation> axial,
    Optional<Deformation> lateral) {

  /**
   * How far the specimen has shortened or widened.
   *
   * @param change absent if the row gives a finished strain
   */
  record Deformation(Optional<Value> change, Value strain) {}

  Optional<Deformation> deformation(Direction direction) {
    return direction == Direction.AXIAL ? axial : lateral;
  }

  Optional<Value> strain(Direction direction) {
    return deformation(direction).map(Deformation::strain);
  }

  double megapascals() {
    return stress.in(MPA);
  }

  /** The axial strain of a reading that has one. */
  double shortening() {
    return axial.orElseThrow().strain().in(ONE);
  }
}
