package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Outlet;

/**
 * A hopper whose outlet is too wide for a rathole.
 *
 * @param width the arch across a slot
 */
record FunnelFlow(
    Outlet outlet,
    Passes.Angles angles,
    Value theta,
    Obstruction governing,
    Optional<Obstruction> width)
    implements Design {
  private static final Terms TERMS = BunkerInputs.TERMS;

  /** The guide recommends this angle, and gives the flow factor for it alone. */
  static final Quantity USUAL_ANGLE = DEG.of(30);

  private static final double ARCH_FLOW_FACTOR = 1.7;

  private static final Formula ANGLE =
      new Formula(Guide.EXAMPLE, Basis.READ, "θ", TERMS.text("formula.funnel-angle"));
  private static final Formula FLOW_FACTOR =
      new Formula(Guide.EXAMPLE, Basis.READ, "k", TERMS.text("formula.funnel-flow-factor"));
  private static final Formula SIDE = new Formula("2.2", Basis.READ, "B", "D/√2");

  static FunnelFlow design(Outlet outlet, Fill fill, Strength strength, Overrides overrides) {
    Value theta = overrides.pick(BunkerInputs.THETA, FunnelFlow::usualAngle);
    Optional<Obstruction> width =
        outlet == Outlet.SLOT
            ? Optional.of(arch(outlet, theta, fill, strength, overrides))
            : Optional.empty();
    return Passes.settle(
        strength,
        load -> new Passes.Angles(fill.delta(Flow.FUNNEL, load), fill.phi(load)),
        (angles, before) -> {
          Value factor =
              overrides.pick(
                  BunkerInputs.OUTLET_FACTOR, () -> Charts.ratholeFactor(angles.friction()));
          Strength.Critical critical =
              strength.at(
                  overrides.pick(
                      BunkerInputs.FLOW_FACTOR,
                      () -> Charts.ratholeFlowFactor(factor, angles.delta())));
          return new FunnelFlow(
              outlet,
              angles,
              theta,
              Obstruction.of(
                  Obstruction.RATHOLE,
                  critical,
                  factor,
                  fill.unitWeight(Flow.FUNNEL, critical.load())),
              width);
        });
  }

  static Value usualAngle() {
    return ANGLE.gives(USUAL_ANGLE.amount(), DEG);
  }

  /** The arch over an outlet in funnel flow. The guide checks it for a slot alone. */
  static Obstruction arch(
      Outlet outlet, Value theta, Fill fill, Strength strength, Overrides overrides) {
    Strength.Critical critical =
        strength.at(
            overrides.pick(
                BunkerInputs.WIDTH_FLOW_FACTOR, () -> FLOW_FACTOR.gives(ARCH_FLOW_FACTOR, ONE)));
    Value factor =
        overrides.pick(
            BunkerInputs.WIDTH_FACTOR,
            () -> Charts.archFactor(outlet, theta, BunkerInputs.WIDTH_FACTOR));
    return Obstruction.of(
        Obstruction.ARCH, critical, factor, fill.unitWeight(Flow.FUNNEL, critical.load()));
  }

  @Override
  public Flow flow() {
    return Flow.FUNNEL;
  }

  @Override
  public Value wallAngle() {
    return theta;
  }

  @Override
  public Obstruction across() {
    return width.orElse(governing);
  }

  @Override
  public Value size() {
    return outlet == Outlet.SQUARE
        ? SIDE.gives(governing.size().in(CM) / Math.sqrt(2), CM, governing.size())
        : across().size();
  }

  @Override
  public Optional<Value> rathole() {
    return Optional.of(governing.size());
  }
}
