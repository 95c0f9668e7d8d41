package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/** What a physical test takes. */
final class PhysicalInputs {
  static final Terms TERMS = Terms.of(PhysicalInputs.class);

  /** Tells gravel from rubble. */
  enum GrainShape implements Choice {
    ROUNDED,
    ANGULAR
  }

  /** Chloride includes sulfate-chloride; sulfate includes chloride-sulfate. */
  enum Salts implements Choice {
    CHLORIDE,
    SULFATE
  }

  static final NumberField WATER_CONTENT = SoilFields.WATER_CONTENT.usual();
  static final NumberField DENSITY = SoilFields.DENSITY.usual();
  static final NumberField PARTICLE_DENSITY = SoilFields.PARTICLE_DENSITY.usual();
  static final NumberField LIQUID_LIMIT = SoilFields.LIQUID_LIMIT.usual();
  static final NumberField PLASTIC_LIMIT = SoilFields.PLASTIC_LIMIT.usual();

  static final TextField CONTAINER = TERMS.words("container").usual();
  static final NumberField TARE_MASS = TERMS.number("tare_mass", "m", GRAM).notNegative().usual();
  static final NumberField WET_MASS = mass("wet_mass", "m_1");
  static final NumberField DRY_MASS = mass("dry_mass", "m_0");
  static final NumberField RING_MASS = TERMS.number("ring_mass", "m_0", GRAM).notNegative().usual();
  static final NumberField RING_AND_SOIL_MASS = mass("ring_and_soil_mass", "m_1");
  static final NumberField RING_VOLUME = TERMS.number("ring_volume", "V", CM3).positive().usual();
  static final NumberField RING_DIAMETER = TERMS.number("ring_diameter", "d", MM).positive();
  static final NumberField RING_HEIGHT = TERMS.number("ring_height", "h", MM).positive();
  static final NumberField SOIL_MASS = mass("soil_mass", "m_0");
  static final NumberField FLASK_WITH_SOIL = mass("flask_with_soil", "m_1");
  static final NumberField FLASK_WITH_LIQUID = mass("flask_with_liquid", "m_2");
  static final NumberField LIQUID_DENSITY =
      TERMS.number("liquid_density", "ρ_l", G_PER_CM3).between(0.5, 2).byDefault(1);

  static final NumberField SIEVED_MASS = TERMS.number("sieved_mass", "m", GRAM).positive();
  static final ChoiceField<YesNo> WASHED = TERMS.yesNo("washed");
  static final ChoiceField<GrainShape> GRAIN_SHAPE = TERMS.choice("grain_shape", GrainShape.class);
  static final NumberField SIZE = TERMS.number("size", "d", MM).notNegative().usual();
  static final NumberField RETAINED_MASS =
      TERMS.number("retained_mass", "m_i", GRAM).notNegative().usual();
  static final NumberField FRACTION =
      TERMS.number("fraction", "A_i", PERCENT).between(0, 100).usual();
  static final NumberField PASSING = TERMS.number("passing", "P", PERCENT).between(0, 100);

  // These are not linked to their tests: those tests link to this one, which would close a cycle.
  static final NumberField COLLAPSE_STRAIN =
      TERMS.number("collapse_strain", "ε_sl", ONE).between(-1, 1);
  static final NumberField FREE_SWELL = TERMS.number("free_swell", "ε_sw", ONE).between(-1, 3);
  static final NumberField SALINITY = TERMS.number("salinity", "D_sal", PERCENT).between(0, 100);
  static final ChoiceField<Salts> SALTS =
      TERMS.choice("salts", Salts.class).when(sheet -> sheet.has(SALINITY));
  static final NumberField SATURATED_STRENGTH =
      TERMS
          .number("saturated_strength", "R_c", MPA)
          .positive()
          .when(SoilFields.SOIL.is(Soil.SEMI_ROCK));
  static final NumberField TEMPERATURE = TERMS.number("temperature", "T", CELSIUS).between(-80, 80);
  static final NumberField FREEZING_POINT =
      TERMS
          .number("freezing_point", "T_bf", CELSIUS)
          .between(-80, 0)
          .when(sheet -> sheet.has(TEMPERATURE));
  static final NumberField VISIBLE_ICE = TERMS.number("visible_ice", "i_i", ONE).between(0, 1);

  static final Declaration.Section VALUES =
      TERMS.section(
          "values",
          WATER_CONTENT,
          DENSITY,
          PARTICLE_DENSITY,
          LIQUID_LIMIT,
          PLASTIC_LIMIT,
          SoilFields.DRY_DENSITY,
          SoilFields.PLASTICITY_INDEX,
          SoilFields.SOIL,
          SoilFields.SAND_GRADE);
  static final Declaration.Section SIEVING =
      TERMS.section("sieving", SIEVED_MASS, WASHED, GRAIN_SHAPE);
  static final Declaration.Section VARIETIES =
      TERMS.section(
          "varieties",
          COLLAPSE_STRAIN,
          FREE_SWELL,
          SALINITY,
          SALTS,
          SATURATED_STRENGTH,
          TEMPERATURE,
          FREEZING_POINT,
          VISIBLE_ICE);

  static final Table GRADING = TERMS.table("grading", SIZE, RETAINED_MASS, FRACTION, PASSING);

  private PhysicalInputs() {}

  private static NumberField mass(String key, String symbol) {
    return TERMS.number(key, symbol, GRAM).positive().usual();
  }
}
