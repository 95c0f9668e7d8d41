package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.strength.common.UnusedInputs;

/**
 * A shape in its place. It is mirrored, then turned, then moved.
 *
 * @param inertia positive for a hole too
 */
record Part(Row row, boolean hole, Inertia inertia, List<Contour> contours) implements Printable {
  /** Up to this ratio of wall to mean diameter the thin forms err by 0.6 % at most. */
  private static final Quantity THIN = ONE.of(0.05);

  static Part read(Row row, OutcomeBuilder out) {
    ShapeTable table = new ShapeTable(row);
    Figure figure = table.figure();
    UnusedInputs.report(row, SectionInputs.DIMENSIONS, figure.dimensions(), out);
    if (SectionInputs.isThin(row)) {
      Quantity ratio = ONE.of(row.get(SectionInputs.WALL).in(MM) / (2 * table.radius().in(MM)));
      out.check(
          SectionInputs.THIN_WALL,
          ratio.atMost(THIN),
          row.address(SectionInputs.WALL),
          () -> SectionInputs.TERMS.text("thick-wall", ratio, THIN));
    }
    boolean hole = row.is(SectionInputs.HOLE, YesNo.YES);
    boolean mirror = row.is(SectionInputs.MIRROR, YesNo.YES);
    Value turn = row.get(SectionInputs.TURN);
    Value z = row.get(SectionInputs.Z);
    Value y = row.get(SectionInputs.Y);
    Inertia mirrored = mirror ? figure.inertia().mirrored() : figure.inertia();
    Inertia turned = turn.in(DEG) == 0 ? mirrored : mirrored.turned(turn);
    UnaryOperator<Vector> linear =
        point -> new Vector(mirror ? -point.z() : point.z(), point.y()).turned(turn.in(RAD));
    return new Part(
        row,
        hole,
        turned.placed(row.address().row() + 1, z, y),
        figure.contours().stream()
            .map(contour -> contour.mapped(linear, new Vector(z.in(MM), y.in(MM))))
            .map(contour -> hole ? contour.inverted() : contour)
            .toList());
  }

  /** The number of its row. */
  int number() {
    return row.address().row() + 1;
  }

  int sign() {
    return hole ? -1 : 1;
  }

  /** Its area in mm², negative for a hole. */
  double signedArea() {
    return sign() * inertia.area().in(MM2);
  }

  @Override
  public Text text() {
    return SectionInputs.TERMS.text(
        "part", Text.of(number()), SectionInputs.SHAPE.captionOf(row.get(SectionInputs.SHAPE)));
  }
}
