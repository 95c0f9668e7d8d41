package org.gruntlab.methods.strength.section;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random shapes against integration round their outlines, which are drawn here anew. */
class SectionPropertyTest {
  private static final int ARC_STEPS = 3000;
  private static final double TOLERANCE = 1e-5;

  /** The cells of a shape's sizes, and its outline, anticlockwise. */
  private record Sample(String columns, String sizes, List<Point2D> outline) {}

  @ParameterizedTest
  @EnumSource(SectionInputs.Shape.class)
  void everyShapeAgreesWithIntegration(SectionInputs.Shape shape) {
    Random random = new Random(21 + shape.ordinal());
    for (int run = 0; run < 8; run++) {
      Sample sample = sample(shape, random);
      double z = random.nextDouble(-100, 100);
      double y = random.nextDouble(-100, 100);
      double turn = run == 0 ? 0 : random.nextDouble(-360, 360);
      boolean mirror = run % 2 == 1;
      AffineTransform placement = AffineTransform.getTranslateInstance(z, y);
      placement.rotate(Math.toRadians(turn));
      placement.scale(mirror ? -1 : 1, 1);
      String sheet =
          "method,section\n\nshape,%s,z [mm],y [mm],turn [deg],mirror\n%s,%s,%s,%s\n"
              .formatted(
                  sample.columns(),
                  shape.id(),
                  sample.sizes(),
                  cells(z, y, turn),
                  mirror ? "yes" : "no");
      assertAll(
          sheet,
          () ->
              compare(
                  SectionTest.BENCH.run(sheet),
                  moved(mirror ? sample.outline().reversed() : sample.outline(), placement)));
    }
  }

  /** A plate less some of its cells is the sum of the others, at any angle. */
  @Test
  void holesAndSolidsBuildTheSameSection() {
    Random random = new Random(5);
    for (int run = 0; run < 40; run++) {
      double turn = random.nextDouble(360);
      StringBuilder cut = new StringBuilder("rectangle,,90,60,," + cells(0, 0, turn));
      StringBuilder built = new StringBuilder();
      for (int cell = 0; cell < 9; cell++) {
        Point2D corner =
            AffineTransform.getRotateInstance(Math.toRadians(turn))
                .transform(new Point2D.Double(30 * (cell % 3), 20 * (cell / 3)), null);
        boolean hole = cell != run % 9 && random.nextBoolean();
        (hole ? cut : built)
            .append(
                ";rectangle,%s,30,20,,%s"
                    .formatted(hole ? "yes" : "", cells(corner.getX(), corner.getY(), turn)));
      }
      Checked byHoles = SectionTest.parts(cut.toString()).assertNoFinding(Severity.WARNING);
      Checked bySolids = SectionTest.parts(built.substring(1)).assertNoFinding(Severity.WARNING);
      for (String key : List.of("W_z", "W_y", "W_1", "W_2", "W_beam")) {
        assertEquals(
            1, byHoles.value(key, "mm3") / bySolids.value(key, "mm3"), 1e-7, key + " of " + cut);
      }
    }
  }

  private static void compare(Checked test, List<Point2D> outline) {
    double area = integral(outline, (z, y) -> 1);
    double zc = integral(outline, (z, y) -> z) / area;
    double yc = integral(outline, (z, y) -> y) / area;
    List<Point2D> central = moved(outline, AffineTransform.getTranslateInstance(-zc, -yc));
    double jz = integral(central, (z, y) -> y * y);
    double jy = integral(central, (z, y) -> z * z);
    test.assertNoFinding(Severity.WARNING)
        .assertValue("A", area, TOLERANCE * area, "mm2")
        .assertValue("z_c", zc, 1e-4, "mm")
        .assertValue("y_c", yc, 1e-4, "mm")
        .assertValue("J_zy", integral(central, (z, y) -> z * y), TOLERANCE * (jz + jy), "mm4");
    double first = test.value("alpha_1", "rad");
    assertEquals(
        0,
        integral(moved(central, AffineTransform.getRotateInstance(-first)), (z, y) -> z * y),
        TOLERANCE * (jz + jy));
    Map.of("z", 0.0, "y", Math.PI / 2, "1", first, "2", first + Math.PI / 2)
        .forEach(
            (axis, angle) -> {
              List<Point2D> seen = moved(central, AffineTransform.getRotateInstance(-angle));
              double moment = integral(seen, (z, y) -> y * y);
              double modulus =
                  moment
                      / seen.stream()
                          .mapToDouble(point -> Math.abs(point.getY()))
                          .max()
                          .orElseThrow();
              test.assertValue("J_" + axis, moment, TOLERANCE * moment, "mm4")
                  .assertValue("W_" + axis, modulus, TOLERANCE * modulus, "mm3")
                  .assertValue("i_" + axis, Math.sqrt(moment / area), 1e-3, "mm");
            });
  }

