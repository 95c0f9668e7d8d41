package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.OptionalDouble;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Outlet;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Figs. 6 and 7. The guide's images are lost, and these are rebuilt from Jenike's method, which
 * they follow. Plain numbers are in degrees.
 */
final class Charts {
  private static final Terms TERMS = BunkerInputs.TERMS;

  /** Below this the cone's limit has no solution. */
  static final double LEAST_DELTA = 19.5;

  /** The fit of a slot's limit holds for φ′ at least this far below δ. */
  static final double SLOT_MARGIN = 3;

  static final double LEAST_RATHOLE_FLOW_FACTOR = 1.7;

  static final List<Integer> RATHOLE_ANGLES = List.of(30, 35, 40, 45, 50, 55, 60, 65, 70);
  static final Polyline RATHOLE =
      Polyline.of(
          RATHOLE_ANGLES.stream().mapToDouble(Integer::doubleValue).toArray(),
          new double[] {2.4, 2.95, 3.55, 4.3, 5.05, 6.1, 7.55, 9.45, 11.7});
  private static final Polyline SQUARE_ARCH =
      Polyline.of(new double[] {0, 10, 20, 30, 40}, new double[] {1.90, 2.05, 2.18, 2.29, 2.45});

  private static final Formula CONE_LIMIT =
      restored(
          "2.6",
          "θ_max",
          Text.of("90° − ½·arccos((1 − sin δ)/(2·sin δ)) − ½·(φ′ + arcsin(sin φ′/sin δ))"));
  private static final Formula SLOT_LIMIT =
      restored(
          "2.6",
          "θ_max",
          Text.of("min(60°; (exp(3.75·1.01^((δ − 30)/10)) − φ′)/(0.725·(tg δ)^0.2))"));
  private static final Formula MASS_FLOW_FACTOR =
      restored("2.6", "k", TERMS.text("formula.radial"));
  private static final Formula RATHOLE_FLOW_FACTOR =
      restored("2.6", "k", Text.of("max(1.7; A·(1 + sin δ)/(4·sin δ))"));
  private static final Formula RATHOLE_FACTOR =
      restored("2.4", "A", TERMS.text("formula.rathole-curve"));

  private Charts() {}

  /** The hopper angle at which the charts end. */
  static double flattest(Outlet outlet) {
    return outlet == Outlet.SLOT ? 60 : 40;
  }

  /** The mass-flow limit; zero or less where no hopper gives mass flow. */
  static double limit(Outlet outlet, double delta, double wallFriction) {
    double radians = Math.toRadians(delta);
    if (outlet == Outlet.SLOT) {
      return Math.min(
          flattest(outlet),
          (Math.exp(3.75 * Math.pow(1.01, (delta - 30) / 10)) - wallFriction)
              / (0.725 * Math.pow(Math.tan(radians), 0.2)));
    }
    double n = Math.sin(radians);
    return 90
        - Math.toDegrees(
            Math.acos((1 - n) / (2 * n)) / 2
                + field(outlet, delta).lean(Math.toRadians(wallFriction)));
  }

  static Value limit(Outlet outlet, Passes.Angles angles) {
    return (outlet == Outlet.SLOT ? SLOT_LIMIT : CONE_LIMIT)
        .gives(
            limit(outlet, angles.delta().in(DEG), angles.friction().in(DEG)),
            DEG,
            angles.delta(),
            angles.friction());
  }

  /** The wall friction up to which {@link #limit} holds. */
  static double roughest(Outlet outlet, double delta) {
    return outlet == Outlet.SLOT ? delta - SLOT_MARGIN : delta;
  }

  /** The greatest wall friction that gives mass flow at a hopper angle, if any does. */
  static OptionalDouble roughest(Outlet outlet, double delta, double theta) {
    UnivariateFunction spare = friction -> limit(outlet, delta, friction) - theta;
    double most = roughest(outlet, delta);
    if (spare.value(most) >= 0) {
      return OptionalDouble.of(most);
    }
    return spare.value(0) > 0
        ? OptionalDouble.of(new BrentSolver().solve(200, spare, 0, most))
        : OptionalDouble.empty();
  }

