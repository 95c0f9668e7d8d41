package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/**
 * The cross-section as excavated. Whatever its shape, it is computed as an ellipse.
 *
 * @param aspect the vertical semi-axis over the horizontal one
 */
record Opening(Shape shape, Value halfSpan, Value aspect) {
  private static final Terms TERMS = MineClass.TERMS;

  static final ChoiceField<Shape> SHAPE =
      TERMS.choice("shape", Shape.class).byDefault(Shape.CIRCLE).usual();
  private static final Condition ROUND = SHAPE.is(Shape.CIRCLE);
  static final NumberField RADIUS =
      TERMS.number("radius", "R_0", METRE).positive().usual().when(ROUND);
  static final NumberField HALF_SPAN =
      TERMS.number("half_span", "a", METRE).positive().usual().when(ROUND.negate());
  static final NumberField HEIGHT =
      TERMS.number("height", "h", METRE).positive().usual().when(ROUND.negate());

  private static final Formula CIRCULAR =
      new Formula("(41)", Basis.READ, "C_0", TERMS.text("formula.circle"));
  private static final Formula ASPECT = new Formula("(41)", Basis.READ, "C_0", "h/(2·a)");
  private static final Formula EQUAL_AREA = new Formula("(123)", Basis.RULING, "R_0", "a·√C_0");

  enum Shape implements Choice {
    CIRCLE,
    ELLIPSE,
    ARCHED,
    RECTANGLE
  }

  static Opening read(Sheet sheet, OutcomeBuilder out) {
    Shape shape = sheet.get(SHAPE);
    if (shape == Shape.CIRCLE) {
      return new Opening(shape, sheet.get(RADIUS), CIRCULAR.gives(1, ONE));
    }
    if (shape != Shape.ELLIPSE) {
      out.add(Finding.info("(41)", TERMS.text("as-ellipse")).at(Address.of(SHAPE)));
    }
    Value halfSpan = sheet.get(HALF_SPAN);
    Value height = sheet.get(HEIGHT);
    return new Opening(
        shape,
        halfSpan,
        ASPECT.gives(height.in(METRE) / (2 * halfSpan.in(METRE)), ONE, height, halfSpan));
  }

  /** Of the circle that has the ellipse's area. */
  Value radius() {
    return shape == Shape.CIRCLE
        ? halfSpan
        : EQUAL_AREA.gives(halfSpan.in(METRE) * Math.sqrt(aspect.in(ONE)), METRE, halfSpan, aspect);
  }
}
