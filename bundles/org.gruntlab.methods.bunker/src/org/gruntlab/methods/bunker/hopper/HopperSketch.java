package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sizes;

/** Sections of the hopper and the plan of its outlet, to scale and in centimetres. */
final class HopperSketch {
  private static final Terms TERMS = BunkerInputs.TERMS;
  private static final int CIRCLE_STEPS = 48;

  private final Plot.Builder plot;
  private final HopperShape shape;
  private final double height;

  /** About a line of lettering. */
  private final double gap;

  private HopperSketch(HopperShape shape) {
    this.shape = shape;
    // With no bin to end at, the hopper is cut off a little above its outlet.
    height =
        shape
            .height()
            .map(known -> known.in(CM))
            .orElse(Math.max(2 * shape.width().in(CM), shape.length().in(CM)));
    double spread =
        top(shape.width(), shape.wallAngle())
            + (shape.outlet() == Outlet.SLOT ? top(shape.length(), shape.endWallAngle()) : 0);
    gap = Math.max(height / 12, (spread + shape.length().in(CM)) / 28);
    Axis hidden = Axis.of(Text.EMPTY, "", CM).scaled(Axis.Scale.HIDDEN);
    plot = Plot.of("sketch", TERMS.text("plot.sketch"), hidden, hidden).toScale();
  }

  static Plot of(HopperShape shape) {
    HopperSketch sketch = new HopperSketch(shape);
    boolean slot = shape.outlet() == Outlet.SLOT;
    double right =
        sketch.addSection(
            0, shape.width(), shape.wallAngle(), slot ? "sketch.across" : "sketch.section");
    if (slot) {
      right = sketch.addSection(right, shape.length(), shape.endWallAngle(), "sketch.along");
    }
    sketch.addPlan(right);
    shape.height().ifPresent(known -> sketch.addUpright(-1.5 * sketch.gap, 0, sketch.height, true));
    return sketch.plot.build();
  }

  private double top(Measured bottom, Measured angle) {
    return bottom.in(CM) + 2 * height * Math.tan(angle.in(RAD));
  }

  /** Gives the place where the next view may begin. */
  private double addSection(double left, Measured bottom, Value angle, String caption) {
    double top = top(bottom, angle) / 2;
    double half = bottom.in(CM) / 2;
    double axis = left + top;
    plot.series(
            Text.EMPTY,
            Series.Style.AREA,
            0,
            List.of(
                at(axis - half, 0),
                at(axis - top, height),
                at(axis + top, height),
                at(axis + half, 0)))
        .series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(at(axis, 0), at(axis, height)))
        .label(at(axis, -3.6 * gap), TERMS.text(caption));
    addSlope(axis + half, angle);
    addLevel(axis - half, axis + half, 0, -1.6 * gap);
    if (shape.height().isPresent()) {
      addLevel(axis - top, axis + top, height, height + gap);
    }
    return Math.max(axis + top, axis + half + 5 * gap) + 2 * gap;
  }

  private void addSlope(double foot, Value angle) {
    double slope = Math.PI / 2 - angle.in(RAD);
    double radius = 1.6 * gap;
    addLine(List.of(at(foot, 0), at(foot + 2.2 * gap, 0)));
    addLine(arc(foot, 0, radius, slope));
    plot.mark(
        at(foot + radius * Math.cos(slope / 3), radius * Math.sin(slope / 3)),
        DEG.of(Math.toDegrees(slope)).text(BunkerResults.WALL_SLOPE.rounding()));
  }

  private void addPlan(double left) {
    double length = shape.length().in(CM);
    double width = shape.width().in(CM);
    double start = left + gap;
    List<Point> outline =
        shape.outlet() == Outlet.ROUND
            ? arc(start + width / 2, width / 2, width / 2, 2 * Math.PI)
            : List.of(
                at(start, 0), at(start, width), at(start + length, width), at(start + length, 0));
    plot.series(Text.EMPTY, Series.Style.AREA, 1, outline)
        .label(at(start + length / 2, -3.6 * gap), TERMS.text("sketch.outlet"));
    addLevel(start, start + length, shape.outlet() == Outlet.ROUND ? width / 2 : 0, -1.6 * gap);
    if (shape.outlet() != Outlet.ROUND) {
      addUpright(start + length + gap, 0, width, false);
    }
    // The chart finds its extent from lines alone; this one leaves room for the lettering.
    plot.series(
        Text.EMPTY,
        Series.Style.LINE,
        Series.NEUTRAL,
        List.of(at(start + length + 2 * gap, -3 * gap)));
  }

  /** A horizontal dimension with its extension lines. */
  private void addLevel(double from, double to, double body, double level) {
    double past = level + Math.signum(level - body) * gap / 4;
    addLine(List.of(at(from, body), at(from, past)));
    addLine(List.of(at(to, body), at(to, past)));
    addLine(List.of(at(from, level), at(to, level)));
    Text size = Sizes.WHOLE_CM.text(to - from);
    Text words = shape.outlet() == Outlet.ROUND ? Text.of("Ø").plus("", size) : size;
    if (to - from > 2 * gap) {
      plot.label(at((from + to) / 2, level), words);
    } else {
      addLine(List.of(at(to, level), at(to + 2 * gap, level)));
      plot.mark(at(to, level), words);
    }
  }

  private void addUpright(double x, double from, double to, boolean letteredLeft) {
    addLine(List.of(at(x, from), at(x, to)));
    DoubleStream.of(from, to)
        .forEach(y -> addLine(List.of(at(x - gap / 2, y), at(x + gap / 2, y))));
    Text words = Sizes.WHOLE_CM.text(to - from);
    if (letteredLeft) {
      plot.label(at(x - 1.3 * gap, (from + to) / 2), words);
    } else {
      plot.mark(at(x + gap / 4, (from + to) / 2 - gap / 2), words);
    }
  }

  private void addLine(List<Point> points) {
    plot.series(Text.EMPTY, Series.Style.LINE, Series.NEUTRAL, points);
  }

  private static List<Point> arc(double x, double y, double radius, double turn) {
    return IntStream.rangeClosed(0, CIRCLE_STEPS)
        .mapToDouble(step -> turn * step / CIRCLE_STEPS)
        .mapToObj(angle -> at(x + radius * Math.cos(angle), y + radius * Math.sin(angle)))
        .toList();
  }

  private static Point at(double x, double y) {
    return new Point(x, y, Optional.empty());
  }
}
