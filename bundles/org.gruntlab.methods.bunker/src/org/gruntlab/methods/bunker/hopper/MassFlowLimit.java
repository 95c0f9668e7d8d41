package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Outlet;

/** Whether mass flow is possible, and if it is not, what would make it so. */
final class MassFlowLimit {
  private static final Terms TERMS = BunkerInputs.TERMS;
  private static final Rounding TENTHS = Rounding.decimals(1);

  private MassFlowLimit() {}

  /** The flattest hopper that gives mass flow; always above zero. */
  static Value of(Outlet outlet, Passes.Angles angles, Overrides overrides) {
    Value delta = angles.delta();
    Value friction = angles.friction();
    Address wall = Address.of(BunkerInputs.WALL_FRICTION);
    if (delta.atMost(DEG.of(Charts.LEAST_DELTA))) {
      throw new Refusal(
          "2.6",
          TERMS.text("small-delta", BunkerInputs.DELTA, delta, DEG.of(Charts.LEAST_DELTA)),
          Address.of(BunkerInputs.DELTA));
    }
    if (friction.atLeast(delta)) {
      throw impossible(
          TERMS.text("impossible.rough", BunkerInputs.WALL_FRICTION, friction, delta),
          outlet,
          angles,
          leastLimit(outlet),
          wall);
    }
    Optional<Value> chosen = overrides.find(BunkerInputs.THETA_MAX);
    if (chosen.isPresent()) {
      return chosen.get();
    }
    Value limit = Charts.limit(outlet, angles);
    if (limit.in(DEG) <= 0) {
      throw impossible(
          TERMS.text("impossible.no-angle", delta, BunkerInputs.WALL_FRICTION, friction),
          outlet,
          angles,
          leastLimit(outlet),
          wall);
    }
    Quantity roughest = DEG.of(Charts.roughest(outlet, delta.in(DEG)));
    if (!friction.atMost(roughest)) {
      throw new Refusal(
          "2.6",
          TERMS.text(
              "slot-limit-unknown",
              BunkerInputs.WALL_FRICTION,
              friction,
              roughest,
              BunkerInputs.THETA_MAX),
          wall);
    }
    return limit;
  }

  /** The hopper angle just below the limit, as the guide's example takes it. */
  static Value pick(Outlet outlet, Passes.Angles angles, Value limit) {
    double theta = usualAngle(outlet, limit);
    if (theta <= 0) {
      throw impossible(
          TERMS.text("impossible.no-margin", tenths(limit), BunkerInputs.THETA),
          outlet,
          angles,
          leastLimit(outlet),
          Address.of(BunkerInputs.WALL_FRICTION));
    }
    return new Formula(
            "2.6",
            Basis.RULING,
            "θ",
            TERMS.text("formula.theta", DEG.of(margin(outlet)), DEG.of(Charts.flattest(outlet))))
        .gives(theta, DEG, limit);
  }

  static double usualAngle(Outlet outlet, Value limit) {
    return Math.min(Charts.flattest(outlet), Math.floor(limit.in(DEG)) - margin(outlet));
  }

  static void require(Outlet outlet, Passes.Angles angles, Value limit, Value theta) {
    if (!theta.atMost(limit)) {
      throw impossible(
          TERMS.text("impossible.flat", BunkerInputs.THETA, theta, limit),
          outlet,
          angles,
          theta.in(DEG),
          Address.of(BunkerInputs.THETA));
    }
  }

  /**
   * The reason, followed by each remedy that works. The limit is the one that a remedy must reach.
   */
  private static Refusal impossible(
      Text reason, Outlet outlet, Passes.Angles angles, double limit, Address place) {
    double delta = angles.delta().in(DEG);
    double friction = angles.friction().in(DEG);
    List<Text> remedies = new ArrayList<>();
    Charts.roughest(outlet, delta, limit).stream()
        .filter(most -> most < friction)
        .forEach(
            most -> remedies.add(TERMS.text("remedy.lining", DEG.of(Math.floor(most * 10) / 10))));
    double slot = Charts.limit(Outlet.SLOT, delta, friction);
    if (outlet != Outlet.SLOT
        && friction <= Charts.roughest(Outlet.SLOT, delta)
        && slot >= Math.max(limit, leastLimit(Outlet.SLOT))) {
      remedies.add(TERMS.text("remedy.slot", tenths(DEG.of(slot))));
    }
    remedies.add(TERMS.text("remedy.funnel"));
    return new Refusal("2.6", TERMS.text("impossible", reason, Text.join("; ", remedies)), place);
  }

  private static int margin(Outlet outlet) {
    return outlet == Outlet.SLOT ? 2 : 1;
  }

  /** The least limit under which a whole degree is left after the margin. */
  private static int leastLimit(Outlet outlet) {
    return margin(outlet) + 1;
  }

  private static Text tenths(Measured angle) {
    return angle.quantity().to(DEG).text(TENTHS);
  }
}
