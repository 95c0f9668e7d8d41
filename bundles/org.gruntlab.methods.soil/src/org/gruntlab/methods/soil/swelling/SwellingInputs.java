package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** What a swelling test takes. */
final class SwellingInputs {
  static final Terms TERMS = Terms.of(SwellingInputs.class);

  /**
   * 5.6.4.1, 5.6.4.2. A sheet that names none may mix them: a specimen with no pressure is free.
   */
  enum Scheme implements Choice {
    FREE,
    UNDER_LOAD,
    COMPENSATION
  }

  /** How gauge readings change as the soil swells. */
  enum GaugeDirection implements Choice {
    RISING,
    FALLING
  }

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final Condition RESTRAINED = SCHEME.is(Scheme.COMPENSATION);
  static final Condition MAY_BE_FREE = SCHEME.is(Scheme.UNDER_LOAD).or(RESTRAINED).negate();
  static final Condition MAY_BE_LOADED = SCHEME.is(Scheme.FREE).or(RESTRAINED).negate();

  static final ChoiceField<GaugeDirection> DIRECTION =
      TERMS.choice("gauge_direction", GaugeDirection.class).byDefault(GaugeDirection.RISING);
  static final NumberField RING_HEIGHT =
      TERMS.number("ring_height", "", MM).positive().when(MAY_BE_FREE);
  static final NumberField CORRECTION = TERMS.number("correction", "Δ", MM).usual();
  static final NumberField DESIGN_PRESSURE =
      TERMS.number("design_pressure", "p", MPA).positive().when(MAY_BE_LOADED);
  static final NumberField PRESSURE_AT =
      TERMS.number("swelling_pressure_at", "p_sw", MPA).positive().when(MAY_BE_LOADED);

  static final NumberField RESTRAINING_PRESSURE =
      TERMS.number("restraining_pressure", "p", MPA).notNegative().when(RESTRAINED).usual();
  static final NumberField RESTRAINING_FORCE =
      TERMS.number("restraining_force", "F", KN).notNegative().when(RESTRAINED);
  static final NumberField DYNAMOMETER = Calibration.DYNAMOMETER.argument().when(RESTRAINED);

  static final NumberField SEATING_PRESSURE =
      TERMS.number("seating_pressure", "", MPA).notNegative().when(MAY_BE_FREE);
  static final ChoiceField<YesNo> ONE_MONOLITH = TERMS.yesNo("one_monolith");

  static final NumberField PRESSURE = Calibration.DEFORMATION.argument().usual();
  static final NumberField TIME = TERMS.number("time", "t", HOUR).notNegative().usual();
  static final NumberField GAUGE_1 = TERMS.number("gauge_1", "n_1", MM).usual();
  static final NumberField GAUGE_2 = TERMS.number("gauge_2", "n_2", MM).usual();
  static final NumberField RISE = TERMS.number("rise", "Δh_i", MM);
  static final NumberField SWELL = TERMS.number("swell", "ε_sw", ONE);

  static final Declaration.Section TEST =
      TERMS.section(
          "test",
          SCHEME,
          SpecimenFields.DIAMETER,
          SpecimenFields.HEIGHT,
          RING_HEIGHT,
          CORRECTION,
          DIRECTION,
          DESIGN_PRESSURE,
          PRESSURE_AT);
  static final Declaration.Section RESTRAINT =
      TERMS.section("restraint", RESTRAINING_PRESSURE, RESTRAINING_FORCE, DYNAMOMETER);
  static final Declaration.Section PROCEDURE =
      TERMS.section("procedure", SEATING_PRESSURE, SpecimenFields.LARGEST_GRAIN, ONE_MONOLITH);

  static final Table READINGS =
      TERMS
          .table(
              "readings",
              SpecimenFields.SPECIMEN,
              PRESSURE,
              TIME,
              GAUGE_1,
              GAUGE_2,
              RISE,
              SWELL,
              CORRECTION,
              SpecimenFields.READING_DATE,
              SpecimenFields.CLOCK,
              SpecimenFields.NOTE)
          .when(RESTRAINED.negate());

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS
          .table(
              "specimens",
              SpecimenFields.SPECIMEN,
              PRESSURE,
              SpecimenFields.DIAMETER,
              SpecimenFields.HEIGHT,
              RING_HEIGHT,
              CORRECTION,
              SoilFields.WATER_CONTENT,
              SoilFields.DENSITY,
              SpecimenFields.FINAL_WATER_CONTENT.usual())
          .when(RESTRAINED.negate());

  /** The settlement under load before wetting. */
  static final Table LOADING =
      TERMS.table("loading", SpecimenFields.SPECIMEN, TIME, GAUGE_1, GAUGE_2).when(MAY_BE_LOADED);

  /** Wettings of the apparatus and its filters with no soil (5.6.2.5). */
  static final Table BLANKS = TERMS.table("blanks", PRESSURE, CORRECTION).when(RESTRAINED.negate());

  private SwellingInputs() {}
}
