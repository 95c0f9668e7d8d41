package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.KPA;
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
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.declare.Usage;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.SoilState;

/** What a triaxial test takes. */
final class TriaxialInputs {
  static final Terms TERMS = Terms.of(TriaxialInputs.class);
  static final Unit PERCENT_PER_MIN = Unit.of("%/min");

  /** What a drained test is run for (5.3.6.2). */
  enum Purpose implements Choice {
    STRENGTH,
    DEFORMABILITY
  }

  /** 5.3.4.2. */
  enum Loading implements Choice {
    CONSTANT_RATE,
    STEPPED
  }

  /** What is greatest at failure. The standard knows only the deviator. */
  enum Criterion implements Choice {
    DEVIATOR,
    STRESS_RATIO
  }

  /** Whose water the volume readings count. */
  enum VolumeSource implements Choice {
    DRAINAGE_LINE,
    CELL
  }

  static final ChoiceField<Scheme> SCHEME = TERMS.choice("scheme", Scheme.class).usual();
  static final Condition UU = SCHEME.is(Scheme.UU);
  static final Condition CU = SCHEME.is(Scheme.CU);
  static final Condition CD = SCHEME.is(Scheme.CD);
  static final Condition CONSOLIDATED = UU.negate();
  static final ChoiceField<Purpose> PURPOSE =
      TERMS.choice("purpose", Purpose.class).byDefault(Purpose.STRENGTH).when(CD).usual();
  static final Condition DEFORMABILITY = CD.and(PURPOSE.is(Purpose.DEFORMABILITY));
  static final Condition STRENGTH = DEFORMABILITY.negate();
  static final ChoiceField<Loading> LOADING = TERMS.choice("loading", Loading.class).usual();
  static final Condition STEPPED = LOADING.is(Loading.STEPPED);
  static final ChoiceField<YesNo> SATURATED = TERMS.yesNo("saturated");
  static final Condition UNSATURATED = SATURATED.is(YesNo.NO);
  static final ChoiceField<Drainage> DRAINAGE =
      TERMS.choice("drainage", Drainage.class).when(CONSOLIDATED).usual();
  static final NumberField STRAIN_LIMIT =
      TERMS.number("strain_limit", "ε_lim", PERCENT).between(0.1, 100).byDefault(15);
  static final ChoiceField<Criterion> CRITERION =
      TERMS.choice("failure_criterion", Criterion.class).byDefault(Criterion.DEVIATOR).when(CU);
  static final TextField REFERENCE = TERMS.words("reference_specimen").when(CONSOLIDATED);
  static final NumberField MODULUS_FROM = stress("modulus_from", "σ′_1,a").when(CD);
  static final NumberField MODULUS_TO = stress("modulus_to", "σ′_1,b").when(CD);

  static final NumberField ROD_AREA = TERMS.number("rod_area", "A_s", CM2).notNegative().usual();
  static final ChoiceField<YesNo> NET_FORCE = TERMS.yesNo("net_force");
  static final NumberField ROD_FRICTION = stress("rod_friction_pressure", "p_0");
  static final ChoiceField<VolumeSource> VOLUME_SOURCE =
      TERMS
          .choice("volume_source", VolumeSource.class)
          .byDefault(VolumeSource.DRAINAGE_LINE)
          .when(CONSOLIDATED);
  static final NumberField MEMBRANE_DIAMETER = TERMS.number("membrane_diameter", "", MM).positive();
  static final NumberField MEMBRANE_THICKNESS =
      TERMS.number("membrane_thickness", "", MM).positive();
  static final NumberField MEMBRANE_MODULUS = TERMS.number("membrane_modulus", "", KPA).positive();
  static final NumberField DRAIN_COVER =
      TERMS.number("side_drain_cover", "", PERCENT).between(0, 100).when(CONSOLIDATED);
  static final NumberField FORCE_ERROR = TERMS.number("force_error", "", KN).notNegative();
  static final NumberField PRESSURE_ERROR = TERMS.number("pressure_error", "", KPA).notNegative();
  static final NumberField CAP_ERROR = TERMS.number("cap_error", "", KPA).notNegative();
  static final NumberField DISPLACEMENT_ERROR =
      TERMS.number("displacement_error", "", MM).notNegative();
  static final NumberField VOLUME_ERROR =
      TERMS.number("volume_error", "", CM3).notNegative().when(CONSOLIDATED);

