package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.function.Predicate;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.frozen.common.FrozenColumns;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.soil.shear.ShearInputs;

/** What a shear along the freezing surface takes. */
final class BondInputs {
  static final Terms TERMS = Terms.of(BondInputs.class);

  /** What is frozen to what. */
  enum Pair implements Choice {
    SOIL_MATERIAL,
    GROUT_MATERIAL,
    ICE_MATERIAL,
    SOIL_SOIL,
    SOIL_GROUT,
    ICE_SOIL,
    ICE_GROUT;

    boolean hasMaterial() {
      return this == SOIL_MATERIAL || this == GROUT_MATERIAL || this == ICE_MATERIAL;
    }

    boolean hasIce() {
      return this == ICE_MATERIAL || this == ICE_SOIL || this == ICE_GROUT;
    }
  }

  /** Of the foundation. */
  enum Material implements Choice {
    CONCRETE,
    METAL,
    WOOD,
    OTHER
  }

  /** The two kinds of soil that table 6.2 tells apart. */
  enum Group implements Choice {
    SAND,
    CLAYEY
  }

  /** Р.2.2. */
  enum Freezing implements Choice {
    THROUGH_MATERIAL,
    THROUGH_SOIL
  }

  static final ChoiceField<Pair> PAIR = TERMS.choice("pair", Pair.class).usual();
  private static final Condition MAY_HAVE_MATERIAL = mayBe(Pair::hasMaterial);
  private static final Condition MAY_HAVE_ICE = mayBe(Pair::hasIce);

  static final ChoiceField<Material> MATERIAL =
      TERMS.choice("material", Material.class).when(MAY_HAVE_MATERIAL).usual();
  static final ChoiceField<Group> SECOND_SOIL =
      TERMS
          .choice("second_soil", Group.class)
          .when(PAIR.is(Pair.SOIL_SOIL).or(PAIR.is(Pair.SOIL_GROUT)));
  static final NumberField NORMAL_STRESS = ShearInputs.NORMAL_STRESS.byDefault(0.1);
  static final NumberField PROGRAMME_PRESSURE =
      TERMS.number("programme_pressure", "", MPA).notNegative();

  static final NumberField FAILURE_FORCE = TERMS.number("failure_force", "Q", KN).positive();
  static final NumberField FAILURE_TIME = TERMS.number("failure_time", "", SECOND).positive();
  static final NumberField INSTANT = TERMS.number("R_af_o", "R_af,o", MPA).positive();
  static final NumberField FIRST_STRESS = TERMS.number("first_stress", "τ_1", MPA).positive();
  static final ChoiceField<YesNo> FIRST_STAGE_CREPT = TERMS.yesNo("first_stage_crept");

  static final NumberField MATERIAL_DIAMETER =
      TERMS.number("material_diameter", "", MM).positive().when(MAY_HAVE_MATERIAL);
  static final NumberField CAPACITY = TERMS.number("capacity", "", MPA).positive();
  static final TextField ROUGHNESS = TERMS.words("roughness").when(MAY_HAVE_MATERIAL);
  static final ChoiceField<Freezing> FREEZING =
      TERMS
          .choice("freezing_direction", Freezing.class)
          .byDefault(Freezing.THROUGH_MATERIAL)
          .when(MAY_HAVE_MATERIAL);
  static final NumberField ICE_LAYER =
      TERMS.number("ice_layer", "", MM).positive().when(MAY_HAVE_ICE);
  static final NumberField WATER_LAYER =
      TERMS.number("water_layer", "", MM).positive().when(MAY_HAVE_ICE);

  static final NumberField GAUGE = TERMS.number("gauge", "n", MM);

  static final Table READINGS =
      TERMS.table(
          "readings",
          SpecimenFields.SPECIMEN,
          CreepFields.STAGE,
          ShearInputs.NORMAL_FORCE,
          ShearInputs.NORMAL_STRESS,
          ShearInputs.SHEAR_FORCE.usual(),
          TERMS.number("shear_stress", "τ", MPA),
          CreepFields.STAGE_TIME,
          CreepFields.ELAPSED,
          GAUGE,
          ShearInputs.DISPLACEMENT,
          FrozenFields.TEMPERATURE,
          FrozenColumns.CONTROL_READING,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);

  /** The operator's rulings on stages. */
  static final Table STAGES =
      TERMS.table("stages", SpecimenFields.SPECIMEN, CreepFields.STAGE, CreepFields.CREEP);

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS.table(
          "specimens",
          SpecimenFields.SPECIMEN,
          ShearInputs.NORMAL_STRESS,
          PROGRAMME_PRESSURE,
          SpecimenFields.HEIGHT,
          SpecimenFields.FINAL_WATER_CONTENT.usual());

  private BondInputs() {}

  private static Condition mayBe(Predicate<Pair> test) {
    return sheet -> !sheet.isReadable(PAIR) || sheet.find(PAIR).map(test::test).orElse(true);
  }
}
