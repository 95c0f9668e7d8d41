package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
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

/** The beam with its supports and loads. Sizes are in modules, a fixed share of the length. */
final class SchemeDrawing {
  private static final Terms TERMS = BeamInputs.TERMS;
  private static final double MODULES = 30;
  private static final int MOST_LOADS = 100;
  private static final int FORCE_PEN = 1;
  private static final int COUPLE_PEN = 3;
  private static final int DISTRIBUTED_PEN = 0;
  private static final double HALF_DEPTH = 0.12;
  private static final double FORCE_HEIGHT = 5;
  private static final double DISTRIBUTED_HEIGHT = 2.2;
  private static final double COUPLE_RADIUS = 1.3;
  private static final double SUPPORT_LABEL = -3.6;

  private final Scheme scheme;
  private final double module;
  private final Plot.Builder plot =
      Plot.of(
              "scheme",
              TERMS.text("plot.scheme"),
              Axis.of(BeamResults.X).fitted(),
              Axis.of(Text.EMPTY, "", METRE).scaled(Axis.Scale.HIDDEN))
          .toScale();

  private SchemeDrawing(Scheme scheme) {
    this.scheme = scheme;
    module = scheme.length() / MODULES;
  }

  /** Nothing where there are too many loads to tell apart. */
  static Optional<Plot> of(Scheme scheme) {
    return scheme.loads().size() > MOST_LOADS
        ? Optional.empty()
        : Optional.of(new SchemeDrawing(scheme).draw());
  }

  private Plot draw() {
    for (Load load : scheme.loads()) {
      switch (load) {
        case Load.Distributed distributed -> distributed(distributed);
        case Load.Concentrated force when force.effect() == Effect.SHEAR -> force(force);
        case Load.Concentrated couple -> couple(couple);
      }
    }
    scheme.supports().forEach(this::support);
    shape(
        Series.Style.AREA,
        Series.NEUTRAL,
        0,
        0,
        -HALF_DEPTH,
        MODULES,
        -HALF_DEPTH,
        MODULES,
        HALF_DEPTH,
        0,
        HALF_DEPTH);
    scheme
        .hinges()
        .forEach(hinge -> shape(Series.Style.PICK, Series.NEUTRAL, hinge.in(METRE), 0, 0));
    return plot.build();
  }

  private void support(Support support) {
    double x = support.x();
    // A wall stands behind an end of the beam, and astride any other point.
    double wall = x == 0 ? -0.6 : x == scheme.length() ? 0 : -0.3;
    switch (support.kind()) {
      case PIN -> triangle(x, -1.5);
      case ROLLER -> triangle(x, -1.9);
      case CLAMP ->
          shape(
              Series.Style.AREA,
              Series.NEUTRAL,
              x,
              wall,
              -1.5,
              wall + 0.6,
              -1.5,
              wall + 0.6,
              1.5,
              wall,
              1.5);
      case GUIDE ->
          DoubleStream.of(wall, wall + 0.6)
              .forEach(side -> line(Series.NEUTRAL, x, side, -1.5, side, 1.5));
      case SPRING ->
          line(
              Series.NEUTRAL,
              x,
              0,
              0,
              0,
              -0.4,
              0.5,
              -0.55,
              -0.5,
              -0.85,
              0.5,
              -1.15,
              -0.5,
              -1.45,
              0,
              -1.6,
              0,
              -1.9,
              -1,
              -1.9,
              1,
              -1.9);
    }
    plot.mark(point(x, -0.6, SUPPORT_LABEL), Text.of(support.number()));
  }

  private void triangle(double x, double ground) {
    shape(Series.Style.AREA, Series.NEUTRAL, x, 0, -HALF_DEPTH, -0.7, -1.5, 0.7, -1.5);
    line(Series.NEUTRAL, x, -1.1, ground, 1.1, ground);
  }

  private void force(Load.Concentrated force) {
    double x = force.place().in(METRE);
    arrow(FORCE_PEN, x, FORCE_HEIGHT, force.size().in(KN));
    plot.mark(point(x, 0, FORCE_HEIGHT - 0.4), label(force.size()));
  }

  /** A half circle over the beam, with its arrowhead on the side that it turns to. */
  private void couple(Load.Concentrated couple) {
    double x = couple.place().in(METRE);
    double tip = Math.signum(couple.size().in(BeamInputs.KN_M)) * COUPLE_RADIUS;
    line(
        COUPLE_PEN,
        x,
        IntStream.rangeClosed(-2, 20)
            .mapToDouble(step -> Math.PI * step / 18)
            .flatMap(
                angle ->
                    DoubleStream.of(
                        COUPLE_RADIUS * Math.cos(angle), COUPLE_RADIUS * Math.sin(angle)))
            .toArray());
    shape(Series.Style.AREA, COUPLE_PEN, x, tip - 0.3, -0.3, tip + 0.2, -0.45, 0.8 * tip, -1.1);
    shape(Series.Style.POINTS, COUPLE_PEN, x, 0, 0);
    plot.mark(point(x, 0, DISTRIBUTED_HEIGHT + 1), label(couple.size()));
  }

  private void distributed(Load.Distributed load) {
    double from = load.from().in(METRE);
    double width = (load.to().in(METRE) - from) / module;
    double start = load.start().in(BeamInputs.KN_PER_M);
    double end = load.end().in(BeamInputs.KN_PER_M);
    double perHeight = Math.max(Double.MIN_NORMAL, greatestIntensity()) / DISTRIBUTED_HEIGHT;
    int steps = (int) Math.ceil(width / 1.5);
    List<Point> top = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double intensity = start + (end - start) * step / steps;
      double height = HALF_DEPTH + Math.abs(intensity) / perHeight;
      top.add(point(from, width * step / steps, height));
      arrow(DISTRIBUTED_PEN, top.getLast().x(), height, intensity);
    }
    plot.series(Text.EMPTY, Series.Style.LINE, DISTRIBUTED_PEN, top);
    plot.mark(
        point(from, 0, HALF_DEPTH + Math.max(Math.abs(start), Math.abs(end)) / perHeight),
        load.isUniform() ? label(load.start()) : label(load.start()).plus(" … ", load.end()));
  }

  private double greatestIntensity() {
    return scheme.loads().stream()
        .flatMap(load -> load.terms().stream())
        .filter(term -> term.effect() == Effect.LOAD)
        .mapToDouble(term -> Math.abs(term.jump().size()))
        .max()
        .orElse(0);
  }

  /** An upright arrow standing on the beam; it points up for a positive size. */
  private void arrow(int pen, double x, double height, double size) {
    double tip = size > 0 ? height : HALF_DEPTH;
    double barb = -Math.signum(size) * Math.min(0.6, (height - HALF_DEPTH) / 2);
    line(pen, x, 0, HALF_DEPTH, 0, height);
    line(pen, x, -barb / 3, tip + barb, 0, tip, barb / 3, tip + barb);
  }

  private void line(int pen, double x, double... offsets) {
    shape(Series.Style.LINE, pen, x, offsets);
  }

  /** Offsets are pairs, across and up from the point x of the beam. */
  private void shape(Series.Style style, int pen, double x, double... offsets) {
    plot.series(
        Text.EMPTY,
        style,
        pen,
        IntStream.range(0, offsets.length / 2)
            .mapToObj(index -> point(x, offsets[2 * index], offsets[2 * index + 1]))
            .toList());
  }

  private Point point(double x, double across, double up) {
    return plot.point(METRE.of(x + across * module), METRE.of(up * module));
  }

  private static Text label(Value size) {
    return Text.of(size.symbol()).plus(" = ", size);
  }
}
