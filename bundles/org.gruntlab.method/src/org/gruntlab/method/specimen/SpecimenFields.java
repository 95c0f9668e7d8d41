package org.gruntlab.method.specimen;

import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;

/** The specimen and its handling, as the title page of a journal asks for them. */
public final class SpecimenFields {
  private static final Terms TERMS = SoilFields.TERMS;

  /** The specimen's diameter before the test. */
  public static final NumberField DIAMETER = TERMS.number("diameter", "d", MM).positive().usual();

  /** The specimen's height before the test. */
  public static final NumberField HEIGHT = TERMS.number("height", "h", MM).positive().usual();

  /** The size of the largest grain in it. */
  public static final NumberField LARGEST_GRAIN = TERMS.number("largest_grain", "", MM).positive();

  /** Whether it is undisturbed or remoulded. */
  public static final ChoiceField<Structure> STRUCTURE =
      TERMS.choice("soil_structure", Structure.class);

  /** Its water content after the test. */
  public static final NumberField FINAL_WATER_CONTENT =
      TERMS.number("final_water_content", "w_k", PERCENT).notNegative();

  /** Columns that every journal has. */
  public static final TextField SPECIMEN = TERMS.words("specimen").usual();

  /** A column for the day of a reading. */
  public static final TextField READING_DATE = TERMS.date("date");

  /** A column for the time of day of a reading. */
  public static final TextField CLOCK = TERMS.words("clock");

  /** A column for the operator's remark on a reading. */
  public static final TextField NOTE = TERMS.words("note");

  /** Lines of the title page that no formula uses. */
  public static final Declaration.Section TITLE_PAGE =
      TERMS.section(
          "title",
          STRUCTURE,
          TERMS.words("description"),
          TERMS.words("filtration"),
          TERMS.words("soaking"),
          TERMS.words("liquid"),
          TERMS.number("ring_mass", "", GRAM).positive(),
          TERMS.number("ring_and_soil_mass", "", GRAM).positive(),
          TERMS.number("specimen_mass", "", GRAM).positive(),
          FINAL_WATER_CONTENT);

  private SpecimenFields() {}
}
