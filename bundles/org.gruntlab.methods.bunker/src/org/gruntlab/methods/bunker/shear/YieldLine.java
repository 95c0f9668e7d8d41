package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Guide;

/** The line through points B and C, and the small Mohr circle that it gives (1.19). */
record YieldLine(Failure b, Failure c, Value tangent, Value angle, Value cohesion, Value strength) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Unit KGF = Guide.KGF;
  private static final Formula TANGENT =
      new Formula("(1)", Basis.READ, "tg φ", "(S_1 − S_2)/(P_1 − P_2)");
  private static final Formula ANGLE = new Formula("(1)", Basis.READ, "φ", "arctg(tg φ)");
  private static final Formula COHESION =
      new Formula("(2)", Basis.READ, "c", "(P_1·S_2 − P_2·S_1)/(P_1 − P_2)");
  private static final Formula STRENGTH =
      new Formula("(3)", Basis.READ, "V_c", "2·c·(tg φ + √(1 + tg²φ))");

  /** A measured point of a locus, averaged over its specimens. */
  record Failure(Value normal, Value shear, int specimens, Row row) {
    double p() {
      return normal.in(KGF);
    }

    double s() {
      return shear.in(KGF);
    }
  }

  static YieldLine through(Failure b, Failure c, Text locus) {
    if (Limits.atMost(b.p(), c.p())) {
      throw new Refusal(
          "1.14",
          TERMS.text(
              "not-below",
              locus,
              ShearInputs.P2.force(),
              c.normal(),
              ShearInputs.P1.force(),
              b.normal()),
          ShearInputs.P2.address(c.row()));
    }
    if (Limits.atMost(b.s(), c.s())) {
      throw new Refusal(
          "(1)",
          TERMS.text(
              "not-below",
              locus,
              ShearInputs.S2.force(),
              c.shear(),
              ShearInputs.S1.force(),
              b.shear()),
          ShearInputs.S2.address(c.row()));
    }
    // A line through the origin may miss it in the last binary digits.
    if (!Limits.atLeast(b.p() * c.s(), c.p() * b.s())) {
      throw new Refusal(
          "(2)",
          TERMS.text(
              "negative-cohesion",
              locus,
              ShearInputs.S2.force(),
              c.shear(),
              KGF.of(b.s() * c.p() / b.p())),
          ShearInputs.S2.address(c.row()));
    }
    boolean cohesionless = Limits.atMost(b.p() * c.s(), c.p() * b.s());
    List<Value> points = List.of(b.normal(), b.shear(), c.normal(), c.shear());
    double t = (b.s() - c.s()) / (b.p() - c.p());
    Value tangent = TANGENT.gives(t, ONE, points);
    Value cohesion =
        COHESION.gives(
            cohesionless ? 0 : (b.p() * c.s() - c.p() * b.s()) / (b.p() - c.p()), KGF, points);
    return new YieldLine(
        b,
        c,
        tangent,
        ANGLE.gives(Math.toDegrees(Math.atan(t)), DEG, tangent),
        cohesion,
        STRENGTH.gives(2 * cohesion.in(KGF) * (t + Math.hypot(1, t)), KGF, cohesion, tangent));
  }

  Line line() {
    return new Line(cohesion.in(KGF), tangent.in(ONE));
  }

  MohrCircle smallCircle() {
    return new MohrCircle(strength.in(KGF) / 2, strength.in(KGF) / 2);
  }
}
