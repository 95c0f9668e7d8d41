package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sample;

/** The charts from which a design is read, with its own point on each. */
final class DesignPlots {
  private static final Terms TERMS = BunkerInputs.TERMS;
  private static final List<Double> LEVELS =
      List.of(1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0, 4.0);

  /** A contour is lettered a third of the way along. */
  private static final int LABEL_AT = 3;

  private static final int LIMIT_STEPS = 60;
  private static final double OVERHANG = 1.5;

  private DesignPlots() {}

  static void add(Design design, Strength strength, OutcomeBuilder out) {
    if (strength.function().b().isPresent()) {
      out.add(flowFunction(design, strength));
    }
    out.add(
        switch (design) {
          case MassFlow mass -> massFlowChart(mass);
          case FunnelFlow funnel -> ratholeChart(funnel);
        });
  }

  /** Fig. 8а: the line V1/k meets the flow function at the critical strength. */
  private static Plot flowFunction(Design design, Strength strength) {
    Plot.Builder plot =
        Plot.of(
            "flow-function",
            TERMS.text("plot.critical"),
            Axis.of(BunkerResults.MAJOR_LOAD),
            Axis.of(TERMS.text("axis.strength"), "V_c", Guide.KGF));
    List<Strength.Critical> crossings =
        Stream.of(design.governing(), design.across())
            .map(Obstruction::critical)
            .distinct()
            .toList();
    double end =
        DoubleStream.concat(
                crossings.stream()
                    .mapToDouble(critical -> OVERHANG * critical.load().in(Guide.KGF)),
                strength.points().stream().mapToDouble(Sample::kgf))
            .max()
            .orElseThrow();
    plot.series(
            strength.function().text(),
            Series.Style.LINE,
            0,
            strength.function().curve(plot, Guide.KGF.of(end)))
        .series(
            Text.EMPTY,
            Series.Style.POINTS,
            0,
            strength.points().stream()
                .map(point -> plot.point(point.load(), point.value()))
                .toList());
    for (int i = 0; i < crossings.size(); i++) {
      Strength.Critical critical = crossings.get(i);
      Point crossing = plot.point(critical.load(), critical.force());
      plot.series(
              Text.of("Vc = V1/")
                  .plus(
                      "", BunkerResults.FLOW_FACTOR.rounding().text(critical.flowFactor().in(ONE))),
              Series.Style.LINE,
              i + 1,
              List.of(at(0, 0), at(1.3 * crossing.x(), 1.3 * crossing.y())))
          .mark(
              at(0, crossing.y()),
              Text.of("f′_c = ")
                  .plus("", critical.force().quantity().text(Rounding.significant(3))));
      addPick(plot, crossing, i + 1, 0);
    }
    return plot.build();
  }

  /** Fig. 7а–е, for the design's own δ. */
  private static Plot massFlowChart(MassFlow design) {
    double delta = design.angles().delta().in(DEG);
    Plot.Builder plot =
        Plot.of(
            "design-chart",
            TERMS.text(
                "plot.chart",
                design.outlet(),
                design.angles().delta().quantity().text(Rounding.decimals(1))),
            Axis.of(BunkerResults.THETA),
            Axis.of(BunkerResults.WALL_FRICTION));
    plot.series(
        TERMS.text("plot.mass-flow"), Series.Style.AREA, 2, massFlowRegion(design.outlet(), delta));
    FlowFactorContours contours = new FlowFactorContours(design.outlet(), delta);
    Text legend = TERMS.text("plot.contours");
    for (double level : LEVELS) {
      List<List<FlowFactorContours.Node>> stretches = contours.at(level);
      for (List<FlowFactorContours.Node> stretch : stretches) {
        List<Point> points =
            stretch.stream().map(node -> at(node.theta(), node.friction())).toList();
        plot.series(legend, Series.Style.LINE, 0, points);
        legend = Text.EMPTY;
        if (stretch == stretches.getFirst()) {
          plot.label(points.get(points.size() / LABEL_AT), Rounding.upTo(2).text(level));
        }
      }
    }
    Point point = plot.point(design.theta(), design.angles().friction());
    addPick(plot, point, 1, 0);
    return plot.mark(
            point,
            Text.of("  k = ")
                .plus(
                    "",
                    BunkerResults.FLOW_FACTOR
                        .rounding()
                        .text(design.governing().critical().flowFactor().in(ONE))))
        .handle(
            new Handle(
                BunkerResults.THETA.caption(), point, true, new Handle.InField(BunkerInputs.THETA)))
        .build();
  }

  private static List<Point> massFlowRegion(Outlet outlet, double delta) {
    double top = Charts.roughest(outlet, delta, 0).orElseThrow();
    List<Point> outline = new ArrayList<>(List.of(at(0, top), at(0, 0)));
    for (int step = 0; step <= LIMIT_STEPS; step++) {
      double friction = top * step / LIMIT_STEPS;
      outline.add(
          at(
              Math.clamp(Charts.limit(outlet, delta, friction), 0, Charts.flattest(outlet)),
              friction));
    }
    return outline;
  }

  /** Fig. 6б. */
  private static Plot ratholeChart(FunnelFlow design) {
    Plot.Builder plot =
        Plot.of(
            "design-chart",
            TERMS.text("plot.rathole"),
            Axis.of(BunkerResults.PHI).fitted(),
            Axis.of(BunkerResults.OUTLET_FACTOR));
    plot.series(
        Text.EMPTY,
        Series.Style.LINE,
        0,
        Charts.RATHOLE_ANGLES.stream()
            .map(phi -> at(phi, Charts.RATHOLE.yAt(phi).orElseThrow()))
            .toList());
    Point point = plot.point(design.angles().friction(), design.governing().factor());
    addPick(plot, point, 1, Charts.RATHOLE_ANGLES.getFirst());
    return plot.handle(
            new Handle(
                BunkerResults.OUTLET_FACTOR.caption(),
                point,
                false,
                new Handle.InField(BunkerInputs.OUTLET_FACTOR)))
        .build();
  }

  /** A marker with its projections on both axes. */
  private static void addPick(Plot.Builder plot, Point point, int pen, double left) {
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            pen,
            List.of(at(left, point.y()), point, at(point.x(), 0)))
        .series(Text.EMPTY, Series.Style.PICK, pen, List.of(point));
  }

  private static Point at(double x, double y) {
    return new Point(x, y, Optional.empty());
  }
}
