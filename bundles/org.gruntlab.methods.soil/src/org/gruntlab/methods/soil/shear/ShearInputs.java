package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.PERCENT;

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
import org.gruntlab.methods.soil.common.SoilState;

/** What a direct shear test takes. */
public final class ShearInputs {
  static final Terms TERMS = Terms.of(ShearInputs.class);

  /** 5.1.1.2, 5.1.1.4. A sheet that names none is checked as a slow test. */
  enum Scheme implements Choice {
    SLOW,
    QUICK,
    RESIDUAL
  }

  /** 5.1.4.7. */
  enum Loading implements Choice {
    CONSTANT_RATE,
    STEPPED
  }

  /** The first shear of a specimen, or its re-shear on a prepared plane. */
  public enum Stage implements Choice {
    FIRST,
    RESIDUAL
  }

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final Condition QUICK = SCHEME.is(Scheme.QUICK);
  static final Condition SLOW = QUICK.negate();
  static final ChoiceField<Loading> LOADING = TERMS.choice("loading", Loading.class).usual();
  static final Condition STEPPED = LOADING.is(Loading.STEPPED);
  static final ChoiceField<YesNo> SATURATED = TERMS.yesNo("saturated");
  static final ChoiceField<YesNo> MOISTURE_BY_PROGRAMME = TERMS.yesNo("moisture_by_programme");
  static final NumberField STRAIN_LIMIT =
      TERMS.number("strain_limit", "γ_lim", PERCENT).between(0.1, 100).byDefault(10);

  static final NumberField SIDE = TERMS.number("side", "a", MM).positive();
  static final NumberField BOX_LENGTH = TERMS.number("box_length", "d", MM).positive();
  public static final NumberField AREA = TERMS.number("area", "A", CM2).positive();
  public static final NumberField FRICTION = Calibration.FRICTION.response().usual();
  public static final NumberField DISPLACEMENT_CORRECTION =
      TERMS.number("displacement_correction", "Δ", MM).byDefault(0);

  static final NumberField SEATING_PRESSURE =
      TERMS.number("seating_pressure", "", MPA).notNegative();
  public static final NumberField GAP = TERMS.number("gap", "", MM).notNegative();
  static final NumberField RATE =
      TERMS.number("rate", "v", MM_PER_MIN).positive().when(STEPPED.negate());
  static final NumberField SOAKING_TIME = TERMS.number("soaking_time", "", HOUR).notNegative();
  static final NumberField LAST_DAY_SWELL =
      TERMS
          .number("last_day_swell", "", MM)
          .notNegative()
          .when(SoilState.SPECIAL.is(SoilState.Special.SWELLING));
  static final NumberField HOLD_TIME =
      TERMS.number("hold_time", "", MINUTE).notNegative().when(SLOW);
  static final NumberField T100 = TERMS.number("t100", "t_100", MINUTE).positive().when(SLOW);
  static final NumberField EXPECTED_DISPLACEMENT =
      TERMS.number("expected_displacement", "l_f", MM).positive().when(SLOW);
  static final ChoiceField<YesNo> SQUEEZED = TERMS.yesNo("squeezed");
  static final ChoiceField<YesNo> SLIPPED = TERMS.yesNo("slipped");
  static final NumberField PEAK_AT = TERMS.number("peak_at", "l", MM).notNegative();
  static final NumberField RESIDUAL_AT = TERMS.number("residual_at", "l", MM).notNegative();

  static final ChoiceField<Stage> STAGE = TERMS.choice("stage", Stage.class);
  public static final NumberField NORMAL_FORCE =
      TERMS.number("normal_force", "F", KN).notNegative();
  public static final NumberField NORMAL_STRESS = Calibration.FRICTION.argument().usual();
  public static final NumberField SHEAR_FORCE = TERMS.number("shear_force", "Q", KN);
  public static final NumberField SHEAR_STRESS = TERMS.number("shear_stress", "τ", MPA).usual();
  static final NumberField DYNAMOMETER = Calibration.DYNAMOMETER.argument();
  public static final NumberField DISPLACEMENT = TERMS.number("displacement", "l", MM).usual();
  static final NumberField TIME = TERMS.number("time", "t", MINUTE).notNegative();

  static final NumberField PRESSURE = Calibration.DEFORMATION.argument().usual();
  static final NumberField STEP_TIME =
      TERMS.number("stage_time", "t", MINUTE).notNegative().usual();
  static final NumberField GAUGE = TERMS.number("gauge", "n", MM).usual();
  static final NumberField SETTLEMENT = TERMS.number("settlement", "Δh", MM);

  static final Declaration.Section TEST =
      TERMS.section("test", SCHEME, LOADING, SATURATED, SoilState.SPECIAL, STRAIN_LIMIT);
  static final Declaration.Section BOX =
      TERMS.section(
          "box",
          SpecimenFields.DIAMETER,
          SIDE,
          BOX_LENGTH,
          AREA,
          SpecimenFields.HEIGHT,
          FRICTION,
          DISPLACEMENT_CORRECTION);
  static final Declaration.Section PROCEDURE =
      TERMS.section(
          "procedure",
          RATE,
          HOLD_TIME,
          T100,
          EXPECTED_DISPLACEMENT,
          SOAKING_TIME,
          LAST_DAY_SWELL,
          MOISTURE_BY_PROGRAMME,
          SEATING_PRESSURE,
          GAP,
          SpecimenFields.LARGEST_GRAIN,
          SQUEEZED);

  static final Table READINGS =
      TERMS.table(
          "readings",
          SpecimenFields.SPECIMEN,
          STAGE,
          NORMAL_FORCE,
          NORMAL_STRESS,
          SHEAR_FORCE,
          DYNAMOMETER,
          SHEAR_STRESS,
          DISPLACEMENT,
          TIME,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS.table(
          "specimens",
          SpecimenFields.SPECIMEN,
          SpecimenFields.HEIGHT,
          SoilFields.WATER_CONTENT,
          SpecimenFields.FINAL_WATER_CONTENT.usual(),
          SoilFields.DENSITY,
          SoilFields.DRY_DENSITY,
          SoilFields.PARTICLE_DENSITY,
          SoilFields.VOID_RATIO,
          RATE,
          HOLD_TIME,
          T100,
          SOAKING_TIME,
          SQUEEZED,
          SLIPPED,
          PEAK_AT,
          RESIDUAL_AT);

  static final Table CONSOLIDATION =
      TERMS
          .table(
              "consolidation",
              SpecimenFields.SPECIMEN,
              PRESSURE,
              STEP_TIME,
              GAUGE,
              SETTLEMENT,
              SpecimenFields.READING_DATE,
              SpecimenFields.CLOCK,
              SpecimenFields.NOTE)
          .when(SLOW);

  private ShearInputs() {}
}
