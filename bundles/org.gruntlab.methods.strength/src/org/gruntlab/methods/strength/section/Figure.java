package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;

import java.util.List;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/** One shape in its own axes. A coordinate or a product of inertia that is not set is zero. */
final class Figure {
  private final List<Value> dimensions;
  private Value area;
  private Value z;
  private Value y;
  private Value jz;
  private Value jy;
  private Value jzy;
  private List<Contour> contours = List.of();

  Figure(Row row, Value... dimensions) {
    this.dimensions = List.of(dimensions);
    Origin shape = new Origin.Reading(row.address(SectionInputs.SHAPE));
    z = new Value("z′", MM.of(0), shape);
    y = new Value("y′", MM.of(0), shape);
    jzy = new Value("J_zy", SectionInputs.MM4.of(0), shape);
  }

  Figure area(String expression, double amount) {
    area = tabled("A", expression, amount, MM2);
    return this;
  }

  Figure z(String expression, double amount) {
    z = tabled("z′", expression, amount, MM);
    return this;
  }

  Figure y(String expression, double amount) {
    y = tabled("y′", expression, amount, MM);
    return this;
  }

  Figure jz(String expression, double amount) {
    jz = tabled("J_z", expression, amount, SectionInputs.MM4);
    return this;
  }

  Figure jy(String expression, double amount) {
    jy = tabled("J_y", expression, amount, SectionInputs.MM4);
    return this;
  }

  Figure jzy(String expression, double amount) {
    jzy = tabled("J_zy", expression, amount, SectionInputs.MM4);
    return this;
  }

  Figure drawnAs(Contour... outline) {
    contours = List.of(outline);
    return this;
  }

  List<Value> dimensions() {
    return dimensions;
  }

  List<Contour> contours() {
    return contours;
  }

  Inertia inertia() {
    return new Inertia(area, z, y, jz, jy, jzy);
  }

  private Value tabled(String symbol, String expression, double amount, Unit unit) {
    return new Formula("2.1", Basis.RESTORED, symbol, expression).gives(amount, unit, dimensions);
  }
}