  static final NumberField RATE =
      TERMS.number("rate", "v", MM_PER_MIN).positive().when(STEPPED.negate());
  static final NumberField STRAIN_RATE =
      TERMS.number("strain_rate", "", PERCENT_PER_MIN).positive().when(STEPPED.negate());
  static final NumberField EXPECTED_STRAIN =
      TERMS
          .number("expected_strain", "ε_1f", PERCENT)
          .between(0.1, 100)
          .byDefault(10)
          .when(CONSOLIDATED);
  static final NumberField TARGET_STRESS = stress("target_stress", "σ′_1").when(DEFORMABILITY);
  static final NumberField OVERBURDEN = stress("overburden", "σ_v");
  static final NumberField K0 = TERMS.pureNumber("k0", "K_0").positive();
  static final NumberField RECONSOLIDATION_TIME =
      TERMS.number("reconsolidation_time", "", MINUTE).notNegative().when(UU);
  static final NumberField SUCTION = stress("suction", "").when(SoilFields.SOIL.is(Soil.SAND));
  static final NumberField TEMPERATURE =
      TERMS.number("temperature", "T", CELSIUS).between(0, 100).when(CONSOLIDATED);
  static final ChoiceField<YesNo> PHOTOGRAPHED = TERMS.yesNo("photographed");

  static final NumberField CELL_PRESSURE = Calibration.EXPANSION.argument().usual();
  static final NumberField BACK_PRESSURE =
      stress("back_pressure", "u_0").when(CONSOLIDATED).usual();
  static final NumberField CONSOLIDATION_PRESSURE =
      stress("consolidation_pressure", "σ′_c").when(CONSOLIDATED);
  static final NumberField CONSOLIDATION_SETTLEMENT =
      TERMS.number("consolidation_settlement", "Δh_c", MM).usual();
  static final NumberField CONSOLIDATION_VOLUME =
      TERMS.number("consolidation_volume_change", "ΔV_c", CM3).when(CONSOLIDATED).usual();
  static final NumberField FINAL_DIAMETER =
      TERMS.number("final_diameter", "d_k", MM).positive().when(CONSOLIDATED);
  static final NumberField SKEMPTON_B =
      TERMS.pureNumber("skempton_b", "B").notNegative().when(CONSOLIDATED);
  static final NumberField T50 = TERMS.number("t50", "t_50", MINUTE).positive().when(CONSOLIDATED);
  static final NumberField STRAIGHT_FROM =
      TERMS.number("straight_from", "t", MINUTE).positive().when(CONSOLIDATED);
  static final NumberField STRAIGHT_TO =
      TERMS.number("straight_to", "t", MINUTE).positive().when(CONSOLIDATED);
  static final NumberField FAILURE_AT = TERMS.number("failure_at", "ε_1", PERCENT).positive();
  static final TextField FAILURE_MODE = TERMS.words("failure_mode");

  static final NumberField TIME = TERMS.number("time", "t", MINUTE).notNegative().usual();
  static final NumberField STEP = TERMS.pureNumber("step", "").when(STEPPED);
  static final NumberField MEAN_STRESS = stress("mean_stress", "p");
  static final NumberField AXIAL_FORCE = TERMS.number("axial_force", "F", KN).usual();
  static final NumberField DYNAMOMETER = Calibration.DYNAMOMETER.argument();
  static final NumberField DEVIATOR = TERMS.number("deviator", "q", MPA);
  static final NumberField AXIAL_GAUGE = TERMS.number("axial_gauge", "n", MM);
  static final NumberField AXIAL_DISPLACEMENT =
      TERMS.number("axial_displacement", "Δh", MM).usual();
  static final NumberField AXIAL_STRAIN =
      TERMS.number("axial_strain", "ε_1", PERCENT).between(-100, 100);
  static final NumberField VOLUME_GAUGE =
      TERMS.number("volume_gauge", "n_v", CM3).when(CONSOLIDATED);
  static final NumberField VOLUME_CHANGE =
      TERMS.number("volume_change", "ΔV", CM3).when(CU.or(UU).negate()).usual();
  static final NumberField VOLUMETRIC_STRAIN =
      TERMS.number("volumetric_strain", "ε_v", PERCENT).between(-100, 100).when(CD);
  static final NumberField PORE_PRESSURE =
      TERMS.number("pore_pressure", "u", MPA).when(CD.or(UU).negate()).usual();
  static final NumberField EXCESS_PORE_PRESSURE =
      TERMS.number("excess_pore_pressure", "Δu", MPA).when(CU);
  static final NumberField STAGE_TIME =
      TERMS.number("stage_time", "t", MINUTE).notNegative().usual();

  static final Declaration.Section TEST =
      TERMS.section(
          "test",
          SCHEME,
          PURPOSE,
          LOADING,
          SATURATED,
          SoilState.SPECIAL,
          DRAINAGE,
          SpecimenFields.DIAMETER,
          SpecimenFields.HEIGHT,
          BACK_PRESSURE);
  static final Declaration.Section PROCESSING =
      TERMS.section("processing", STRAIN_LIMIT, CRITERION, REFERENCE, MODULUS_FROM, MODULUS_TO);
  static final Declaration.Section APPARATUS =
      TERMS.section(
          "apparatus",
          ROD_AREA,
          NET_FORCE,
          ROD_FRICTION,
          VOLUME_SOURCE,
          MEMBRANE_DIAMETER,
          MEMBRANE_THICKNESS,
          MEMBRANE_MODULUS,
          DRAIN_COVER,
          FORCE_ERROR,
          PRESSURE_ERROR,
          CAP_ERROR,
          DISPLACEMENT_ERROR,
          VOLUME_ERROR);
  static final Declaration.Section PROCEDURE =
      TERMS.section(
          "procedure",
          RATE,
          STRAIN_RATE,
          EXPECTED_STRAIN,
          TARGET_STRESS,
          OVERBURDEN,
          K0,
          RECONSOLIDATION_TIME,
          SUCTION,
          TEMPERATURE,
          SpecimenFields.LARGEST_GRAIN,
          PHOTOGRAPHED);

