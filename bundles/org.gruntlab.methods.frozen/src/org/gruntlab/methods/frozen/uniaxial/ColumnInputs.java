package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.creep.CreepFields;

/** What a uniaxial test of frozen soil takes. */
final class ColumnInputs {
  static final Terms TERMS = Terms.of(ColumnInputs.class);

  /** 6.3.4, 6.3.5, 6.3.6. A sheet that names none is a creep test if it has readings. */
  enum Mode implements Choice {
    QUICK,
    CREEP,
    VISCOSITY
  }

  /** 6.3.4.2. */
  enum Fracture implements Choice {
    BRITTLE,
    PLASTIC
  }

  /** What one lateral gauge measures. The standard does not say, and it is a factor of two in ν. */
  enum Span implements Choice {
    RADIUS,
    DIAMETER
  }

  static final ChoiceField<Mode> MODE = TERMS.choice("mode", Mode.class).usual();
  static final Condition STAGED = MODE.is(Mode.QUICK).negate();
  static final Condition VISCOUS = MODE.is(Mode.VISCOSITY);
  static final Condition CREEPING = STAGED.and(VISCOUS.negate());

  static final NumberField INSTANT = TERMS.number("R_oc", "R_oc", MPA).positive().when(STAGED);
  static final NumberField STRESS_STEP =
      TERMS.number("stress_step", "Δσ", MPA).positive().when(STAGED).usual();
  static final NumberField SERVICE_LIFE =
      TERMS
          .number("service_life", "t_u", Unit.of("year"))
          .between(1.0 / 365, 10_000)
          .byDefault(50)
          .when(CREEPING);
  static final NumberField FIT_FROM = TERMS.number("fit_from", "t", HOUR).positive().when(CREEPING);
  static final NumberField FIT_TO = TERMS.number("fit_to", "t", HOUR).positive().when(CREEPING);
  static final NumberField VISCOSITY_FACTOR =
      TERMS.pureNumber("viscosity_factor", "k_η").positive().byDefault(1).when(VISCOUS);
  static final NumberField LINEAR_TO =
      TERMS.number("linear_to", "σ_B", MPA).positive().when(VISCOUS);
  static final ChoiceField<Span> SPAN = TERMS.choice("lateral_gauges", Span.class).when(STAGED);

  static final ChoiceField<YesNo> SMALL_JUSTIFIED = TERMS.yesNo("small_justified");
  static final ChoiceField<YesNo> LONG_JUSTIFIED = TERMS.yesNo("long_justified").when(CREEPING);
  static final NumberField PRESS_FORCE = TERMS.number("press_force", "", KN).positive();
  static final NumberField PRESS_STRAIN = TERMS.number("press_strain", "", ONE).between(0, 1);
  static final NumberField RATE = TERMS.number("rate", "v", Unit.of("mm/s")).positive();
  static final NumberField STEP_TIME = TERMS.number("step_time", "", SECOND).positive();
  static final NumberField LOADING_TIME =
      TERMS.number("loading_time", "", SECOND).notNegative().when(STAGED);

  static final NumberField FORCE = TERMS.number("force", "F", KN).notNegative();
  static final NumberField STRESS = TERMS.number("stress", "σ", MPA).notNegative().usual();
  static final NumberField SHORTENING = TERMS.number("shortening", "Δh", MM).usual();
  static final NumberField WIDENING = TERMS.number("widening", "Δd", MM);
  static final List<NumberField> AXIAL_GAUGES = numbered("gauge", "n", 2);
  static final List<NumberField> LATERAL_GAUGES = numbered("lateral", "m", 6);

  /** In the time of the whole test, as the creep curve shows it. */
  static final NumberField STEADY_FROM = TERMS.number("steady_from", "t", HOUR).notNegative();

  static final NumberField FAILURE_FORCE =
      TERMS.number("failure_force", "F", KN).positive().usual();
  static final ChoiceField<Fracture> FRACTURE = TERMS.choice("failure", Fracture.class).usual();
  static final List<NumberField> FINAL_DIAMETERS =
      numbered("final_diameter", "d", 3).stream().map(field -> field.positive().usual()).toList();
  static final NumberField FINAL_HEIGHT = TERMS.number("final_height", "h_k", MM).positive();
  static final NumberField FAILURE_TIME = TERMS.number("failure_time", "t", SECOND).positive();

  static final Table READINGS =
      table(
              "readings",
              List.of(
                  CreepFields.STAGE,
                  FORCE,
                  STRESS,
                  CreepFields.STAGE_TIME,
                  CreepFields.ELAPSED,
                  SHORTENING,
                  WIDENING),
              AXIAL_GAUGES,
              LATERAL_GAUGES)
          .when(STAGED);

  /** The operator's rulings on stages. */
  static final Table STAGES =
      TERMS.table("stages", CreepFields.STAGE, CreepFields.CREEP, STEADY_FROM).when(STAGED);

  /** One row for each specimen of the quick test. An empty size takes the sheet's. */
  static final Table QUICK =
      table(
          "quick",
          List.of(
              SpecimenFields.SPECIMEN,
              SpecimenFields.DIAMETER,
              SpecimenFields.HEIGHT,
              FAILURE_FORCE,
              FRACTURE),
          FINAL_DIAMETERS,
          List.of(FINAL_HEIGHT, FAILURE_TIME));

  private ColumnInputs() {}

  private static List<NumberField> numbered(String key, String symbol, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> TERMS.number(key + "_" + i, symbol + "_" + i, MM))
        .toList();
  }

  private static Table table(
      String key,
      List<? extends Field> first,
      List<? extends Field> second,
      List<? extends Field> third) {
    List<Field> last =
        List.of(
            FrozenFields.TEMPERATURE,
            SpecimenFields.READING_DATE,
            SpecimenFields.CLOCK,
            SpecimenFields.NOTE);
    return TERMS.table(
        key, Stream.of(first, second, third, last).flatMap(List::stream).toArray(Field[]::new));
  }
}
