package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Outlet;

/**
 * A hopper steep enough for the solid to slide on its walls, with an outlet too wide for an arch.
 */
record MassFlow(
    Outlet outlet,
    Passes.Angles angles,
    Value limit,
    Value theta,
    Value wallAngle,
    Obstruction governing)
    implements Design {
  private static final Terms TERMS = BunkerInputs.TERMS;
  private static final Formula KEPT =
      new Formula("2.6", Basis.RULING, "θ", TERMS.text("formula.kept"));
  private static final Formula PYRAMID_WALL =
      new Formula(Guide.EXAMPLE, Basis.READ, "θ′", "arctg(tg θ/√2)");
  private static final Formula END_WALL =
      new Formula("2.6", Basis.RULING, "θ_т", TERMS.text("formula.end-wall"));
  private static final Formula EDGE =
      new Formula("2.6", Basis.RULING, "θ_р", "arctg √(tg²θ + tg²θ_т)");

  static MassFlow design(Outlet outlet, Fill fill, Strength strength, Overrides overrides) {
    MassFlow design =
        Passes.settle(
            strength,
            load -> {
              Value delta = fill.delta(Flow.MASS, load);
              return new Passes.Angles(delta, fill.wallFriction(load, delta));
            },
            (Passes.Angles angles, Optional<MassFlow> before) -> {
              Value limit = MassFlowLimit.of(outlet, angles, overrides);
              Value theta = theta(outlet, angles, limit, overrides, before);
              Value flowFactor =
                  overrides.pick(
                      BunkerInputs.FLOW_FACTOR, () -> Charts.flowFactor(outlet, angles, theta));
              Strength.Critical critical = strength.at(flowFactor);
              Value factor =
                  overrides.pick(
                      BunkerInputs.OUTLET_FACTOR,
                      () -> Charts.archFactor(outlet, theta, BunkerInputs.OUTLET_FACTOR));
              return new MassFlow(
                  outlet,
                  angles,
                  limit,
                  theta,
                  wallAngle(outlet, theta),
                  Obstruction.of(
                      Obstruction.ARCH,
                      critical,
                      factor,
                      fill.unitWeight(Flow.MASS, critical.load())));
            });
    overrides
        .find(BunkerInputs.THETA)
        .ifPresent(theta -> MassFlowLimit.require(outlet, design.angles(), design.limit(), theta));
    return design;
  }

  @Override
  public Flow flow() {
    return Flow.MASS;
  }

  @Override
  public Obstruction across() {
    return governing;
  }

  @Override
  public Value size() {
    return governing.size();
  }

  @Override
  public Optional<Value> rathole() {
    return Optional.empty();
  }

  /**
   * A slot's end walls. The guide gives the square hopper's angle to the slot's corner edge, which
   * no hopper can have once its long walls are flatter than that.
   */
  Value endWallAngle() {
    Value cone = Charts.limit(Outlet.SQUARE, angles);
    return END_WALL.gives(Math.max(0, MassFlowLimit.usualAngle(Outlet.SQUARE, cone)), DEG, cone);
  }

  Value edgeAngle(Value endWall) {
    return EDGE.gives(
        Math.toDegrees(Math.atan(Math.hypot(Math.tan(theta.in(RAD)), Math.tan(endWall.in(RAD))))),
        DEG,
        theta,
        endWall);
  }

  /** A pyramid's θ is that of its corner edge. */
  private static Value wallAngle(Outlet outlet, Value theta) {
    return outlet == Outlet.SQUARE
        ? PYRAMID_WALL.gives(
            Math.toDegrees(Math.atan(Math.tan(theta.in(RAD)) / Math.sqrt(2))), DEG, theta)
        : theta;
  }

  /** While the angles are still settling, a designer's θ past the limit is tried at the limit. */
  private static Value theta(
      Outlet outlet,
      Passes.Angles angles,
      Value limit,
      Overrides overrides,
      Optional<MassFlow> before) {
    Optional<Value> chosen = overrides.find(BunkerInputs.THETA);
    if (chosen.isPresent()) {
      return chosen.get().atMost(limit) ? chosen.get() : limit;
    }
    Value usual = MassFlowLimit.pick(outlet, angles, limit);
    return before
        .map(MassFlow::theta)
        .filter(earlier -> !usual.atMost(earlier))
        .map(earlier -> KEPT.gives(earlier.in(DEG), DEG, limit))
        .orElse(usual);
  }
}
