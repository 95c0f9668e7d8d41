package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.VirginStress;

/** The column over the roof, hanging on friction along its sides, (116) to (118). */
final class Terzaghi {
  private static final Terms TERMS = MineLooseGround.TERMS;

  static final NumberField ARCHING = TERMS.number("arching_height", "H_1", METRE).positive();

  private static final Formula GRIP = new Formula("(116)", Basis.RESTORED, "u", "λ·tg φ");
  private static final Formula WHOLE_COVER = new Formula("(116)", Basis.RULING, "H_1", "H");
  private static final Formula DECAY = new Formula("(116)", Basis.RESTORED, "e", "exp(−u·H_1/a)");
  private static final Formula LOAD =
      new Formula("(118)", Basis.RESTORED, "q_T", "max(0; γ·a − c)·(1 − e)/u + γ·(H − H_1)·e");
  private static final Formula DEEP =
      new Formula("(117)", Basis.RESTORED, "q_T", "max(0; γ·a − c)/u");

  private Terzaghi() {}

  static Value load(LooseGround ground, Sheet sheet, OutcomeBuilder out) {
    Value ratio = LooseGround.ratio(sheet, out);
    Value cohesion = sheet.get(LooseGround.COHESION);
    Value grip =
        GRIP.gives(
            ratio.in(ONE) * Math.tan(ground.friction().in(RAD)), ONE, ratio, ground.friction());
    double deep =
        Math.max(0, ground.gamma() * ground.halfSpan().in(METRE) - cohesion.in(KPA)) / grip.in(ONE);
    if (deep == 0) {
      out.add(
          Finding.warning("(118)", TERMS.text("cohesion-holds", Theory.TERZAGHI))
              .at(Address.of(LooseGround.COHESION)));
    }
    if (ground.cover().isEmpty() && !sheet.has(ARCHING)) {
      out.add(
          Finding.info("(117)", TERMS.text("taken-as-deep")).at(Address.of(VirginStress.COVER)));
      return DEEP.gives(deep, KPA, ground.weight(), ground.halfSpan(), cohesion, grip);
    }
    Value cover = sheet.get(VirginStress.COVER);
    Value arching =
        sheet.find(ARCHING).orElseGet(() -> WHOLE_COVER.gives(cover.in(METRE), METRE, cover));
    ground.requireCover(arching, Theory.TERZAGHI, "(116)");
    // Below this the factor changes no digit, and would print as a line of zeros.
    double negligible = 1e-12;
    double factor = Math.exp(-grip.in(ONE) * arching.in(METRE) / ground.halfSpan().in(METRE));
    Value decay =
        DECAY.gives(factor < negligible ? 0 : factor, ONE, grip, arching, ground.halfSpan());
    double surcharge = ground.gamma() * (cover.in(METRE) - arching.in(METRE));
    return LOAD.gives(
        deep * (1 - decay.in(ONE)) + surcharge * decay.in(ONE),
        KPA,
        ground.weight(),
        ground.halfSpan(),
        cohesion,
        decay,
        grip,
        cover,
        arching);
  }
}
