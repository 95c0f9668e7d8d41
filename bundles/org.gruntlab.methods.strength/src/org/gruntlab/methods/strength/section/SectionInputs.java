package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MM;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.unit.Unit;

/** What the section calculator takes. */
final class SectionInputs {
  static final Terms TERMS = Terms.of(SectionInputs.class);
  static final Unit MM3 = Unit.of("mm3");
  static final Unit MM4 = Unit.of("mm4");

  /** The shapes of table 2.1. */
  enum Shape implements Choice {
    RECTANGLE,
    SQUARE_ON_CORNER,
    TRIANGLE,
    RIGHT_TRIANGLE,
    CIRCLE,
    SEMICIRCLE,
    QUARTER_CIRCLE,
    SECTOR,
    SEGMENT,
    RING,
    HALF_RING,
    ELLIPSE,
    THIN_RING,
    THIN_HALF_RING
  }

  static final ChoiceField<Shape> SHAPE = TERMS.choice("shape", Shape.class).usual();
  static final ChoiceField<YesNo> HOLE = TERMS.yesNo("hole").usual();
  static final NumberField WIDTH = TERMS.number("b", "b", MM).positive().usual();
  static final NumberField HEIGHT = TERMS.number("h", "h", MM).positive().usual();
  static final NumberField SIDE = TERMS.number("side", "a", MM).positive();
  static final NumberField BASE_END = TERMS.number("base_end", "d", MM);
  static final NumberField DIAMETER = TERMS.number("diameter", "D", MM).positive().usual();
  static final NumberField RADIUS = TERMS.number("radius", "R", MM).positive();
  static final NumberField INNER_DIAMETER = TERMS.number("inner_diameter", "d", MM).positive();
  static final NumberField WALL = TERMS.number("wall", "δ", MM).positive();

  /** Below 2° the terms of a segment's J_z cancel and leave too few digits. */
  static final NumberField HALF_ANGLE = TERMS.number("half_angle", "α", DEG).between(2, 180);

  static final NumberField SEMI_AXIS_Z = TERMS.number("semi_axis_z", "a", MM).positive();
  static final NumberField SEMI_AXIS_Y = TERMS.number("semi_axis_y", "b", MM).positive();
  static final NumberField Z = TERMS.number("z", "z_0", MM).byDefault(0).usual();
  static final NumberField Y = TERMS.number("y", "y_0", MM).byDefault(0).usual();
  static final NumberField TURN =
      TERMS.number("turn", "φ", DEG).between(-360, 360).byDefault(0).usual();
  static final ChoiceField<YesNo> MIRROR = TERMS.yesNo("mirror");

  static final List<NumberField> DIMENSIONS =
      List.of(
          WIDTH,
          HEIGHT,
          SIDE,
          BASE_END,
          DIAMETER,
          RADIUS,
          INNER_DIAMETER,
          WALL,
          HALF_ANGLE,
          SEMI_AXIS_Z,
          SEMI_AXIS_Y);

  static final Table PARTS =
      TERMS.table(
          "parts",
          Stream.of(List.of(SHAPE, HOLE), DIMENSIONS, List.of(Z, Y, TURN, MIRROR))
              .flatMap(List::stream)
              .toArray(Field[]::new));

  static final Rule THIN_WALL =
      TERMS.rule("2.1").when(sheet -> sheet.rows(PARTS).stream().anyMatch(SectionInputs::isThin));

  private SectionInputs() {}

  static boolean isThin(Row row) {
    return row.isReadable(SHAPE)
        && (row.is(SHAPE, Shape.THIN_RING) || row.is(SHAPE, Shape.THIN_HALF_RING));
  }
}