  /** Over a fan of triangles, by the midpoints of their sides: exact for a quadratic. */
  private static double integral(List<Point2D> outline, DoubleBinaryOperator f) {
    double sum = 0;
    Point2D p = outline.getLast();
    for (Point2D q : outline) {
      sum +=
          (p.getX() * q.getY() - q.getX() * p.getY())
              / 6
              * (f.applyAsDouble(p.getX() / 2, p.getY() / 2)
                  + f.applyAsDouble(q.getX() / 2, q.getY() / 2)
                  + f.applyAsDouble((p.getX() + q.getX()) / 2, (p.getY() + q.getY()) / 2));
      p = q;
    }
    return sum;
  }

  private static Sample sample(SectionInputs.Shape shape, Random random) {
    double b = random.nextDouble(10, 100);
    double h = random.nextDouble(10, 100);
    double d = random.nextDouble(-50, 150);
    double bore = b * random.nextDouble(0.1, 0.95);
    double wall = b / 1000;
    double alpha = random.nextDouble(5, 180);
    return switch (shape) {
      case RECTANGLE -> new Sample("b [mm],h [mm]", cells(b, h), corners(0, 0, b, 0, b, h, 0, h));
      case SQUARE_ON_CORNER ->
          new Sample("h [mm]", cells(2 * h), corners(h, 0, 0, h, -h, 0, 0, -h));
      case TRIANGLE ->
          new Sample("b [mm],h [mm],base_end [mm]", cells(b, h, d), corners(d - b, 0, d, 0, 0, h));
      case RIGHT_TRIANGLE -> new Sample("b [mm],h [mm]", cells(b, h), corners(0, 0, b, 0, 0, h));
      case CIRCLE -> new Sample("diameter [mm]", cells(2 * b), arc(b, 0, 360));
      case SEMICIRCLE -> new Sample("diameter [mm]", cells(2 * b), arc(b, 0, 180));
      case QUARTER_CIRCLE ->
          new Sample("radius [mm]", cells(b), joined(arc(b, 0, 90), corners(0, 0)));
      case SECTOR ->
          new Sample(
              "radius [mm],half_angle [deg]",
              cells(b, alpha),
              joined(arc(b, 90 - alpha, 90 + alpha), corners(0, 0)));
      case SEGMENT ->
          new Sample(
              "radius [mm],half_angle [deg]", cells(b, alpha), arc(b, 90 - alpha, 90 + alpha));
      case RING ->
          new Sample("radius [mm],inner_diameter [mm]", cells(b, 2 * bore), band(b, bore, 360));
      case HALF_RING -> new Sample("radius [mm],wall [mm]", cells(b, b - bore), band(b, bore, 180));
      case ELLIPSE ->
          new Sample(
              "semi_axis_z [mm],semi_axis_y [mm]",
              cells(b, h),
              moved(arc(1, 0, 360), AffineTransform.getScaleInstance(b, h)));
      case THIN_RING ->
          new Sample(
              "radius [mm],wall [mm]", cells(b, wall), band(b + wall / 2, b - wall / 2, 360));
      case THIN_HALF_RING ->
          new Sample(
              "radius [mm],wall [mm]", cells(b, wall), band(b + wall / 2, b - wall / 2, 180));
    };
  }

  private static List<Point2D> band(double outer, double inner, double degrees) {
    return joined(arc(outer, 0, degrees), arc(inner, degrees, 0));
  }

  private static List<Point2D> arc(double radius, double from, double to) {
    return IntStream.rangeClosed(0, ARC_STEPS)
        .mapToDouble(step -> Math.toRadians(from + (to - from) * step / ARC_STEPS))
        .<Point2D>mapToObj(
            angle -> new Point2D.Double(radius * Math.cos(angle), radius * Math.sin(angle)))
        .toList();
  }

  private static List<Point2D> corners(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .<Point2D>mapToObj(i -> new Point2D.Double(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  private static List<Point2D> joined(List<Point2D> first, List<Point2D> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static List<Point2D> moved(List<Point2D> points, AffineTransform transform) {
    return points.stream().map(point -> transform.transform(point, null)).toList();
  }

  private static String cells(double... numbers) {
    return DoubleStream.of(numbers).mapToObj(Double::toString).collect(Collectors.joining(","));
  }
}
