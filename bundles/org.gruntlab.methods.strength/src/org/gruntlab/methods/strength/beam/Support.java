package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/**
 * One support.
 *
 * @param settlement positive down; under a spring, that of its base
 */
record Support(
    Row row,
    BeamInputs.Kind kind,
    Value place,
    Optional<Value> spring,
    Optional<Value> settlement) {
  /** The number of its row. */
  int number() {
    return row.address().row() + 1;
  }

  double x() {
    return place.in(METRE);
  }

  List<Restraint> restraints() {
    Restraint force = new Restraint(this, Effect.DEFLECTION);
    Restraint couple = new Restraint(this, Effect.SLOPE);
    return switch (kind) {
      case PIN, ROLLER, SPRING -> List.of(force);
      case CLAMP -> List.of(force, couple);
      case GUIDE -> List.of(couple);
    };
  }

  /** Whether it moves, so that the reactions may depend on EJ. */
  boolean yields() {
    return spring.isPresent() || settlement.isPresent();
  }
}
