package org.gruntlab.methods.strength.section;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.strength.common.Noise;

/** Table 2.1: the area, the centroid and the central moments of each shape. */
final class ShapeTable {
  private static final Formula RADIUS = new Formula("2.1", Basis.READ, "R", "D/2");
  private static final Formula DIAGONAL = new Formula("2.1", Basis.READ, "h", "a·√2");
  private static final Formula BORE = new Formula("2.1", Basis.READ, "k", "d/(2R)");
  private static final Formula BORE_BY_WALL = new Formula("2.1", Basis.READ, "k", "1 − δ/R");

  private final Row row;

  ShapeTable(Row row) {
    this.row = row;
  }

  Figure figure() {
    return switch (row.get(SectionInputs.SHAPE)) {
      case RECTANGLE -> rectangle(row.get(SectionInputs.WIDTH), row.get(SectionInputs.HEIGHT));
      case SQUARE_ON_CORNER -> squareOnCorner(diagonal());
      case TRIANGLE ->
          triangle(
              row.get(SectionInputs.WIDTH),
              row.get(SectionInputs.HEIGHT),
              row.get(SectionInputs.BASE_END));
      case RIGHT_TRIANGLE ->
          rightTriangle(row.get(SectionInputs.WIDTH), row.get(SectionInputs.HEIGHT));
      case CIRCLE -> circle(radius());
      case SEMICIRCLE -> semicircle(radius());
      case QUARTER_CIRCLE -> quarterCircle(radius());
      case SECTOR -> sector(radius(), row.get(SectionInputs.HALF_ANGLE).as("α", RAD));
      case SEGMENT -> segment(radius(), row.get(SectionInputs.HALF_ANGLE).as("α", RAD));
      case RING -> ring(radius());
      case HALF_RING -> halfRing(radius());
      case ELLIPSE ->
          ellipse(row.get(SectionInputs.SEMI_AXIS_Z), row.get(SectionInputs.SEMI_AXIS_Y));
      case THIN_RING -> thinRing(radius());
      case THIN_HALF_RING -> thinHalfRing(radius());
    };
  }

  Value radius() {
    if (row.has(SectionInputs.RADIUS) && !row.has(SectionInputs.DIAMETER)) {
      return row.get(SectionInputs.RADIUS);
    }
    Value diameter = row.get(SectionInputs.DIAMETER);
    return RADIUS.gives(diameter.in(MM) / 2, MM, diameter);
  }

  private Figure rectangle(Value width, Value height) {
    double b = width.in(MM);
    double h = height.in(MM);
    return new Figure(row, width, height)
        .area("b·h", b * h)
        .z("b/2", b / 2)
        .y("h/2", h / 2)
        .jz("b·h³/12", b * pow(h, 3) / 12)
        .jy("h·b³/12", h * pow(b, 3) / 12)
        .drawnAs(Contour.polygon(0, 0, b, 0, b, h, 0, h));
  }

  private Figure squareOnCorner(Value diagonal) {
    double h = diagonal.in(MM);
    return new Figure(row, diagonal)
        .area("h²/2", h * h / 2)
        .jz("h⁴/48", pow(h, 4) / 48)
        .jy("h⁴/48", pow(h, 4) / 48)
        .drawnAs(Contour.polygon(h / 2, 0, 0, h / 2, -h / 2, 0, 0, -h / 2));
  }

  private Figure triangle(Value width, Value height, Value baseEnd) {
    double b = width.in(MM);
    double h = height.in(MM);
    double d = baseEnd.in(MM);
    return new Figure(row, width, height, baseEnd)
        .area("b·h/2", b * h / 2)
        .z("(2d − b)/3", (2 * d - b) / 3)
        .y("h/3", h / 3)
        .jz("b·h³/36", b * pow(h, 3) / 36)
        .jy("b·h·(b² − b·d + d²)/36", b * h * (b * b - b * d + d * d) / 36)
        .jzy("b·h²·(b − 2d)/72", b * h * h * (b - 2 * d) / 72)
        .drawnAs(Contour.polygon(d - b, 0, d, 0, 0, h));
  }

