package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.bunker.common.Guide;

/** Point A and the large Mohr circle through it (1.19). */
record Consolidation(YieldLine.Failure a, Value majorLoad, Value delta) {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Unit KGF = Guide.KGF;
  private static final Formula MAJOR_LOAD =
      new Formula(
          "(4)",
          Basis.RESTORED,
          "V_1",
          "(c + P·√(1 + tg²φ) − √((c + P·tg φ)² − S²))/(√(1 + tg²φ) − tg φ)");
  private static final Formula DELTA =
      new Formula("(5)", Basis.READ, "δ", "arcsin((V_1·tg φ + c)/(V_1·√(1 + tg²φ) − c))");

  static Consolidation of(YieldLine.Failure a, YieldLine line, Text locus) {
    double c = line.cohesion().in(KGF);
    double t = line.tangent().in(ONE);
    double q = Math.hypot(1, t);
    double onLine = c + a.p() * t;
    if (!Limits.atMost(a.s(), onLine)) {
      throw new Refusal(
          "(4)",
          TERMS.text("above-line", locus, ShearInputs.S.force(), a.shear(), KGF.of(onLine)),
          ShearInputs.S.address(a.row()));
    }
    double v1 = (c + a.p() * q - Math.sqrt(Math.max(0, onLine * onLine - a.s() * a.s()))) / (q - t);
    Value majorLoad =
        MAJOR_LOAD.gives(v1, KGF, line.cohesion(), line.tangent(), a.normal(), a.shear());
    if (majorLoad.atMost(line.strength())) {
      throw new Refusal(
          "(5)", TERMS.text("no-delta", locus, line.strength(), majorLoad), a.row().address());
    }
    double delta = Math.toDegrees(Math.asin((v1 * t + c) / (v1 * q - c)));
    return new Consolidation(
        a, majorLoad, DELTA.gives(delta, DEG, majorLoad, line.tangent(), line.cohesion()));
  }

  MohrCircle circle() {
    return MohrCircle.ofFlow(majorLoad, delta);
  }
}
