package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.mine.common.RockMass;

/** The least aspect C of an ellipse whose walls are not crushed and whose crown is not torn. */
final class NaturalArch {
  private static final Terms TERMS = MineClass.TERMS;

  private static final Formula CRUSHING =
      new Formula("(55)", Basis.READ, "C_c", "2·σ_z/(R_cm − σ_z·(1 − λ))");
  private static final Formula TENSION =
      new Formula("(44)", Basis.RESTORED, "C_t", "(σ_z·(1 − λ) − R_pm)/(2·λ·σ_z)");
  private static final Formula BRITTLE_TENSION =
      new Formula("(44)", Basis.RULING, "C_t", TERMS.text("formula.no-tensile"));
  private static final Formula GREATER = new Formula("(56)", Basis.READ, "C", "max(C_c; C_t)");
  private static final Formula SCANNED =
      new Formula("(81)", Basis.RULING, "C", TERMS.text("formula.scanned"));

  private static final int SCAN_STEPS = 400;
  private static final int HALVINGS = 30;

  private NaturalArch() {}

  /** Refuses where the answer hangs on a tensile strength that is not given. */
  static Optional<Value> aspect(
      Contour contour, ContourStrength strength, Optional<Value> tensile) {
    Value againstTension = againstTension(contour, tensile);
    Optional<Value> arch =
        strength.dip().isPresent()
            ? scan(contour, strength, againstTension)
            : againstCrushing(contour, strength.mass().across())
                .map(
                    c ->
                        GREATER.gives(
                            Math.max(c.in(ONE), againstTension.in(ONE)), ONE, c, againstTension));
    boolean tensionDecides =
        !againstTension.atMost(contour.opening().aspect())
            && arch.filter(againstTension::atLeast).isPresent();
    if (tensile.isEmpty() && tensionDecides) {
      throw new Refusal(
          "(43)",
          TERMS.text("tensile-needed", RockMass.TENSION_WEAKENING, RockMass.MASS_TENSILE),
          Address.of(RockMass.TENSION_WEAKENING));
    }
    return arch;
  }

  private static Value againstTension(Contour contour, Optional<Value> tensile) {
    double lambda = contour.ratio().in(ONE);
    double vertical = contour.vertical().in(MPA);
    return tensile
        .map(
            rp ->
                TENSION.gives(
                    (vertical * (1 - lambda) - rp.in(MPA)) / (2 * lambda * vertical),
                    ONE,
                    contour.vertical(),
                    contour.ratio(),
                    rp))
        .orElseGet(() -> BRITTLE_TENSION.gives((1 - lambda) / (2 * lambda), ONE, contour.ratio()));
  }

  private static Optional<Value> againstCrushing(Contour contour, Value mass) {
    double vertical = contour.vertical().in(MPA);
    double floor = vertical * (1 - contour.ratio().in(ONE));
    return Limits.atMost(mass.in(MPA), floor)
        ? Optional.empty()
        : Optional.of(
            CRUSHING.gives(
                2 * vertical / (mass.in(MPA) - floor),
                ONE,
                contour.vertical(),
                mass,
                contour.ratio()));
  }

  /** The worst ratio is not monotonic in C, so the first C that holds is sought step by step. */
  private static Optional<Value> scan(
      Contour contour, ContourStrength strength, Value againstTension) {
    Value own = contour.opening().aspect();
    double first = Math.max(own.in(ONE), againstTension.in(ONE));
    double last = Math.max(first, 1 / contour.ratio().in(ONE));
    double failed = first;
    for (int step = 0; step <= SCAN_STEPS; step++) {
      double aspect = first * Math.pow(last / first, (double) step / SCAN_STEPS);
      if (strength.holds(contour, aspect)) {
        return Optional.of(
            SCANNED.gives(
                narrow(contour, strength, failed, aspect),
                ONE,
                own,
                againstTension,
                contour.vertical(),
                contour.ratio(),
                strength.mass().across(),
                strength.mass().weakest(),
                strength.dip().orElseThrow()));
      }
      failed = aspect;
    }
    return Optional.empty();
  }

  private static double narrow(
      Contour contour, ContourStrength strength, double failed, double held) {
    double low = failed;
    double high = held;
    for (int i = 0; i < HALVINGS && low < high; i++) {
      double middle = (low + high) / 2;
      if (strength.holds(contour, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