  private Figure rightTriangle(Value width, Value height) {
    double b = width.in(MM);
    double h = height.in(MM);
    return new Figure(row, width, height)
        .area("b·h/2", b * h / 2)
        .z("b/3", b / 3)
        .y("h/3", h / 3)
        .jz("b·h³/36", b * pow(h, 3) / 36)
        .jy("h·b³/36", h * pow(b, 3) / 36)
        .jzy("−b²·h²/72", -b * b * h * h / 72)
        .drawnAs(Contour.polygon(0, 0, b, 0, 0, h));
  }

  private Figure circle(Value radius) {
    double r = radius.in(MM);
    return new Figure(row, radius)
        .area("π·R²", PI * r * r)
        .jz("π·R⁴/4", PI * pow(r, 4) / 4)
        .jy("π·R⁴/4", PI * pow(r, 4) / 4)
        .drawnAs(Contour.circle(r));
  }

  private Figure semicircle(Value radius) {
    double r = radius.in(MM);
    return new Figure(row, radius)
        .area("π·R²/2", PI * r * r / 2)
        .y("4R/(3π)", 4 * r / (3 * PI))
        .jz("R⁴·(π/8 − 8/(9π))", pow(r, 4) * (PI / 8 - 8 / (9 * PI)))
        .jy("π·R⁴/8", PI * pow(r, 4) / 8)
        .drawnAs(Contour.segment(r, PI / 2));
  }

  private Figure quarterCircle(Value radius) {
    double r = radius.in(MM);
    double moment = pow(r, 4) * (PI / 16 - 4 / (9 * PI));
    return new Figure(row, radius)
        .area("π·R²/4", PI * r * r / 4)
        .z("4R/(3π)", 4 * r / (3 * PI))
        .y("4R/(3π)", 4 * r / (3 * PI))
        .jz("R⁴·(π/16 − 4/(9π))", moment)
        .jy("R⁴·(π/16 − 4/(9π))", moment)
        .jzy("R⁴·(1/8 − 4/(9π))", pow(r, 4) * (1.0 / 8 - 4 / (9 * PI)))
        .drawnAs(Contour.sector(r, 0, PI / 2));
  }

  private Figure sector(Value radius, Value halfAngle) {
    double r = radius.in(MM);
    double a = halfAngle.in(RAD);
    return new Figure(row, radius, halfAngle)
        .area("α·R²", a * r * r)
        .y("2R·sin α/(3α)", Noise.cleared(2 * r * sin(a) / (3 * a), r))
        .jz(
            "R⁴·((2α + sin 2α)/8 − 4·sin²α/(9α))",
            pow(r, 4) * ((2 * a + sin(2 * a)) / 8 - 4 * pow(sin(a), 2) / (9 * a)))
        .jy("R⁴·(2α − sin 2α)/8", pow(r, 4) * (2 * a - sin(2 * a)) / 8)
        .drawnAs(Contour.sector(r, PI / 2 - a, 2 * a));
  }

  private Figure segment(Value radius, Value halfAngle) {
    double r = radius.in(MM);
    double a = halfAngle.in(RAD);
    double u = 2 * a - sin(2 * a);
    double t = cos(a) * pow(sin(a), 3);
    Value chordTerm =
        new Formula("2.1", Basis.RESTORED, "u", "2α − sin 2α").gives(u, ONE, halfAngle);
    return new Figure(row, radius, halfAngle, chordTerm)
        .area("R²·u/2", r * r * u / 2)
        .y("4R·sin³α/(3u)", Noise.cleared(4 * r * pow(sin(a), 3) / (3 * u), r))
        .jz(
            "R⁴·((u + 4·cos α·sin³α)/8 − 8·(sin³α)²/(9u))",
            pow(r, 4) * ((u + 4 * t) / 8 - 8 * pow(sin(a), 6) / (9 * u)))
        .jy("R⁴·(u − 4·cos α·sin³α/3)/8", pow(r, 4) * (u - 4 * t / 3) / 8)
        .drawnAs(Contour.segment(r, a));
  }

