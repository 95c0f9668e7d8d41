package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Guide;

/** The largest arch or rathole that can stand: formula (7). */
record Obstruction(Strength.Critical critical, Value factor, Value unitWeight, Value size) {
  static final Formula ARCH = new Formula("(7)", Basis.READ, "B", "A·f_c/γ");
  static final Formula RATHOLE = new Formula("(7)", Basis.READ, "D", "A·f_c/γ");

  static Obstruction of(
      Formula formula, Strength.Critical critical, Value factor, Value unitWeight) {
    double size =
        factor.in(ONE) * critical.stress().in(Guide.KGF_PER_CM2) / unitWeight.in(Guide.KGF_PER_CM3);
    return new Obstruction(
        critical,
        factor,
        unitWeight,
        formula.gives(size, CM, factor, critical.stress(), unitWeight));
  }
}
