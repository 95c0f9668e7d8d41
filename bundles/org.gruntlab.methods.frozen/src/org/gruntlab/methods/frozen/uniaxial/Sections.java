package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MPA;

import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/** The round section of a specimen, and the force that puts a stress on it. */
final class Sections {
  private static final Formula AREA = new Formula("6.3.7.2", Basis.READ, "A", "π·d²/4");
  private static final Formula LOAD =
      new Formula("(6.9)", Basis.RESTORED, "F", ColumnInputs.TERMS.text("formula.load"));
  private static final Formula STRESS =
      new Formula("(6.9)", Basis.RESTORED, "σ", ColumnInputs.TERMS.text("formula.stress"));

  /** The growth of the diameter at which the load is topped up (6.3.5.5). */
  static final double TOP_UP_GROWTH = 1.03;

  private Sections() {}

  static Value area(Value diameter) {
    return AREA.gives(squareCentimetres(diameter), CM2, diameter.as(diameter.symbol(), CM));
  }

  static double squareCentimetres(Measured diameter) {
    return Math.PI * diameter.in(CM) * diameter.in(CM) / 4;
  }

  static Value load(Value stress, Value diameter) {
    return LOAD.gives(kilonewtons(stress, diameter), KN, stress, diameter.as("d", CM));
  }

  static double kilonewtons(Measured stress, Measured diameter) {
    return 0.1 * stress.in(MPA) * squareCentimetres(diameter);
  }

  static Value stress(Value force, Value diameter) {
    return STRESS.gives(
        10 * force.in(KN) / squareCentimetres(diameter), MPA, force, diameter.as("d", CM));
  }

  /** (6.12), with the 0.1 that the print lacks. */
  static Quantity topUp(Measured stress, Measured from, Measured to) {
    return KN.of(kilonewtons(stress, to) - kilonewtons(stress, from));
  }
}
