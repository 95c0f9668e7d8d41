package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.unit.Unit;

/** What the constructions of appendix К take, besides the readings. */
public final class ConsolidationFields {
  static final Terms TERMS = Terms.of(ConsolidationFields.class);

  /** Through how many of its faces the specimen drains. */
  public enum Drainage implements Choice {
    ONE_WAY,
    TWO_WAY
  }

  /** К.1, К.10: the shape of the curve. */
  enum Scheme implements Choice {
    NATURAL,
    FILL_THREE_SEGMENTS,
    FILL_TWO_SEGMENTS
  }

  public static final ChoiceField<Drainage> DRAINAGE =
      TERMS.choice("drainage", Drainage.class).usual();

  static final ChoiceField<Scheme> SCHEME =
      TERMS.choice("scheme", Scheme.class).byDefault(Scheme.NATURAL);
  static final Condition THREE_SEGMENTS = SCHEME.is(Scheme.FILL_THREE_SEGMENTS);
  static final Condition FILL = THREE_SEGMENTS.or(SCHEME.is(Scheme.FILL_TWO_SEGMENTS));
  static final NumberField GRADIENT =
      TERMS.number("gradient", "I", Unit.of("MPa/cm")).positive().when(FILL);

  static final NumberField STRAIGHT_FROM = time("straight_from", FILL.negate());
  static final NumberField STRAIGHT_TO = time("straight_to", FILL.negate());
  static final NumberField ZERO_TIME = time("zero_time", FILL.negate());
  static final NumberField TANGENT_AT = time("tangent_at", FILL.negate());
  static final NumberField TAIL_FROM = time("tail_from", FILL.negate());
  static final NumberField FIRST_SEGMENT_TO = time("first_segment_to", FILL);
  static final NumberField SECOND_SEGMENT_TO = time("second_segment_to", THREE_SEGMENTS);

  static final TextField STEP = TERMS.words("stage");

  /** The overrides of a test with several steps: one row for each step that has any. */
  public static final Table CONSTRUCTIONS =
      TERMS.table(
          "constructions",
          STEP,
          STRAIGHT_FROM.when(Condition.ALWAYS),
          STRAIGHT_TO.when(Condition.ALWAYS),
          ZERO_TIME.when(Condition.ALWAYS),
          TANGENT_AT.when(Condition.ALWAYS),
          TAIL_FROM.when(Condition.ALWAYS));

  private ConsolidationFields() {}

  private static NumberField time(String key, Condition applies) {
    return TERMS.number(key, "t", MINUTE).positive().when(applies);
  }
}
