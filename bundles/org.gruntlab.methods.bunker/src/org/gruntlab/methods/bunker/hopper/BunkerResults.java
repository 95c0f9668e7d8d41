package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sizes;
import org.gruntlab.methods.bunker.common.Solid;

/** The results of the chosen scheme. */
final class BunkerResults {
  private static final Terms TERMS = BunkerInputs.TERMS;

  static final Output.Verbal SCHEME = TERMS.verbal("scheme");
  static final Output.Numeric OUTLET_SIZE = Sizes.size(TERMS, "outlet_size", "B_к");
  static final Output.Numeric OUTLET_LENGTH = Sizes.size(TERMS, "outlet_length", "L");
  static final Output.Numeric WALL_SLOPE = Sizes.slope(TERMS, "wall_slope");
  static final Output.Numeric END_WALL_SLOPE =
      TERMS.output("end_wall_slope", "α_т", DEG, WALL_SLOPE.rounding());
  static final Output.Numeric HOPPER_HEIGHT =
      TERMS.output("hopper_height", "h", METRE, Rounding.up(0.01));
  static final Output.Numeric LEAST_FEEDER_GAP = Sizes.size(TERMS, "least_feeder_gap", "h_п");
  static final Output.Numeric FINES_SIZE = Sizes.size(TERMS, "fines_size", "B");
  static final Output.Numeric RATHOLE = Sizes.size(TERMS, "rathole_diameter", "D");
  static final Output.Numeric THETA = angle("theta", "θ");
  static final Output.Numeric THETA_MAX = angle("theta_max", "θ_max");
  static final Output.Numeric WALL_ANGLE = angle("wall_angle", "θ′");
  static final Output.Numeric EDGE_ANGLE = angle("edge_angle", "θ_р");
  static final Output.Numeric FLOW_FACTOR =
      TERMS.output("flow_factor", "k", ONE, Rounding.decimals(2));
  static final Output.Numeric OUTLET_FACTOR =
      TERMS.output("outlet_factor", "A", ONE, Rounding.decimals(2));
  static final Output.Numeric CRITICAL_FORCE =
      TERMS.output("critical_force", "f′_c", Guide.KGF, Rounding.decimals(2));
  static final Output.Numeric CRITICAL_STRENGTH =
      TERMS.output("critical_strength", "f_c", Guide.KGF_PER_CM2, Rounding.significant(3));
  static final Output.Numeric MAJOR_LOAD =
      TERMS.output("V1", "V_1", Guide.KGF, Rounding.decimals(2));
  static final Output.Numeric DELTA = angle("delta", "δ");
  static final Output.Numeric PHI = angle("phi", "φ");
  static final Output.Numeric WALL_FRICTION = angle("wall_friction", "φ′");
  static final Output.Numeric UNIT_WEIGHT =
      TERMS.output("unit_weight", "γ", Guide.TF_PER_M3, Rounding.decimals(2));

  static final List<Output> ALL =
      List.of(
          SCHEME,
          OUTLET_SIZE,
          OUTLET_LENGTH,
          WALL_SLOPE,
          END_WALL_SLOPE,
          HOPPER_HEIGHT,
          LEAST_FEEDER_GAP,
          FINES_SIZE,
          RATHOLE,
          Lumps.PASSAGE,
          THETA,
          THETA_MAX,
          WALL_ANGLE,
          EDGE_ANGLE,
          FLOW_FACTOR,
          OUTLET_FACTOR,
          CRITICAL_FORCE,
          CRITICAL_STRENGTH,
          MAJOR_LOAD,
          DELTA,
          PHI,
          WALL_FRICTION,
          UNIT_WEIGHT,
          Solid.MOISTURE.result(),
          Solid.FINES.result(),
          Solid.LARGEST_LUMP.result(),
          Lumps.FACTOR_USED);

  private BunkerResults() {}

  static void design(Design design, OutcomeBuilder out) {
    Obstruction governing = design.governing();
    Text scheme = design.flow().text().plus(", ", design.outlet());
    out.result(SCHEME, Schemes.code(design.flow(), design.outlet()), scheme, List.of());
    out.result(FINES_SIZE, design.size());
    out.result(WALL_SLOPE, design.wallSlope());
    out.result(THETA, design.theta());
    out.result(FLOW_FACTOR, governing.critical().flowFactor());
    out.result(OUTLET_FACTOR, governing.factor());
    out.result(CRITICAL_FORCE, governing.critical().force());
    out.result(CRITICAL_STRENGTH, governing.critical().stress());
    out.result(MAJOR_LOAD, governing.critical().load());
    out.result(DELTA, design.angles().delta());
    out.result(UNIT_WEIGHT, governing.unitWeight());
    switch (design) {
      case MassFlow mass -> massFlow(mass, out);
      case FunnelFlow funnel -> {
        out.result(PHI, funnel.angles().friction());
        out.result(RATHOLE, governing.size());
      }
    }
  }

  static void opening(Opening opening, OutcomeBuilder out) {
    out.result(OUTLET_SIZE, opening.size());
    opening.length().ifPresent(length -> out.result(OUTLET_LENGTH, length));
    Sizes.checkReal(opening.size(), out);
  }

  private static void massFlow(MassFlow design, OutcomeBuilder out) {
    out.result(WALL_FRICTION, design.angles().friction());
    out.result(THETA_MAX, design.limit());
    if (design.outlet() == Outlet.SQUARE) {
      out.result(WALL_ANGLE, design.wallAngle());
    } else if (design.outlet() == Outlet.SLOT) {
      Value endWall = design.endWallAngle();
      out.result(END_WALL_SLOPE, Design.slope(endWall));
      out.result(EDGE_ANGLE, design.edgeAngle(endWall));
      out.add(
          Finding.info(
              "2.6",
              TERMS.text(endWall.in(DEG) > 0 ? "end-walls" : "end-walls.vertical", endWall)));
    }
  }

  private static Output.Numeric angle(String key, String symbol) {
    return TERMS.output(key, symbol, DEG, Rounding.decimals(1));
  }
}