  private Figure ring(Value radius) {
    Value bore = bore(radius);
    double r = radius.in(MM);
    double k = bore.in(ONE);
    double moment = PI * pow(r, 4) * (1 - pow(k, 4)) / 4;
    return new Figure(row, radius, bore)
        .area("π·R²·(1 − k²)", PI * r * r * (1 - k * k))
        .jz("π·R⁴·(1 − k⁴)/4", moment)
        .jy("π·R⁴·(1 − k⁴)/4", moment)
        .drawnAs(Contour.circle(r), Contour.circle(k * r).inverted());
  }

  private Figure halfRing(Value radius) {
    Value bore = bore(radius);
    double r = radius.in(MM);
    double k = bore.in(ONE);
    return new Figure(row, radius, bore)
        .area("π·R²·(1 − k²)/2", PI * r * r * (1 - k * k) / 2)
        .y("4R·(1 + k + k²)/(3π·(1 + k))", 4 * r * (1 + k + k * k) / (3 * PI * (1 + k)))
        .jz(
            "R⁴·(π·(1 − k⁴)/8 − 8·(1 − k³)²/(9π·(1 − k²)))",
            pow(r, 4)
                * (PI * (1 - pow(k, 4)) / 8 - 8 * pow(1 - pow(k, 3), 2) / (9 * PI * (1 - k * k))))
        .jy("π·R⁴·(1 − k⁴)/8", PI * pow(r, 4) * (1 - pow(k, 4)) / 8)
        .drawnAs(Contour.halfRing(r, k * r));
  }

  private Figure ellipse(Value alongZ, Value alongY) {
    double a = alongZ.in(MM);
    double b = alongY.in(MM);
    return new Figure(row, alongZ, alongY)
        .area("π·a·b", PI * a * b)
        .jz("π·a·b³/4", PI * a * pow(b, 3) / 4)
        .jy("π·a³·b/4", PI * pow(a, 3) * b / 4)
        .drawnAs(Contour.ellipse(a, b));
  }

  private Figure thinRing(Value radius) {
    Value wall = wallUnder(MM.of(2 * radius.in(MM)));
    double r = radius.in(MM);
    double t = wall.in(MM);
    return new Figure(row, radius, wall)
        .area("2π·R·δ", 2 * PI * r * t)
        .jz("π·R³·δ", PI * pow(r, 3) * t)
        .jy("π·R³·δ", PI * pow(r, 3) * t)
        .drawnAs(Contour.circle(r + t / 2), Contour.circle(r - t / 2).inverted());
  }

  /** The handbook misprints π² + 8 in J_z. */
  private Figure thinHalfRing(Value radius) {
    Value wall = wallUnder(MM.of(2 * radius.in(MM)));
    double r = radius.in(MM);
    double t = wall.in(MM);
    return new Figure(row, radius, wall)
        .area("π·R·δ", PI * r * t)
        .y("2R/π", 2 * r / PI)
        .jz("R³·δ·(π² − 8)/(2π)", pow(r, 3) * t * (PI * PI - 8) / (2 * PI))
        .jy("π·R³·δ/2", PI * pow(r, 3) * t / 2)
        .drawnAs(Contour.halfRing(r + t / 2, r - t / 2));
  }

  private Value diagonal() {
    if (row.has(SectionInputs.SIDE)) {
      Value side = row.get(SectionInputs.SIDE);
      return DIAGONAL.gives(side.in(MM) * Math.sqrt(2), MM, side);
    }
    return row.get(SectionInputs.HEIGHT);
  }

  private Value bore(Value radius) {
    if (row.has(SectionInputs.WALL) && !row.has(SectionInputs.INNER_DIAMETER)) {
      Value wall = wallUnder(radius);
      return BORE_BY_WALL.gives(1 - wall.in(MM) / radius.in(MM), ONE, wall, radius);
    }
    Value inner = under(SectionInputs.INNER_DIAMETER, MM.of(2 * radius.in(MM)));
    return BORE.gives(inner.in(MM) / (2 * radius.in(MM)), ONE, inner, radius);
  }

  private Value wallUnder(Measured limit) {
    return under(SectionInputs.WALL, limit);
  }

  private Value under(NumberField field, Measured limit) {
    Value value = row.get(field);
    if (value.atLeast(limit)) {
      throw new Refusal(
          "2.1", SectionInputs.TERMS.text("no-ring", field, value, limit), row.address(field));
    }
    return value;
  }
}
