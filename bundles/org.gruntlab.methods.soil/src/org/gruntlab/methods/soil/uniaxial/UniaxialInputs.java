package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;

/** What a uniaxial compression test takes. */
final class UniaxialInputs {
  static final Terms TERMS = Terms.of(UniaxialInputs.class);

  /** A specimen is crushed (5.2.4.3), or loaded part of the way for its moduli (5.2.4.4). */
  enum Scheme implements Choice {
    STRENGTH,
    DEFORMABILITY
  }

  /** 5.2.1.3. */
  enum Moisture implements Choice {
    NATURAL,
    AIR_DRY,
    SATURATED
  }

  /** 5.2.4.1. */
  enum Regime implements Choice {
    CONTINUOUS,
    STEPPED
  }

  /** 5.2.5.1 and appendix В. */
  enum AreaCorrection implements Choice {
    CYLINDER,
    BARREL,
    MEASURED
  }

  static final Condition ROCK = SoilFields.SOIL.is(Soil.SEMI_ROCK);
  private static final Condition NOT_ROCK = ROCK.negate();
  private static final Condition MAY_BE_ROCK = ROCK.or(sheet -> !sheet.has(SoilFields.SOIL));

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final ChoiceField<Moisture> MOISTURE =
      TERMS
          .choice("moisture", Moisture.class)
          .byDefault(Moisture.NATURAL)
          .when(MAY_BE_ROCK)
          .usual();
  static final ChoiceField<Regime> REGIME = TERMS.choice("loading", Regime.class).when(MAY_BE_ROCK);
  static final NumberField STRAIN_LIMIT =
      TERMS.number("strain_limit", "ε_lim", PERCENT).between(0.1, 90).byDefault(15).when(NOT_ROCK);
  static final ChoiceField<AreaCorrection> AREA_CORRECTION =
      TERMS.choice("area_correction", AreaCorrection.class).when(NOT_ROCK);
  static final NumberField PEAK_AT = TERMS.number("peak_at", "ε", PERCENT).between(0, 90);
  static final ChoiceField<YesNo> FAILED = TERMS.yesNo("failed");

  static final NumberField SIDE = TERMS.number("side", "a", MM).positive().when(MAY_BE_ROCK);
  static final NumberField FINAL_DIAMETER =
      TERMS.number("final_diameter", "d_k", MM).positive().when(NOT_ROCK);
  static final NumberField GAUGE_LENGTH = TERMS.number("gauge_length", "l", MM).positive();

  static final NumberField RANGE_FROM =
      TERMS.number("range_from", "σ_a", MPA).notNegative().when(MAY_BE_ROCK);
  static final NumberField RANGE_TO =
      TERMS.number("range_to", "σ_b", MPA).positive().when(MAY_BE_ROCK);
  static final NumberField EXPECTED_STRENGTH =
      TERMS.number("expected_strength", "R_c", MPA).positive().when(MAY_BE_ROCK);
  static final NumberField STRAIN_EXPONENT =
      TERMS.pureNumber("strain_exponent", "x").between(0, 6).byDefault(3);

  static final NumberField DURATION = TERMS.number("duration", "t", MINUTE).positive();
  static final NumberField RESOLUTION = TERMS.number("resolution", "", MM).positive();
  static final ChoiceField<YesNo> FISSURED = TERMS.yesNo("fissured").when(MAY_BE_ROCK);
  static final ChoiceField<YesNo> THROUGH_CRACKS = TERMS.yesNo("through_cracks").when(MAY_BE_ROCK);

  static final NumberField FORCE = TERMS.number("axial_force", "F", KN).usual();
  static final NumberField DYNAMOMETER = Calibration.DYNAMOMETER.argument();
  static final NumberField STRESS = TERMS.number("axial_stress", "σ", MPA);
  static final NumberField TIME = TERMS.number("time", "t", MINUTE).notNegative();

  static final Declaration.Section TEST =
      TERMS.section(
          "test", SCHEME, MOISTURE, REGIME, STRAIN_LIMIT, AREA_CORRECTION, PEAK_AT, FAILED);
  static final Declaration.Section SIZE =
      TERMS.section(
          "size",
          SpecimenFields.DIAMETER,
          SIDE,
          SpecimenFields.HEIGHT,
          FINAL_DIAMETER,
          GAUGE_LENGTH);
  static final Declaration.Section MODULI =
      TERMS.section("moduli", RANGE_FROM, RANGE_TO, EXPECTED_STRENGTH, STRAIN_EXPONENT);
  static final Declaration.Section PROCEDURE =
      TERMS.section(
          "procedure",
          DURATION,
          RESOLUTION,
          SpecimenFields.LARGEST_GRAIN,
          FISSURED,
          THROUGH_CRACKS);

  static final Table READINGS =
      TERMS.table(
          "readings",
          Stream.<List<? extends Field>>of(
                  List.of(SpecimenFields.SPECIMEN, FORCE, DYNAMOMETER, STRESS),
                  Direction.AXIAL.columns(),
                  Direction.LATERAL.columns(),
                  List.of(
                      TIME, SpecimenFields.READING_DATE, SpecimenFields.CLOCK, SpecimenFields.NOTE))
              .flatMap(List::stream)
              .toArray(Field[]::new));

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS.table(
          "specimens",
          SpecimenFields.SPECIMEN,
          SCHEME,
          MOISTURE,
          REGIME,
          SpecimenFields.DIAMETER,
          SIDE,
          SpecimenFields.HEIGHT,
          FINAL_DIAMETER,
          GAUGE_LENGTH,
          SoilFields.WATER_CONTENT,
          SoilFields.DENSITY,
          DURATION,
          THROUGH_CRACKS,
          FAILED,
          PEAK_AT,
          RANGE_FROM,
          RANGE_TO);

  private UniaxialInputs() {}
}
