package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.loess.common.Recommendations;

/** What a sounding takes. */
final class SoundingInputs {
  static final Terms TERMS = Terms.of(SoundingInputs.class);

  static final Unit KGF = Unit.of("kgf");
  static final Unit KGF_PER_CM2 = Unit.of("kgf/cm2");

  /** A sounding made for a calibration gives K alone, as there is no coefficient yet. */
  enum Purpose implements Choice {
    SURVEY,
    CALIBRATION
  }

  /** Whose coefficient is used: the user's, or that of appendix 3. */
  enum Region implements Choice {
    OWN,
    MIDDLE_DNIEPER
  }

  /** The moisture at which a push is made. */
  enum State implements Choice {
    NATURAL,
    SATURATED
  }

  /** The stage of design, which sets the spacing of blocks (1.2). */
  enum Stage implements Choice {
    BRIEF,
    WORKING
  }

  static final ChoiceField<Purpose> PURPOSE =
      TERMS.choice("purpose", Purpose.class).byDefault(Purpose.SURVEY);
  static final Condition SURVEY = PURPOSE.is(Purpose.CALIBRATION).negate();
  static final ChoiceField<Region> REGION =
      TERMS.choice("region", Region.class).byDefault(Region.OWN).when(SURVEY).usual();
  private static final Condition OWN_LINE = SURVEY.and(REGION.is(Region.MIDDLE_DNIEPER).negate());
  static final NumberField COEFFICIENT = calibrated(Recommendations.COEFFICIENT).usual();
  static final NumberField LEAST_REDUCTION = calibrated(Recommendations.LEAST_REDUCTION);
  static final NumberField MOST_REDUCTION = calibrated(Recommendations.MOST_REDUCTION);

  static final NumberField PRESSURE =
      TERMS.number("pressure", "P_i", KGF_PER_CM2).positive().when(SURVEY).usual();
  static final NumberField SLOPE = TERMS.pureNumber("C", "C").positive().when(SURVEY);
  static final NumberField THRESHOLD = TERMS.number("p0", "p_0", KGF_PER_CM2).when(SURVEY);
  static final NumberField RESULT_DEPTH = TERMS.number("result_depth", "", METRE).notNegative();

  static final NumberField WETTED_AREA =
      TERMS.number("wetted_area", "F", Unit.of("m2")).positive().usual();
  static final NumberField SOAKING_DEPTH =
      TERMS.number("soaking_depth", "h", METRE).positive().byDefault(0.25);
  static final NumberField SATURATION =
      TERMS.number("target_saturation", "G", ONE).between(0.01, 1).byDefault(0.9);

  static final NumberField DIAL_ZERO = TERMS.number("dial_zero", "", MM).notNegative().byDefault(1);
  static final NumberField DIVISION = TERMS.number("division", "", KGF).positive().byDefault(0.4);
  static final NumberField CAPACITY = TERMS.number("capacity", "", KGF).positive();

  static final NumberField PIT_WIDTH = length("pit_width", METRE);
  static final NumberField PIT_LENGTH = length("pit_length", METRE);
  static final NumberField PIT_DIAMETER = length("pit_diameter", METRE);
  static final NumberField PUSH_DEPTH = length("push_depth", CM);
  static final NumberField PUSH_SPACING = length("push_spacing", CM);
  static final NumberField BUND_HEIGHT = length("bund_height", CM);
  static final NumberField HOLLOW_DEPTH = length("hollow_depth", CM);
  static final NumberField RATE = TERMS.number("rate", "", Unit.of("cm/s")).positive();
  static final NumberField DELAY = TERMS.number("delay", "", MINUTE).notNegative();
  static final NumberField MOISTURE_SHIFT = TERMS.number("moisture_shift", "", PERCENT);

  static final ChoiceField<Stage> STAGE = TERMS.choice("design_stage", Stage.class).when(SURVEY);
  static final NumberField FOOTING_WIDTH = length("footing_width", METRE).when(SURVEY);
  static final NumberField FOOTING_DEPTH =
      TERMS.number("footing_depth", "", METRE).notNegative().when(SURVEY);
  static final NumberField COLUMN_LOAD =
      TERMS.number("column_load", "", Unit.of("tf")).positive().when(SURVEY);
  static final NumberField STRIP_LOAD =
      TERMS.number("strip_load", "", Unit.of("tf/m")).positive().when(SURVEY);

  static final NumberField DEPTH = TERMS.number("depth", "", METRE).notNegative().usual();
  static final ChoiceField<State> STATE = TERMS.choice("state", State.class).usual();
  static final NumberField CONE_AREA = TERMS.number("cone_area", "F", CM2).positive().usual();
  static final NumberField FORCE = TERMS.number("force", "R", KGF).positive().usual();
  static final NumberField DIAL = Calibration.DYNAMOMETER.argument();
  static final NumberField CONTROL = Recommendations.blockCollapse(TERMS, "control").usual();

  static final Table PUSHES = TERMS.table("pushes", DEPTH, STATE, CONE_AREA, FORCE, DIAL);

  /** What differs from horizon to horizon; an empty cell takes the sheet's field. */
  static final Table HORIZONS =
      TERMS.table(
          "horizons",
          DEPTH,
          SpecimenFields.READING_DATE,
          SoilFields.SOIL_NAME.usual(),
          SoilFields.PLASTICITY_INDEX.usual(),
          SoilFields.WATER_CONTENT,
          SoilFields.DENSITY,
          SoilFields.DRY_DENSITY,
          SoilFields.PARTICLE_DENSITY,
          WETTED_AREA,
          PRESSURE,
          SLOPE,
          THRESHOLD,
          DELAY,
          MOISTURE_SHIFT,
          CONTROL);

  private SoundingInputs() {}

  private static NumberField calibrated(Output.Numeric result) {
    return TERMS
        .pureNumber(result.key(), result.symbol())
        .positive()
        .linkedTo(Recommendations.CALIBRATION, result.key())
        .when(OWN_LINE);
  }

  private static NumberField length(String key, Unit unit) {
    return TERMS.number(key, "", unit).positive();
  }
}
