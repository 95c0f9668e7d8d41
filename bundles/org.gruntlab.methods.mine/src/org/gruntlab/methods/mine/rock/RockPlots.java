package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Measures;

/** The envelopes, and strength against direction and against time. */
final class RockPlots {
  private static final Terms TERMS = RockStrength.TERMS;
  private static final Axis STRENGTH = Axis.of(TERMS.text("strength"), "R", MPA);

  private RockPlots() {}

  static Plot envelope(Envelope envelope) {
    return envelope("envelope", envelope);
  }

  static Plot massEnvelope(Envelope envelope) {
    return envelope("mass-envelope", envelope);
  }

  static Plot bedding(Value across, Value least, Optional<Value> angle) {
    Plot.Builder plot =
        Plot.of(
            "bedding",
            TERMS.text("plot.bedding"),
            Axis.of(LayeredRock.ANGLE.caption(), "ψ", DEG),
            STRENGTH);
    DoubleFunction<Point> curve =
        psi ->
            plot.point(DEG.of(psi), MPA.of(Bedding.strength(across.in(MPA), least.in(MPA), psi)));
    plot.series(Text.EMPTY, Series.Style.LINE, 0, Curves.sample(0, 90, curve))
        .series(Text.EMPTY, Series.Style.POINTS, 0, List.of(curve.apply(Bedding.WEAKEST_DEGREES)))
        .label(curve.apply(Bedding.WEAKEST_DEGREES), label(least));
    angle
        .map(psi -> curve.apply(psi.in(DEG)))
        .ifPresent(
            point ->
                plot.series(Text.EMPTY, Series.Style.PICK, 1, List.of(point))
                    .handle(
                        new Handle(
                            LayeredRock.ANGLE.caption(),
                            point,
                            true,
                            new Handle.InField(LayeredRock.ANGLE))));
    return plot.build();
  }

  static Plot ageing(Ageing law, Value life) {
    Plot.Builder plot =
        Plot.of(
            "ageing",
            TERMS.text("plot.ageing"),
            Axis.of(TERMS.text("time"), "t", DAY).scaled(Axis.Scale.LOGARITHMIC),
            STRENGTH);
    DoubleFunction<Point> curve =
        log -> plot.point(HOUR.of(Math.exp(log)), law.strength(Math.exp(log)));
    double end = Math.log(Math.max(life.in(HOUR), Measures.YEAR.of(1).in(HOUR)));
    Point point = plot.point(life, law.strength(life.in(HOUR)));
    return plot.series(Text.EMPTY, Series.Style.LINE, 0, Curves.sample(0, end, curve))
        .series(Ageing.LIFE.caption(), Series.Style.PICK, 1, List.of(point))
        .handle(new Handle(Ageing.LIFE.caption(), point, true, new Handle.InField(Ageing.LIFE)))
        .build();
  }

  private static Plot envelope(String key, Envelope envelope) {
    Plot.Builder plot =
        Plot.of(
            key,
            TERMS.text("plot." + key),
            Axis.of(TERMS.text("axis.normal"), "σ", MPA),
            Axis.of(TERMS.text("axis.shear"), "τ", MPA));
    double rc = envelope.compressive().in(MPA);
    double rp = envelope.tensile().in(MPA);
    double a = envelope.parameter().in(MPA);
    double k = envelope.cohesion().in(MPA);
    double top = Math.sqrt(a * (0.6 * rc + rp));
    Point cohesion = plot.point(MPA.of(0), MPA.of(k));
    Point lineEnd =
        plot.point(MPA.of((top - k) / Math.tan(envelope.friction().in(RAD))), MPA.of(top));
    return plot.toScale()
        .series(
            TERMS.text("series.parabola"),
            Series.Style.LINE,
            1,
            Curves.sample(0, top, tau -> plot.point(MPA.of(tau * tau / a - rp), MPA.of(tau))))
        .series(TERMS.text("series.line"), Series.Style.CONSTRUCTION, 2, List.of(cohesion, lineEnd))
        .series(TERMS.text("series.circles"), Series.Style.LINE, 0, circle(plot, rc))
        .series(Text.EMPTY, Series.Style.LINE, 0, circle(plot, -rp))
        .series(Text.EMPTY, Series.Style.POINTS, 0, List.of(cohesion))
        .mark(plot.point(MPA.of(0.05 * rc), MPA.of(0)), label(envelope.cohesion()))
        .mark(plot.point(MPA.of(0.7 * rc), MPA.of(0)), label(envelope.compressive()))
        .build();
  }

  private static List<Point> circle(Plot.Builder plot, double stress) {
    return Curves.sample(
        0,
        Math.PI,
        t ->
            plot.point(
                MPA.of(stress * (1 + Math.cos(t)) / 2),
                MPA.of(Math.abs(stress) * Math.sin(t) / 2)));
  }

  private static Text label(Value strength) {
    return Text.of(strength.symbol()).plus(" = ", Measures.brief(strength, MPA));
  }
}
