package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Range;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Solid;
import org.gruntlab.methods.bunker.shear.Characteristics;

/** What a designer states: the scheme, the solid, and any chart readings of their own. */
final class BunkerInputs {
  static final Terms TERMS = Terms.of(BunkerInputs.class);

  static final Condition MASS = Flow.FIELD.is(Flow.MASS);
  static final Condition FUNNEL = Flow.FIELD.is(Flow.FUNNEL);
  static final Condition SLOT = Outlet.FIELD.is(Outlet.SLOT);

  static final ChoiceField<YesNo> CAKING = TERMS.yesNo("caking");
  static final ChoiceField<YesNo> SELF_IGNITING = TERMS.yesNo("self_igniting");
  static final ChoiceField<YesNo> CONTINUOUS = TERMS.yesNo("continuous").usual();
  static final NumberField STORAGE_TIME = TERMS.number("storage_time", "t", HOUR).notNegative();
  static final TextField LINING = TERMS.words("lining").usual();
  static final NumberField BIN_WIDTH = TERMS.number("bin_width", "B_0", METRE).positive();

  /**
   * The one declared link: the constants below must stay empty for the test's curves to be used.
   */
  static final TextField SHEAR_TEST =
      TERMS
          .words("shear_test")
          .linkedTo(Characteristics.METHOD, Characteristics.SUMMARY.key())
          .usual();

  static final NumberField A = TERMS.pureNumber("a", "a").notNegative().usual();
  static final NumberField B = TERMS.pureNumber("b", "b").usual();
  static final NumberField CELL_AREA = TERMS.number("cell_area", "F", CM2).positive().usual();
  static final NumberField DELTA = angle("delta", "δ").usual();
  static final NumberField PHI = angle("phi", "φ").usual();
  static final NumberField WALL_FRICTION = angle("wall_friction", "φ′").usual();
  static final NumberField UNIT_WEIGHT = unitWeight("unit_weight").usual();
  static final NumberField FUNNEL_DELTA = angle("funnel_delta", "δ");
  static final NumberField FUNNEL_UNIT_WEIGHT = unitWeight("funnel_unit_weight");

  static final NumberField THETA = angle("theta", "θ");
  static final NumberField THETA_MAX = angle("theta_max", "θ_max").when(MASS);
  static final NumberField FLOW_FACTOR = flowFactor("flow_factor");
  static final NumberField OUTLET_FACTOR = TERMS.pureNumber("outlet_factor", "A").positive();
  static final NumberField WIDTH_FLOW_FACTOR =
      flowFactor("width_flow_factor").when(FUNNEL.and(SLOT));
  static final NumberField WIDTH_FACTOR =
      TERMS.pureNumber("width_factor", "A").positive().when(FUNNEL.and(SLOT));
  static final List<NumberField> OVERRIDES =
      List.of(THETA, THETA_MAX, FLOW_FACTOR, OUTLET_FACTOR, WIDTH_FLOW_FACTOR, WIDTH_FACTOR);

  static final NumberField ADOPTED_SIZE = TERMS.number("adopted_size", "", CM).positive();
  static final NumberField ADOPTED_LENGTH =
      TERMS.number("adopted_length", "", CM).positive().when(SLOT);
  static final ChoiceField<YesNo> ROUNDED_CORNERS =
      TERMS.yesNo("rounded_corners").when(MASS.and(Outlet.FIELD.is(Outlet.ROUND).negate()));
  static final ChoiceField<YesNo> SMOOTH_TRANSITION = TERMS.yesNo("smooth_transition").when(MASS);
  static final NumberField FEEDER_GAP =
      TERMS.number("feeder_gap", "", CM).notNegative().when(MASS.and(SLOT));

  static final Declaration.Section SCHEME =
      TERMS.section(
          "scheme", Flow.FIELD, Outlet.FIELD.usual(), LINING, CONTINUOUS, STORAGE_TIME, BIN_WIDTH);
  static final Declaration.Section SOLID =
      TERMS.section(
          "solid",
          Solid.MATERIAL,
          SHEAR_TEST,
          Solid.MOISTURE.field(),
          Solid.FINES.field(),
          Solid.LARGEST_LUMP.field(),
          Lumps.FACTOR,
          CAKING,
          SELF_IGNITING);
  static final Declaration.Section PROPERTIES =
      TERMS.section(
          "properties",
          A,
          B,
          CELL_AREA,
          DELTA,
          PHI,
          WALL_FRICTION,
          UNIT_WEIGHT,
          FUNNEL_DELTA,
          FUNNEL_UNIT_WEIGHT);
  static final Declaration.Section CHARTS =
      TERMS.section("charts", OVERRIDES.toArray(Field[]::new));
  static final Declaration.Section ADOPTED =
      TERMS.section(
          "adopted", ADOPTED_SIZE, ADOPTED_LENGTH, ROUNDED_CORNERS, SMOOTH_TRANSITION, FEEDER_GAP);

  private BunkerInputs() {}

  private static NumberField angle(String key, String symbol) {
    return TERMS.number(key, symbol, DEG).between(0, 89).positive();
  }

  private static NumberField unitWeight(String key) {
    return TERMS.number(key, "γ", Guide.TF_PER_M3).between(0, 20).positive();
  }

  private static NumberField flowFactor(String key) {
    return TERMS.pureNumber(key, "k").between(1, Range.ANY.most());
  }
}