  /** Columns of the table of specimens that one value on the sheet may fill for all. */
  static final Declaration.Section COMMON =
      TERMS.section(
          "common",
          rare(CELL_PRESSURE),
          CONSOLIDATION_PRESSURE,
          rare(CONSOLIDATION_SETTLEMENT),
          rare(CONSOLIDATION_VOLUME),
          FINAL_DIAMETER,
          SKEMPTON_B,
          T50);

  static final Table READINGS =
      TERMS.table(
          "readings",
          SpecimenFields.SPECIMEN,
          TIME,
          STEP,
          rare(CELL_PRESSURE),
          MEAN_STRESS,
          rare(BACK_PRESSURE),
          AXIAL_FORCE,
          DYNAMOMETER,
          DEVIATOR,
          AXIAL_GAUGE,
          AXIAL_DISPLACEMENT,
          AXIAL_STRAIN,
          VOLUME_GAUGE,
          VOLUME_CHANGE,
          VOLUMETRIC_STRAIN,
          PORE_PRESSURE,
          EXCESS_PORE_PRESSURE,
          SpecimenFields.READING_DATE,
          SpecimenFields.CLOCK,
          SpecimenFields.NOTE);

  /** What differs between specimens. An empty cell takes the sheet's field of the same name. */
  static final Table SPECIMENS =
      TERMS.table(
          "specimens",
          SpecimenFields.SPECIMEN,
          CELL_PRESSURE,
          rare(BACK_PRESSURE),
          CONSOLIDATION_PRESSURE,
          rare(SpecimenFields.DIAMETER),
          rare(SpecimenFields.HEIGHT),
          CONSOLIDATION_SETTLEMENT,
          CONSOLIDATION_VOLUME,
          FINAL_DIAMETER,
          SKEMPTON_B,
          T50,
          RATE,
          STRAIN_RATE,
          SoilFields.WATER_CONTENT,
          SpecimenFields.FINAL_WATER_CONTENT.usual(),
          SoilFields.DENSITY,
          SoilFields.DRY_DENSITY,
          SoilFields.VOID_RATIO,
          FAILURE_MODE,
          FAILURE_AT,
          MODULUS_FROM,
          MODULUS_TO,
          STRAIGHT_FROM,
          STRAIGHT_TO);

  static final Table SATURATION =
      TERMS
          .table(
              "saturation",
              SpecimenFields.SPECIMEN,
              CELL_PRESSURE,
              BACK_PRESSURE,
              STAGE_TIME,
              PORE_PRESSURE.when(Condition.ALWAYS))
          .when(UNSATURATED.negate());

  static final Table CONSOLIDATION =
      TERMS
          .table(
              "consolidation",
              SpecimenFields.SPECIMEN,
              CELL_PRESSURE,
              STAGE_TIME,
              VOLUME_GAUGE,
              VOLUME_CHANGE.when(Condition.ALWAYS),
              AXIAL_GAUGE,
              AXIAL_DISPLACEMENT,
              SpecimenFields.READING_DATE,
              SpecimenFields.CLOCK,
              SpecimenFields.NOTE)
          .when(CONSOLIDATED);

  private static final NumberField MEMBRANE_STRAIN = AXIAL_STRAIN.notNegative().usual();
  private static final NumberField MEMBRANE_STRESS = stress("membrane_correction", "Δq_m").usual();

  /**
   * The stress that the membrane bears. It depends on the specimen, so no apparatus supplies it.
   */
  static final Calibration.Kind MEMBRANE =
      new Calibration.Kind(
          TERMS.table("membrane", MEMBRANE_STRAIN, MEMBRANE_STRESS),
          MEMBRANE_STRAIN,
          MEMBRANE_STRESS,
          true);

  private TriaxialInputs() {}

  private static NumberField stress(String key, String symbol) {
    return TERMS.number(key, symbol, MPA).notNegative();
  }

  /** The same field for its second place, which a new test does not offer. */
  private static NumberField rare(NumberField field) {
    return new NumberField(
        field.key(),
        field.caption(),
        field.symbol(),
        field.unit(),
        field.pure(),
        field.range(),
        field.fallback(),
        new Usage(field.usage().applies(), false, field.usage().link()));
  }
}
