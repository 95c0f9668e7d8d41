package org.gruntlab.report.log;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/**
 * How a soil is drawn.
 *
 * @param rgb its colour on the screen
 */
public record Hatch(int rgb, List<Family> families) {
  public static final Hatch NONE = new Hatch(0xFFFFFF, List.of());

  /** Parallel lines, as a line of an AutoCAD pattern gives them. Lengths are in millimetres. */
  record Family(
      double degrees, double x, double y, double shift, double spacing, List<Double> dashes) {}

  /** The strokes within a rectangle, in millimetres from its top left corner, downwards. */
  public List<Line2D> strokes(double widthMm, double heightMm) {
    List<Line2D> strokes = new ArrayList<>();
    for (Family family : families) {
      double cos = Math.cos(Math.toRadians(family.degrees()));
      double sin = -Math.sin(Math.toRadians(family.degrees()));
      long reach =
          (long)
              Math.ceil(
                  (widthMm + heightMm + Math.hypot(family.x(), family.y())) / family.spacing());
      for (long n = -reach; n <= reach; n++) {
        double x = family.x() + n * (family.shift() * cos + family.spacing() * sin);
        double y = -family.y() + n * (family.shift() * sin - family.spacing() * cos);
        Span inside = Span.within(x, cos, widthMm).and(Span.within(y, sin, heightMm));
        for (Span dash : inside.dashed(family.dashes())) {
          strokes.add(
              new Line2D.Double(
                  x + dash.from() * cos,
                  y + dash.from() * sin,
                  x + dash.to() * cos,
                  y + dash.to() * sin));
        }
      }
    }
    return strokes;
  }

  /** A stretch of a line, by the distance along it. */
  private record Span(double from, double to) {
    private static final double TINY = 1e-9;

    /** A dot of a pattern has no length, and is drawn this long. */
    private static final double DOT_MM = 0.2;

    static Span within(double start, double step, double size) {
      if (Math.abs(step) < TINY) {
        return start > 0 && start < size
            ? new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
            : new Span(0, 0);
      }
      return new Span(
          Math.min(-start / step, (size - start) / step),
          Math.max(-start / step, (size - start) / step));
    }

    Span and(Span other) {
      return new Span(Math.max(from, other.from), Math.min(to, other.to));
    }

    boolean isEmpty() {
      return to - from < TINY;
    }

    List<Span> dashed(List<Double> dashes) {
      if (isEmpty() || dashes.isEmpty()) {
        return isEmpty() ? List.of() : List.of(this);
      }
      double period = dashes.stream().mapToDouble(Math::abs).sum();
      List<Span> drawn = new ArrayList<>();
      double at = Math.floor(from / period) * period;
      while (at < to) {
        for (double dash : dashes) {
          Span part = and(new Span(at, at + Math.max(dash, DOT_MM)));
          if (dash >= 0 && !part.isEmpty()) {
            drawn.add(part);
          }
          at += Math.abs(dash);
        }
      }
      return drawn;
    }
  }
}
