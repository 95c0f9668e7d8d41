package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.SupportClass;
import org.gruntlab.methods.mine.common.VirginStress;

/** The elliptic plastic zone under an uneven stress, (104). Its displacement, (105), is lost. */
final class Galin {
  private static final Terms TERMS = MineGroundReaction.TERMS;

  static final Output.Numeric ACROSS = Measures.length(TERMS, "zone_half_width", "a_L");
  static final Output.Numeric UP = Measures.length(TERMS, "zone_half_height", "b_L");

  private static final Formula MEAN =
      new Formula("(104)", Basis.RESTORED, "R_L", "R_0·exp(((1 + λ)·σ_z/2 − P_s − K_m)/(2·K_m))");
  private static final Formula FLATTENING =
      new Formula("(104)", Basis.RESTORED, "β", "(1 − λ)·σ_z/(2·K_m)");
  private static final Formula WIDE = new Formula("(104)", Basis.RESTORED, "a_L", "R_L·(1 + β)");
  private static final Formula LOW = new Formula("(104)", Basis.RESTORED, "b_L", "R_L·(1 − β)");

  private Galin() {}

  static void report(Value vertical, Value ratio, Sheet sheet, OutcomeBuilder out) {
    out.add(
        Finding.warning("(105)", TERMS.text("no-curve", ratio, JointAction.RESISTANCE))
            .at(Address.of(VirginStress.LATERAL_RATIO)));
    SupportClass.IV.reportRange(out);
    Value radius = sheet.get(MineGroundReaction.RADIUS);
    Value cohesion = sheet.get(PlasticRing.COHESION);
    Value pressure = sheet.get(JointAction.RESISTANCE);
    double stress = vertical.in(MPA);
    double k = cohesion.in(MPA);
    double power = ((1 + ratio.in(ONE)) * stress / 2 - pressure.in(MPA) - k) / (2 * k);
    Value mean =
        MEAN.gives(
            radius.in(METRE) * Math.exp(power), METRE, radius, ratio, vertical, pressure, cohesion);
    Value flattening =
        FLATTENING.gives((1 - ratio.in(ONE)) * stress / (2 * k), ONE, ratio, vertical, cohesion);
    Value up = LOW.gives(mean.in(METRE) * (1 - flattening.in(ONE)), METRE, mean, flattening);
    if (!up.atLeast(radius)) {
      throw new Refusal("(104)", TERMS.text("not-enclosed"), Address.of(JointAction.RESISTANCE));
    }
    Value across = WIDE.gives(mean.in(METRE) * (1 + flattening.in(ONE)), METRE, mean, flattening);
    out.result(JointAction.ZONE, mean);
    out.result(ACROSS, across);
    out.result(UP, up);
    out.add(ReactionPlots.zone(radius, across, up));
    out.add(ReactionPlots.plasticStress(radius, up, pressure, cohesion));
  }
}
