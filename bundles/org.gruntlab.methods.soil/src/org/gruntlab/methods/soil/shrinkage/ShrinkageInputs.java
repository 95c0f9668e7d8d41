package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.specimen.Structure;

/** What a shrinkage test takes. */
final class ShrinkageInputs {
  static final Terms TERMS = Terms.of(ShrinkageInputs.class);

  /** 5.6.4.6. Sheets name a stage by its number, in Arabic or in Roman figures. */
  enum Stage implements Choice {
    CLOSED_VESSEL,
    AIR,
    OVEN;

    @Override
    public String id() {
      return Integer.toString(ordinal() + 1);
    }
  }

  static final Condition REMOULDED = SpecimenFields.STRUCTURE.is(Structure.REMOULDED);

  static final NumberField DRY_MASS = TERMS.number("dry_mass", "g", GRAM).positive().usual();
  static final NumberField TARE_MASS = TERMS.number("tare_mass", "m_t", GRAM).notNegative();
  static final NumberField SPLIT_AT = TERMS.number("split_at", "w", PERCENT).notNegative();
  static final NumberField LIMIT_AT =
      TERMS.number("shrinkage_limit_at", "w_y", PERCENT).notNegative();
  static final ChoiceField<YesNo> CRACKED = TERMS.yesNo("cracked");
  static final NumberField VESSEL_VOLUME = TERMS.number("vessel_volume", "", LITRE).positive();
  static final NumberField REST_TIME =
      TERMS.number("rest_time", "", HOUR).notNegative().when(REMOULDED);
  static final NumberField OVEN_TEMPERATURE =
      TERMS.number("oven_temperature", "T", CELSIUS).positive();

  static final ChoiceField<Stage> STAGE = TERMS.choice("stage", Stage.class).usual();
  static final NumberField TIME = TERMS.number("time", "t", HOUR).notNegative().usual();
  static final NumberField MASS = TERMS.number("mass", "g_i", GRAM).positive().usual();
  static final List<NumberField> DIAMETERS =
      IntStream.rangeClosed(1, 3)
          .mapToObj(n -> TERMS.number("diameter_" + n, "d_" + n, MM).positive().usual())
          .toList();
  static final NumberField VOLUME = TERMS.number("volume", "V", CM3).positive();

  static final Declaration.Section TEST =
      TERMS.section(
          "test",
          SpecimenFields.SPECIMEN,
          DRY_MASS,
          TARE_MASS,
          SpecimenFields.DIAMETER,
          SpecimenFields.HEIGHT,
          SPLIT_AT,
          LIMIT_AT);
  static final Declaration.Section PROCEDURE =
      TERMS.section(
          "procedure",
          CRACKED,
          VESSEL_VOLUME,
          REST_TIME,
          OVEN_TEMPERATURE,
          SpecimenFields.LARGEST_GRAIN);

  static final Table READINGS =
      TERMS.table(
          "readings",
          STAGE,
          TIME,
          MASS,
          SoilFields.WATER_CONTENT,
          SpecimenFields.HEIGHT,
          DIAMETERS.get(0),
          DIAMETERS.get(1),
          DIAMETERS.get(2),
          SpecimenFields.DIAMETER,
          VOLUME,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);

  private ShrinkageInputs() {}
}
