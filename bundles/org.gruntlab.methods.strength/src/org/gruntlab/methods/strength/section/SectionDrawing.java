package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/** The section to scale, with its centroid and its principal axes. */
final class SectionDrawing {
  private static final Terms TERMS = SectionInputs.TERMS;

  /** How far the axes run past the material, as a share of the section's size. */
  private static final double OVERHANG = 0.1;

  private final Plot.Builder plot =
      Plot.of(
              "section",
              TERMS.text("plot.section"),
              Axis.of(TERMS.text("plot.across"), "z", MM).fitted(),
              Axis.of(TERMS.text("plot.up"), "y", MM).fitted())
          .toScale();
  private final List<Patch> patches;

  /** A contour as it is painted. */
  private record Patch(
      boolean solid, List<Vector> points, DoubleSummaryStatistics zs, DoubleSummaryStatistics ys) {
    static Patch of(Contour contour) {
      List<Vector> points = contour.points();
      return new Patch(
          contour.solid(),
          points,
          points.stream().mapToDouble(Vector::z).summaryStatistics(),
          points.stream().mapToDouble(Vector::y).summaryStatistics());
    }

    boolean surrounds(Patch other) {
      return spans(zs, other.zs) && spans(ys, other.ys) && area() > other.area();
    }

    private double area() {
      double twice = 0;
      Vector last = points.getLast();
      for (Vector point : points) {
        twice += last.z() * point.y() - point.z() * last.y();
        last = point;
      }
      return Math.abs(twice) / 2;
    }

    private static boolean spans(DoubleSummaryStatistics outer, DoubleSummaryStatistics inner) {
      return Limits.atMost(outer.getMin(), inner.getMin())
          && Limits.atLeast(outer.getMax(), inner.getMax());
    }
  }

  SectionDrawing(List<Part> parts) {
    patches = parts.stream().flatMap(part -> part.contours().stream()).map(Patch::of).toList();
    patches.stream()
        .collect(Collectors.groupingBy(this::layer, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(List::stream)
        .forEach(
            patch ->
                plot.series(
                    Text.EMPTY,
                    patch.solid() ? Series.Style.AREA : Series.Style.HOLE,
                    0,
                    points(patch.points())));
    if (parts.size() > 1) {
      plot.series(
          TERMS.text("plot.parts"),
          Series.Style.POINTS,
          Series.NEUTRAL,
          points(parts.stream().map(part -> part.inertia().centroid()).toList()));
      // Parts with one centroid share a label.
      parts.stream()
          .collect(
              Collectors.groupingBy(
                  part -> part.inertia().centroid(),
                  LinkedHashMap::new,
                  Collectors.mapping(
                      part -> Integer.toString(part.number()), Collectors.joining(", "))))
          .forEach((centroid, numbers) -> plot.mark(point(centroid), Text.of(numbers)));
    }
  }

  void addAxes(Inertia section, PrincipalAxes axes) {
    double first = axes.angle().in(RAD);
    addAxis(1, section.centroid(), Vector.at(first));
    addAxis(2, section.centroid(), Vector.at(first + Math.PI / 2));
    plot.series(
        TERMS.text("plot.centroid"), Series.Style.PICK, 1, List.of(point(section.centroid())));
  }

  Plot build() {
    return plot.build();
  }

  private void addAxis(int number, Vector centroid, Vector direction) {
    DoubleSummaryStatistics along =
        patches.stream()
            .flatMap(patch -> patch.points().stream())
            .mapToDouble(
                point ->
                    (point.z() - centroid.z()) * direction.z()
                        + (point.y() - centroid.y()) * direction.y())
            .summaryStatistics();
    double overhang = OVERHANG * (along.getMax() - along.getMin());
    Vector end = centroid.plus(direction.times(along.getMax() + overhang));
    plot.series(
        number == 1 ? TERMS.text("plot.axes") : Text.EMPTY,
        Series.Style.CONSTRUCTION,
        1,
        points(List.of(centroid.plus(direction.times(along.getMin() - overhang)), end)));
    plot.mark(point(end), TERMS.text("plot.axis", Text.of(number)));
  }

  /** Holes are painted over solids, and whatever lies inside a hole over that hole. */
  private long layer(Patch patch) {
    long depth = patches.stream().filter(other -> !other.solid() && other.surrounds(patch)).count();
    return 2 * depth + (patch.solid() ? 0 : 1);
  }

  private List<Point> points(List<Vector> vectors) {
    return vectors.stream().map(this::point).toList();
  }

  private Point point(Vector vector) {
    return plot.point(MM.of(vector.z()), MM.of(vector.y()));
  }
}
