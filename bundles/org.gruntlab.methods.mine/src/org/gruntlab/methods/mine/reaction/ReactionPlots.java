package org.gruntlab.methods.mine.reaction;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Deformability;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Sketch;

/** The reaction curve, the failed zone, and the stress in a plastic zone. */
final class ReactionPlots {
  private static final Terms TERMS = MineGroundReaction.TERMS;

  private static final Formula SAMPLE = new Formula("", Basis.RULING, "U", "");

  /** With no support to look at, the curve is drawn to this share of the radius. */
  private static final double USUAL_REACH = 0.12;

  /** The curve starts at the virgin stress, which would flatten the part that matters. */
  private static final double HEADROOM = 5;

  private ReactionPlots() {}

  static Plot curve(
      ReactionCurve curve,
      Optional<ReactionCurve.State> free,
      Optional<ReactionCurve.State> loaded,
      Optional<ReactionCurve.State> resisted,
      Value early) {
    Plot.Builder plot =
        Plot.of(
            "reaction",
            TERMS.text("plot.reaction"),
            Axis.of(TERMS.text("axis.displacement"), "U", MM),
            Axis.of(JointAction.LOAD));
    List<ReactionCurve.State> states = Stream.concat(loaded.stream(), resisted.stream()).toList();
    plot.series(
        TERMS.text("series.reaction"), Series.Style.LINE, 0, stretch(plot, curve, free, states));
    loaded.ifPresent(
        state -> {
          pick(plot, state, "series.yield", 1);
          // The axis shows the yield itself only if nothing closed before the support was set.
          if (early.in(MM) == 0) {
            plot.handle(
                new Handle(
                    Deformability.YIELD.caption(),
                    point(plot, state),
                    true,
                    new Handle.InField(Deformability.YIELD)));
          }
        });
    resisted.ifPresent(
        state -> {
          pick(plot, state, "series.resistance", 2);
          plot.handle(
              new Handle(
                  JointAction.RESISTANCE.caption(),
                  point(plot, state),
                  false,
                  new Handle.InField(JointAction.RESISTANCE)));
        });
    return plot.build();
  }

  static Plot zone(Value radius, Value across, Value up) {
    return Sketch.of("zone", TERMS.text("plot.zone"))
        .series(
            TERMS.text("series.zone"),
            Series.Style.AREA,
            1,
            Sketch.ellipse(across.in(METRE), up.in(METRE)))
        .series(
            TERMS.text("series.working"),
            Series.Style.AREA,
            Series.NEUTRAL,
            Sketch.ellipse(radius.in(METRE), radius.in(METRE)))
        .build();
  }

  /** Formula (99). */
  static Plot plasticStress(Value radius, Value edge, Value pressure, Value cohesion) {
    Plot.Builder plot =
        Plot.of(
            "plastic-stress",
            TERMS.text("plot.plastic-stress"),
            Axis.of(TERMS.text("axis.distance"), "r", METRE).fitted(),
            Axis.of(TERMS.text("axis.stress"), "σ", MPA));
    double strength = 2 * cohesion.in(MPA);
    DoubleUnaryOperator radial = r -> pressure.in(MPA) + strength * Math.log(r / radius.in(METRE));
    return plot.series(
            TERMS.text("series.radial"),
            Series.Style.LINE,
            0,
            Curves.sample(
                radius.in(METRE),
                edge.in(METRE),
                r -> plot.point(METRE.of(r), MPA.of(radial.applyAsDouble(r)))))
        .series(
            TERMS.text("series.hoop"),
            Series.Style.CONSTRUCTION,
            1,
            Curves.sample(
                radius.in(METRE),
                edge.in(METRE),
                r -> plot.point(METRE.of(r), MPA.of(radial.applyAsDouble(r) + strength))))
        .build();
  }

  /** The part of the curve round the support's states. */
  private static List<Point> stretch(
      Plot.Builder plot,
      ReactionCurve curve,
      Optional<ReactionCurve.State> free,
      List<ReactionCurve.State> states) {
    double radius = curve.radius().in(MM);
    double farthest =
        states.stream().mapToDouble(state -> state.displacement().in(MM)).max().orElse(0);
    double end =
        Math.min(
            farthest > 0 ? Math.min(2 * farthest, (farthest + radius) / 2) : USUAL_REACH * radius,
            free.map(state -> state.displacement().in(MM)).orElse(radius));
    double ceiling =
        HEADROOM * states.stream().mapToDouble(state -> state.pressure().in(KPA)).max().orElse(0);
    double start =
        ceiling > 0 && ceiling < curve.ring().elasticity().vertical().in(KPA)
            ? curve
                .atPressure(SAMPLE.gives(ceiling, KPA), "")
                .map(state -> state.displacement().in(MM))
                .orElse(0.0)
            : 0;
    // Squared steps crowd the points where the curve is steep.
    return Curves.sample(
        0,
        1,
        share ->
            point(
                plot,
                curve.atDisplacement(SAMPLE.gives(start + (end - start) * share * share, MM))));
  }

  private static Point point(Plot.Builder plot, ReactionCurve.State state) {
    return plot.point(state.displacement(), state.pressure());
  }

  private static void pick(Plot.Builder plot, ReactionCurve.State state, String name, int pen) {
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            pen,
            List.of(
                plot.point(MM.of(0), state.pressure()),
                point(plot, state),
                plot.point(state.displacement(), KPA.of(0))))
        .series(
            TERMS.text(
                name,
                Measures.brief(state.displacement(), MM),
                Measures.brief(state.pressure(), KPA)),
            Series.Style.POINTS,
            pen,
            List.of(point(plot, state)));
  }
}
