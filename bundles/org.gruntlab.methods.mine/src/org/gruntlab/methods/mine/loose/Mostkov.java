package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;

/** The weight of a disturbed ring at the crown, less what its cohesion holds, (119) to (122). */
final class Mostkov {
  private static final Terms TERMS = MineLooseGround.TERMS;

  static final NumberField RADIUS = TERMS.number("radius", "R_0", METRE).positive();
  static final NumberField ZONE = TERMS.number("zone_radius", "R_L", METRE).positive();

  private static final Formula AS_SPAN = new Formula("(119)", Basis.RULING, "R_0", "a");
  private static final Formula POWER =
      new Formula("(120)", Basis.RESTORED, "p", "(3·sin φ − 1)/(1 − sin φ)");
  private static final Formula WEIGHT =
      new Formula("(120)", Basis.RESTORED, "K_1", "(1 − (R_0/R_L)^p)/p");
  private static final Formula WEIGHT_AT_ZERO =
      new Formula("(120)", Basis.RULING, "K_1", "ln(R_L/R_0)");
  private static final Formula HOLD =
      new Formula("(121)", Basis.RESTORED, "K_2", "ctg φ·(1 − (R_0/R_L)^(p + 1))");
  private static final Formula LOAD =
      new Formula("(119)", Basis.RESTORED, "q_M", "K_1·γ·R_0 − K_2·c");
  private static final Formula UNBOUNDED =
      new Formula("(122)", Basis.RESTORED, "q_M", "γ·R_0/p − c·ctg φ");

  private Mostkov() {}

  /** Nothing where the method gives no load. */
  static Optional<Value> load(LooseGround ground, Sheet sheet, OutcomeBuilder out) {
    Value radius =
        sheet
            .find(RADIUS)
            .orElseGet(() -> AS_SPAN.gives(ground.halfSpan().in(METRE), METRE, ground.halfSpan()));
    Value cohesion = sheet.get(LooseGround.COHESION);
    double sine = Math.sin(ground.friction().in(RAD));
    Value power = POWER.gives((3 * sine - 1) / (1 - sine), ONE, ground.friction());
    Value load =
        sheet
            .find(ZONE)
            .map(zone -> bounded(ground, radius, zone, power, cohesion))
            .orElseGet(() -> unbounded(ground, radius, power, cohesion));
    if (load.in(KPA) <= 0) {
      out.add(
          Finding.warning("(119)", TERMS.text("cohesion-holds", Theory.MOSTKOV))
              .at(Address.of(LooseGround.COHESION)));
      return Optional.empty();
    }
    ground.requireCover(METRE.of(load.in(KPA) / ground.gamma()), Theory.MOSTKOV, "(119)");
    return Optional.of(load);
  }

  private static Value bounded(
      LooseGround ground, Value radius, Value zone, Value power, Value cohesion) {
    if (zone.atMost(radius)) {
      throw new Refusal("(120)", TERMS.text("zone-inside", zone, radius), Address.of(ZONE));
    }
    ground.requireCover(METRE.of(zone.in(METRE) - radius.in(METRE)), Theory.MOSTKOV, "(120)");
    double p = power.in(ONE);
    double log = Math.log(zone.in(METRE) / radius.in(METRE));
    Value weight =
        p == 0
            ? WEIGHT_AT_ZERO.gives(log, ONE, zone, radius)
            : WEIGHT.gives(-Math.expm1(-p * log) / p, ONE, radius, zone, power);
    Value hold =
        HOLD.gives(
            -Math.expm1(-(p + 1) * log) / Math.tan(ground.friction().in(RAD)),
            ONE,
            ground.friction(),
            radius,
            zone,
            power);
    return LOAD.gives(
        weight.in(ONE) * ground.gamma() * radius.in(METRE) - hold.in(ONE) * cohesion.in(KPA),
        KPA,
        weight,
        ground.weight(),
        radius,
        hold,
        cohesion);
  }

  private static Value unbounded(LooseGround ground, Value radius, Value power, Value cohesion) {
    if (power.in(ONE) <= 0) {
      throw new Refusal("(122)", TERMS.text("zone-needed", ZONE), Address.of(ZONE));
    }
    double load =
        ground.gamma() * radius.in(METRE) / power.in(ONE)
            - cohesion.in(KPA) / Math.tan(ground.friction().in(RAD));
    return UNBOUNDED.gives(load, KPA, ground.weight(), radius, power, cohesion, ground.friction());
  }
}
