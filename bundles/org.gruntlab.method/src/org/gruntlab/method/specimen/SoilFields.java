package org.gruntlab.method.specimen;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;

/**
 * What is known of the soil before the test (GOST 12248-2010, 4.4). An empty field takes its value
 * from the sample's {@code physical} test.
 */
public final class SoilFields {
  static final Terms TERMS = Terms.of(SoilFields.class);
  private static final String PHYSICAL = "physical";

  /** The kind of soil. */
  public static final ChoiceField<Soil> SOIL =
      TERMS.choice("soil", Soil.class).linkedTo(PHYSICAL, "soil").usual();

  /** The grade of a sand. */
  public static final ChoiceField<SandGrade> SAND_GRADE =
      TERMS
          .choice("sand_grade", SandGrade.class)
          .linkedTo(PHYSICAL, "sand_grade")
          .when(SOIL.is(Soil.SAND));

  /** The density class of a sand. */
  public static final ChoiceField<SandDensity> SAND_DENSITY =
      TERMS
          .choice("sand_density", SandDensity.class)
          .linkedTo(PHYSICAL, "sand_density")
          .when(SOIL.is(Soil.SAND));

  /** The soil's full name. */
  public static final TextField SOIL_NAME = TERMS.words("soil_name").linkedTo(PHYSICAL, "name");

  /** The natural water content. */
  public static final NumberField WATER_CONTENT =
      TERMS.number("water_content", "w", PERCENT).notNegative().linkedTo(PHYSICAL, "w");

  /** The bulk density. */
  public static final NumberField DENSITY = density("density", "ρ").linkedTo(PHYSICAL, "rho");

  /** The density of the solid particles. */
  public static final NumberField PARTICLE_DENSITY =
      density("particle_density", "ρ_s").linkedTo(PHYSICAL, "rho_s");

  /** The dry density. */
  public static final NumberField DRY_DENSITY =
      density("dry_density", "ρ_d").linkedTo(PHYSICAL, "rho_d");

  /** The initial void ratio. */
  public static final NumberField VOID_RATIO =
      TERMS.pureNumber("e0", "e_0").positive().linkedTo(PHYSICAL, "e");

  /** The degree of saturation. */
  public static final NumberField SATURATION =
      TERMS.number("saturation", "S_r", ONE).notNegative().linkedTo(PHYSICAL, "S_r");

  /** The liquid limit; not asked of a sand. */
  public static final NumberField LIQUID_LIMIT =
      plasticity(TERMS.number("liquid_limit", "w_L", PERCENT).positive(), "w_L");

  /** The plastic limit; not asked of a sand. */
  public static final NumberField PLASTIC_LIMIT =
      plasticity(TERMS.number("plastic_limit", "w_P", PERCENT).positive(), "w_P");

  /** The plasticity index; not asked of a sand. */
  public static final NumberField PLASTICITY_INDEX =
      plasticity(TERMS.number("plasticity_index", "I_p", PERCENT).notNegative(), "I_p");

  /** The liquidity index; not asked of a sand. */
  public static final NumberField LIQUIDITY_INDEX =
      plasticity(TERMS.pureNumber("liquidity_index", "I_L"), "I_L");

  /** The grain-size composition, in words. */
  public static final TextField GRADING = TERMS.words("grading").linkedTo(PHYSICAL, "grading");

  /** All these fields under one heading. */
  public static final Declaration.Section SECTION =
      TERMS.section(
          "soil",
          SOIL,
          SAND_GRADE,
          SAND_DENSITY,
          SOIL_NAME,
          WATER_CONTENT,
          DENSITY,
          PARTICLE_DENSITY,
          DRY_DENSITY,
          VOID_RATIO,
          SATURATION,
          LIQUID_LIMIT,
          PLASTIC_LIMIT,
          PLASTICITY_INDEX,
          LIQUIDITY_INDEX,
          GRADING);

  private SoilFields() {}

  private static NumberField density(String key, String symbol) {
    return TERMS.number(key, symbol, G_PER_CM3).between(0.01, 8);
  }

  private static NumberField plasticity(NumberField field, String result) {
    return field.linkedTo(PHYSICAL, result).when(SOIL.is(Soil.SAND).negate());
  }
}
