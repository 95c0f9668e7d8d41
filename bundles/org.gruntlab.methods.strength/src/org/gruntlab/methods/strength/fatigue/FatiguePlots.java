package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;

/** The working cycle against the limits of the part. */
final class FatiguePlots {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final int ARC_STEPS = 48;

  private FatiguePlots() {}

  /** Each cycle grows along its ray, n times over, until it meets the part's limiting line. */
  static Plot limits(List<Margin> margins) {
    Plot.Builder plot =
        Plot.of(
            "limits",
            TERMS.text("plot.limits"),
            Axis.of(TERMS.text("plot.mean"), "", MPA),
            Axis.of(TERMS.text("plot.amplitude"), "", MPA));
    for (Margin margin : margins) {
      int pen = margin.stress().ordinal();
      Text letter = Text.of(margin.stress().spelt("σ"));
      double n = margin.safety().in(ONE);
      Point working = plot.point(margin.mean(), margin.amplitude());
      Point limiting = plot.point(MPA.of(n * working.x()), MPA.of(n * working.y()));
      plot.series(
              Text.EMPTY,
              Series.Style.CONSTRUCTION,
              pen,
              List.of(plot.point(MPA.of(0), MPA.of(0)), n < 1 ? working : limiting))
          .series(
              Text.EMPTY,
              Series.Style.LINE,
              pen,
              List.of(plot.point(MPA.of(0), margin.limit()), limiting))
          .series(TERMS.text("plot.working", letter), Series.Style.POINTS, pen, List.of(working))
          .series(
              TERMS.text("plot.limiting", label(margin.safety())),
              Series.Style.PICK,
              pen,
              List.of(limiting));
    }
    return plot.build();
  }

  /** In the shares 1/n of both limits, each safety factor is a circle. */
  static Plot interaction(Margin normal, Margin shear, Optional<Value> required) {
    Plot.Builder plot =
        Plot.of(
                "interaction",
                TERMS.text("plot.interaction"),
                Axis.of(TERMS.text("plot.share"), "1/n_σ", ONE),
                Axis.of(TERMS.text("plot.share"), "1/n_τ", ONE))
            .toScale();
    plot.series(TERMS.text("plot.failure"), Series.Style.LINE, 1, arc(plot, 1));
    required.ifPresent(
        factor ->
            plot.series(
                label(factor), Series.Style.CONSTRUCTION, 2, arc(plot, 1 / factor.in(ONE))));
    Point working =
        plot.point(ONE.of(1 / normal.safety().in(ONE)), ONE.of(1 / shear.safety().in(ONE)));
    return plot.series(TERMS.text("plot.part"), Series.Style.POINTS, 0, List.of(working)).build();
  }

  private static List<Point> arc(Plot.Builder plot, double radius) {
    return IntStream.rangeClosed(0, ARC_STEPS)
        .mapToDouble(step -> Math.PI / 2 * step / ARC_STEPS)
        .mapToObj(
            angle -> plot.point(ONE.of(radius * Math.cos(angle)), ONE.of(radius * Math.sin(angle))))
        .toList();
  }

  private static Text label(Value factor) {
    return Text.of(factor.symbol())
        .plus(" = ", FatigueResults.SAFETY.rounding().text(factor.in(ONE)));
  }
}