  static RadialStress field(Outlet outlet, double delta) {
    return new RadialStress(Math.toRadians(delta), outlet != Outlet.SLOT);
  }

  /** A square outlet shares the round one's chart of k. */
  static double flowFactor(Outlet outlet, RadialStress field, RadialStress.State wall) {
    return fittedArch(outlet, Math.toDegrees(wall.omega())) * field.flowFactorPerH(wall);
  }

  static Value flowFactor(Outlet outlet, Passes.Angles angles, Value theta) {
    requireCharted(outlet, theta, BunkerInputs.FLOW_FACTOR);
    RadialStress field = field(outlet, angles.delta().in(DEG));
    return field
        .atWall(theta.in(RAD), angles.friction().in(RAD))
        .map(
            wall ->
                MASS_FLOW_FACTOR.gives(
                    flowFactor(outlet, field, wall), ONE, angles.delta(), angles.friction(), theta))
        .orElseThrow(
            () ->
                new Refusal(
                    "2.6",
                    TERMS.text(
                        "no-field",
                        angles.delta(),
                        angles.friction(),
                        theta,
                        BunkerInputs.FLOW_FACTOR),
                    Address.of(BunkerInputs.FLOW_FACTOR)));
  }

  /**
   * H(θ).
   *
   * @param override the field to ask for when the angle is off the chart
   */
  static Value archFactor(Outlet outlet, Value theta, NumberField override) {
    requireCharted(outlet, theta, override);
    double degrees = theta.in(DEG);
    return switch (outlet) {
      case SQUARE ->
          restored("2.4", "A", TERMS.text("formula.square-curve"))
              .gives(SQUARE_ARCH.yAt(degrees).orElseThrow(), ONE, theta);
      case ROUND ->
          restored("2.4", "A", Text.of("(130° + θ)/65°"))
              .gives(fittedArch(outlet, degrees), ONE, theta);
      case SLOT ->
          restored("2.4", "A", Text.of("(200° + θ)/200°"))
              .gives(fittedArch(outlet, degrees), ONE, theta);
    };
  }

  /** G(φ). */
  static Value ratholeFactor(Value phi) {
    double factor =
        RATHOLE
            .yAt(phi.in(DEG))
            .orElseThrow(
                () ->
                    new Refusal(
                        "2.4",
                        TERMS.text(
                            "phi-off-chart", BunkerInputs.PHI, phi, BunkerInputs.OUTLET_FACTOR),
                        Address.of(BunkerInputs.PHI)));
    return RATHOLE_FACTOR.gives(factor, ONE, phi);
  }

  static Value ratholeFlowFactor(Value ratholeFactor, Value delta) {
    double n = Math.sin(delta.in(RAD));
    return RATHOLE_FLOW_FACTOR.gives(
        Math.max(LEAST_RATHOLE_FLOW_FACTOR, ratholeFactor.in(ONE) * (1 + n) / (4 * n)),
        ONE,
        ratholeFactor,
        delta);
  }

  private static double fittedArch(Outlet outlet, double theta) {
    return outlet == Outlet.SLOT ? (200 + theta) / 200 : (130 + theta) / 65;
  }

  private static void requireCharted(Outlet outlet, Value theta, NumberField override) {
    Quantity most = DEG.of(flattest(outlet));
    if (!theta.atMost(most)) {
      throw new Refusal(
          "2.4",
          TERMS.text("theta-off-chart", BunkerInputs.THETA, theta, most, override),
          Address.of(BunkerInputs.THETA));
    }
  }

  private static Formula restored(String figure, String symbol, Text expression) {
    return new Formula(figure, Basis.RESTORED, symbol, expression);
  }
}
