package org.gruntlab.methods.frozen.creep;

import static org.gruntlab.method.unit.Units.HOUR;

import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionFields;

/** The inputs that {@link StageReader} and {@link Travel} understand. */
public final class CreepFields {
  static final Terms TERMS = Terms.of(CreepFields.class);

  /** A field of the sheet: how the gauges move as the deformation grows. */
  public static final ChoiceField<CompressionFields.Direction> DIRECTION =
      TERMS.choice("direction", CompressionFields.Direction.class);

  public static final TextField STAGE = TERMS.words("stage").usual();
  public static final NumberField STAGE_TIME =
      TERMS.number("stage_time", "t", HOUR).notNegative().usual();

  /** An alternative to {@link #STAGE_TIME}. */
  public static final NumberField ELAPSED = TERMS.number("elapsed", "t", HOUR).notNegative();

  /** A column of the table of stages: the operator's ruling on one. */
  public static final ChoiceField<Creep> CREEP = TERMS.choice("creep", Creep.class).usual();

  /** Columns of derived tables. */
  public static final Output.Verbal STAGE_LABEL = TERMS.verbal("stage");

  public static final Output.Numeric DURATION =
      TERMS.output("duration", "t", HOUR, Rounding.upTo(4));
  public static final Output.Numeric TIME_IN_STAGE =
      TERMS.output("stage_time", "t", HOUR, Rounding.decimals(3));
  public static final Output.Verbal KIND = TERMS.verbal("creep");

  private CreepFields() {}
}
