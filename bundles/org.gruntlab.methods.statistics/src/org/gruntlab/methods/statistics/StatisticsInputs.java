package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;

/**
 * The inputs of the statistics. That of the values is in {@link Variable}, since its unit varies.
 */
public final class StatisticsInputs {
  static final Terms TERMS = Terms.of(StatisticsInputs.class);

  /** Where the design value lies against the normative one. */
  public enum Side implements Choice {
    LOWER,
    UPPER,
    /** γ_g = 1. */
    NONE;

    int sign() {
      return this == LOWER ? -1 : 1;
    }
  }

  /** The law that the values are taken to follow. */
  public enum Distribution implements Choice {
    NORMAL,
    LOGNORMAL
  }

  /** The kind of characteristic, which sets the greatest coefficient of variation. */
  public enum Property implements Choice {
    PHYSICAL,
    MECHANICAL,
    /** An index that may be near zero, so that its coefficient of variation says nothing. */
    OTHER
  }

  /** The two ways to c and tg φ. */
  public enum Way implements Choice {
    BY_TESTS,
    ALL_POINTS
  }

  public static final TextField LABEL = TERMS.words("label");
  public static final NumberField DEPTH = TERMS.number("depth", "z", METRE).notNegative();
  public static final ChoiceField<YesNo> EXCLUDE = TERMS.yesNo("exclude");

  public static final NumberField NORMAL_STRESS =
      TERMS.number("normal_stress", "σ", MPA).notNegative().usual();
  public static final NumberField SHEAR_STRESS =
      TERMS.number("shear_stress", "τ", MPA).notNegative().usual();
  public static final NumberField MINOR_STRESS = TERMS.number("minor_stress", "σ_3", MPA);
  public static final NumberField MAJOR_STRESS =
      TERMS.number("major_stress", "σ_1", MPA).notNegative();
  public static final NumberField TANGENT = TERMS.pureNumber("tan_phi", "tg φ");
  public static final NumberField COHESION = TERMS.number("c", "c", MPA);
  public static final Table STRENGTHS =
      TERMS.table(
          "strengths",
          LABEL.usual(),
          DEPTH,
          NORMAL_STRESS,
          SHEAR_STRESS,
          MINOR_STRESS,
          MAJOR_STRESS,
          TANGENT,
          COHESION,
          EXCLUDE);

  static final Condition OF_STRENGTH = sheet -> !sheet.rows(STRENGTHS).isEmpty();

  public static final TextField QUANTITY = TERMS.words("quantity").usual();
  public static final ChoiceField<Side> SIDE =
      TERMS.choice("design_side", Side.class).byDefault(Side.LOWER).usual();
  public static final ChoiceField<Criterion> CRITERION =
      TERMS.choice("criterion", Criterion.class).byDefault(Criterion.AMENDED);
  public static final ChoiceField<Distribution> DISTRIBUTION =
      TERMS
          .choice("distribution", Distribution.class)
          .byDefault(Distribution.NORMAL)
          .when(OF_STRENGTH.negate());
  public static final ChoiceField<Property> PROPERTY =
      TERMS.choice("property", Property.class).when(OF_STRENGTH.negate()).usual();
  public static final ChoiceField<Way> WAY =
      TERMS.choice("way", Way.class).byDefault(Way.BY_TESTS).when(OF_STRENGTH);
  public static final NumberField RANGE_FROM =
      TERMS.number("stress_from", "σ_min", MPA).notNegative().when(WAY.is(Way.ALL_POINTS));
  public static final NumberField RANGE_TO =
      TERMS.number("stress_to", "σ_max", MPA).positive().when(WAY.is(Way.ALL_POINTS));

  /** The standard's text was not at hand, so the rules are numbered by us. */
  static final Rule ENOUGH = TERMS.rule("R1");

  static final Rule UNIFORM =
      TERMS.rule("R2").when(WAY.is(Way.ALL_POINTS).and(OF_STRENGTH).negate());

  private StatisticsInputs() {}
}
