package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;

/**
 * The cell pressure and the pore pressure at a reading.
 *
 * @param pore the full one, back pressure included; nothing where it was not measured
 */
record Pressures(Value cell, Optional<Value> pore) {
  private static final Formula EFFECTIVE = new Formula("(5.21)", Basis.READ, "σ′_3", "σ_3 − u");

  /** The error that 5.3.2.3 allows the cell pressure. */
  private static final double SAME = 0.02;

  /** Whether a pressure is the other one, but for a transducer's drift. */
  static boolean isSame(Measured one, Measured other) {
    return Limits.near(one.in(MPA), other.in(MPA), SAME);
  }

  Optional<Value> effective() {
    return pore.map(u -> EFFECTIVE.gives(cell.in(MPA) - u.in(MPA), MPA, cell, u));
  }
}
