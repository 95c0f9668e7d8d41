package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.VirginStress;

/**
 * What all the methods need: the span of the working, and the weight and friction of the ground.
 */
record LooseGround(Value halfSpan, Value weight, Value friction, Optional<Value> cover) {
  private static final Terms TERMS = MineLooseGround.TERMS;

  static final NumberField HALF_SPAN = TERMS.number("half_span", "a", METRE).positive().usual();
  static final NumberField FRICTION =
      TERMS
          .number("friction_angle", "φ", DEG)
          .between(1, 89)
          .usual()
          .linkedTo("direct-shear", "phi");
  static final NumberField COHESION = TERMS.number("cohesion", "c", KPA).notNegative().byDefault(0);

  static LooseGround read(Sheet sheet, OutcomeBuilder out) {
    return new LooseGround(
        sheet.get(HALF_SPAN),
        VirginStress.unitWeight(sheet, out),
        sheet.get(FRICTION),
        sheet.find(VirginStress.COVER));
  }

  static Value ratio(Sheet sheet, OutcomeBuilder out) {
    if (sheet.has(VirginStress.LATERAL_RATIO)) {
      Entries.displace(sheet, out, VirginStress.LATERAL_RATIO, VirginStress.POISSON);
    }
    Value ratio =
        VirginStress.statedRatio(sheet)
            .orElseThrow(() -> Entries.neither(VirginStress.LATERAL_RATIO, VirginStress.POISSON));
    if (!ratio.atMost(ONE.of(1))) {
      throw new Refusal(
          "(1)", TERMS.text("ratio-above-one", ratio), Address.of(VirginStress.LATERAL_RATIO));
    }
    return ratio;
  }

  /** The unit weight in kN/m³. */
  double gamma() {
    return weight.in(Measures.KN_PER_M3);
  }

  /** Refuses a method whose arch or zone would break through to the surface. */
  void requireCover(Measured height, Theory theory, String clause) {
    if (cover.filter(depth -> !height.atMost(depth)).isPresent()) {
      throw new Refusal(
          clause,
          TERMS.text("too-shallow", theory, Measures.brief(height, METRE), cover.get()),
          Address.of(VirginStress.COVER));
    }
  }
}
