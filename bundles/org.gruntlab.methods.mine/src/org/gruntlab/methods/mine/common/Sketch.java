package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Text;

/** Drawings to scale, in metres. */
public final class Sketch {
  private Sketch() {}

  public static Plot.Builder of(String key, Text title) {
    return Plot.of(key, title, axis("sketch.across"), axis("sketch.up")).toScale();
  }

  public static Point at(double x, double y) {
    return new Point(x, y, Optional.empty());
  }

  /** An ellipse about the origin. */
  public static List<Point> ellipse(double across, double up) {
    return Curves.sample(0, 2 * Math.PI, t -> at(across * Math.cos(t), up * Math.sin(t)));
  }

  /** The upper half of an ellipse whose centre is at this level, from right to left. */
  public static List<Point> vault(double across, double up, double level) {
    return Curves.sample(0, Math.PI, t -> at(across * Math.cos(t), level + up * Math.sin(t)));
  }

  public static List<Point> box(double left, double right, double bottom, double top) {
    return List.of(at(right, bottom), at(right, top), at(left, top), at(left, bottom));
  }

  private static Axis axis(String caption) {
    return Axis.of(Source.TERMS.text(caption), "", METRE).fitted();
  }
}
