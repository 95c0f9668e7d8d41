package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;
import org.gruntlab.methods.mine.common.VirginStress;

/**
 * Whether the contour stands, and if not, the ellipse that it breaks back to: (40) to (58), (80) to
 * (86).
 *
 * @param arch the aspect C at which the rock stands; nothing if it stands at none
 */
record Stability(
    Contour contour,
    Value contourFactor,
    Value archFactor,
    Optional<Value> tensile,
    Optional<Value> arch,
    Value archLimit) {
  private static final Terms TERMS = MineClass.TERMS;

  private static final Output.Numeric CONCENTRATION_RESULT =
      Measures.ratio(TERMS, "K_sigma", "K_σ");
  private static final Output.Numeric CONTOUR_RESULT = Measures.ratio(TERMS, "n_1", "n_1");
  private static final Output.Numeric ARCH_FACTOR_RESULT = Measures.ratio(TERMS, "n_2", "n_2");
  private static final Output.Numeric DEPTH_RESULT =
      TERMS.output("H_lim", "H_lim", METRE, Rounding.decimals(0));
  private static final Output.Numeric ARCH_RESULT = Measures.ratio(TERMS, "C", "C");
  static final List<Output> RESULTS =
      List.of(CONCENTRATION_RESULT, CONTOUR_RESULT, ARCH_FACTOR_RESULT, DEPTH_RESULT, ARCH_RESULT);

  private static final Formula CONCENTRATION =
      new Formula("(40)", Basis.RULING, "K_σ", "max(σ_w; σ_r)/σ_z");
  private static final Formula ISOTROPIC =
      new Formula("(40)", Basis.RESTORED, "n_1", "K_σ·σ_z/R_cm");
  private static final Formula LAYERED =
      new Formula("(80)", Basis.RULING, "n_1", TERMS.text("formula.worst-ratio"));
  private static final Formula MEASURED_DEPTH = new Formula("(84)", Basis.RULING, "H_lim", "H/n_2");
  private static final Formula ARCH_LIMIT = new Formula("(56)", Basis.READ, "C_lim", "1/λ");

  static Stability of(Contour contour, ContourStrength strength, Sheet sheet, OutcomeBuilder out) {
    Value vertical = contour.vertical();
    Value ratio = contour.ratio();
    Value weakest = strength.mass().weakest();
    Value contourFactor = contourFactor(contour, strength, out);
    out.result(CONTOUR_RESULT, contourFactor);
    Value archFactor =
        new Formula("(84)", Basis.RESTORED, "n_2", "(1 + λ)·σ_z/" + weakest.symbol())
            .gives(
                (1 + ratio.in(ONE)) * vertical.in(MPA) / weakest.in(MPA),
                ONE,
                ratio,
                vertical,
                weakest);
    out.result(ARCH_FACTOR_RESULT, archFactor);
    limitDepth(ratio, weakest, archFactor, sheet, out)
        .ifPresent(depth -> out.result(DEPTH_RESULT, depth));
    Optional<Value> tensile = RockMass.tensile(sheet, out);
    RockMass.requireBelow(tensile, strength.mass().across(), RockMass.MASS_TENSILE);
    tensile.ifPresent(value -> out.result(RockMass.TENSILE_RESULT, value));
    Optional<Value> arch = NaturalArch.aspect(contour, strength, tensile);
    arch.ifPresent(value -> out.result(ARCH_RESULT, value));
    return new Stability(
        contour,
        contourFactor,
        archFactor,
        tensile,
        arch,
        ARCH_LIMIT.gives(1 / ratio.in(ONE), ONE, ratio));
  }

  boolean isCrushed() {
    return !contourFactor.atMost(ONE.of(1));
  }

  boolean isCrownPulled() {
    return !Limits.atLeast(
        contour.ratio().in(ONE) * (1 + 2 * contour.opening().aspect().in(ONE)), 1);
  }

  boolean isTorn() {
    return isCrownPulled() && !tensile.map(MPA.of(-contour.crown().in(MPA))::atMost).orElse(false);
  }

  private static Value contourFactor(
      Contour contour, ContourStrength strength, OutcomeBuilder out) {
    Value vertical = contour.vertical();
    Value aspect = contour.opening().aspect();
    Value mass = strength.mass().across();
    double greatest = Math.max(contour.wall().in(MPA), contour.crown().in(MPA));
    Value concentration =
        CONCENTRATION.gives(
            greatest / vertical.in(MPA), ONE, contour.wall(), contour.crown(), vertical);
    out.result(CONCENTRATION_RESULT, concentration);
    return strength
        .dip()
        .map(
            dip ->
                LAYERED.gives(
                    strength.worstRatio(contour, aspect.in(ONE)),
                    ONE,
                    vertical,
                    contour.ratio(),
                    aspect,
                    mass,
                    strength.mass().weakest(),
                    dip))
        .orElseGet(
            () -> ISOTROPIC.gives(greatest / mass.in(MPA), ONE, concentration, vertical, mass));
  }

  /** A measured stress is taken to grow in step with the depth. */
  private static Optional<Value> limitDepth(
      Value ratio, Value weakest, Value archFactor, Sheet sheet, OutcomeBuilder out) {
    if (sheet.has(VirginStress.VERTICAL)) {
      return sheet
          .find(VirginStress.COVER)
          .map(
              cover ->
                  MEASURED_DEPTH.gives(
                      cover.in(METRE) / archFactor.in(ONE), METRE, cover, archFactor));
    }
    Value weight = VirginStress.unitWeight(sheet, out);
    return Optional.of(
        new Formula("(83)", Basis.RESTORED, "H_lim", weakest.symbol() + "/(γ·(1 + λ))")
            .gives(
                weakest.in(KPA) / (weight.in(Measures.KN_PER_M3) * (1 + ratio.in(ONE))),
                METRE,
                weakest,
                weight,
                ratio));
  }
}
