package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.specimen.SpecimenFields;

/** The inputs that {@link CompressionReader} understands. */
public final class CompressionFields {
  static final Terms TERMS = Terms.of(CompressionFields.class);

  /** How gauges, settlements and strains change as the soil compresses. */
  public enum Direction implements Choice {
    RISING,
    FALLING
  }

  /** A field of the sheet; every method that uses the reader declares it. */
  public static final ChoiceField<Direction> DIRECTION = TERMS.choice("direction", Direction.class);

  /** A column, and a field of the sheet that stands in for it. */
  public static final NumberField TEMPERATURE =
      TERMS.number("temperature", "T", CELSIUS).between(-60, 100);

  public static final NumberField STAGE = TERMS.pureNumber("stage", "").between(0, 1e6);
  public static final NumberField PRESSURE = Calibration.DEFORMATION.argument().usual();

  /** Since the step's load went on. */
  public static final NumberField TIME = TERMS.number("time", "t", MINUTE).notNegative().usual();

  /** Since the test began; an alternative to {@link #TIME}. */
  public static final NumberField ELAPSED = TERMS.number("elapsed", "t", HOUR).notNegative();

  public static final NumberField GAUGE_1 = TERMS.number("gauge_1", "n_1", MM).usual();
  public static final NumberField GAUGE_2 = TERMS.number("gauge_2", "n_2", MM).usual();

  /** Since the test began, and before the apparatus's correction. */
  public static final NumberField SETTLEMENT = TERMS.number("settlement", "Δh_i", MM);

  /** Takes the place of the apparatus's calibration for its step. */
  public static final NumberField CORRECTION = Calibration.DEFORMATION.response();

  /** Finished values, which are never corrected. {@link #readings} leaves them to the method. */
  public static final NumberField STRAIN = TERMS.number("strain", "ε", ONE);

  public static final NumberField VOID_RATIO = TERMS.pureNumber("void_ratio", "e").positive();
  public static final NumberField START_VOID_RATIO =
      TERMS.pureNumber("start_void_ratio", "e").positive();

  private CompressionFields() {}

  /** The table {@code readings}, with a method's own columns after the pressure. */
  public static Table readings(Field... own) {
    return readings(List.of(own), List.of());
  }

  /** The table {@code readings}, with own columns after the pressure and after the deformations. */
  public static Table readings(List<Field> conditions, List<Field> measurements) {
    return TERMS.table(
        "readings",
        Stream.<List<? extends Field>>of(
                List.of(STAGE, PRESSURE),
                conditions,
                List.of(TIME, ELAPSED, GAUGE_1, GAUGE_2, SETTLEMENT, CORRECTION),
                measurements,
                List.of(
                    TEMPERATURE,
                    SpecimenFields.READING_DATE,
                    SpecimenFields.CLOCK,
                    SpecimenFields.NOTE))
            .flatMap(List::stream)
            .toArray(Field[]::new));
  }
}
