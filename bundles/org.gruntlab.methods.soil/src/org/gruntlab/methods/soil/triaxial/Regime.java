package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.unit.Quantity;

/** Which clauses govern the loading and the readings of a test, and the limits that they set. */
enum Regime {
  UU(TriaxialRules.UU_LOADING, TriaxialRules.UU_READINGS, 1, 0),
  CU(TriaxialRules.CU_LOADING, TriaxialRules.CU_READINGS, 1, 2),
  CD(TriaxialRules.CD_LOADING, TriaxialRules.CD_READINGS, 1, 10),
  MODULUS(TriaxialRules.MODULUS_RATE, TriaxialRules.MODULUS_READINGS, 0.5, 0);

  private final Rule loading;
  private final Rule readings;
  private final double percent;
  private final double minutes;

  Regime(Rule loading, Rule readings, double percent, double minutes) {
    this.loading = loading;
    this.readings = readings;
    this.percent = percent;
    this.minutes = minutes;
  }

  static Regime of(Sheet sheet) {
    return switch (sheet.get(TriaxialInputs.SCHEME)) {
      case UU -> UU;
      case CU -> CU;
      case CD -> TriaxialInputs.DEFORMABILITY.holdsFor(sheet) ? MODULUS : CD;
    };
  }

  Rule loading() {
    return loading;
  }

  Rule readings() {
    return readings;
  }

  /** The most strain between two readings at a constant rate. */
  Quantity strainGap() {
    return PERCENT.of(percent);
  }

  /** The time between readings within a load step, where it is fixed. */
  Optional<Quantity> timeGap() {
    return minutes > 0 ? Optional.of(MINUTE.of(minutes)) : Optional.empty();
  }
}
