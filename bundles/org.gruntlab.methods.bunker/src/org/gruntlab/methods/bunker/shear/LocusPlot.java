package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;

/** One locus with its Mohr circles, and the time loci of the same load (figs. 2в and 4б). */
final class LocusPlot {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final int ARC_STEPS = 72;

  private final Plot.Builder plot;

  private LocusPlot(String key, Text name) {
    plot =
        Plot.of(key, TERMS.text("plot.locus", name), ShearPlots.NORMAL, ShearPlots.SHEAR).toScale();
  }

  static Plot of(int number, Locus locus, List<Locus> all) {
    LocusPlot drawing = new LocusPlot("locus-" + number, locus.name());
    drawing.addInstantaneous(locus);
    List<Locus> stored =
        all.stream()
            .filter(other -> other != locus && other.consolidation() == locus.consolidation())
            .toList();
    for (int i = 0; i < stored.size(); i++) {
      drawing.addLine(stored.get(i), i + 1, locus.largeContact().amount());
    }
    return drawing.plot.build();
  }

  private void addInstantaneous(Locus locus) {
    Consolidation consolidation = locus.consolidation();
    MohrCircle circle = consolidation.circle();
    addCircle(circle, Series.NEUTRAL);
    double reach = 1.25 * circle.contact(consolidation.delta());
    plot.series(
        Text.of("δ = ").plus("", consolidation.delta().quantity().text(Rounding.decimals(1))),
        Series.Style.CONSTRUCTION,
        Series.NEUTRAL,
        List.of(point(0, 0), point(reach, reach * Math.tan(consolidation.delta().in(RAD)))));
    addLine(locus, 0, locus.largeContact().amount());
    plot.series(Text.EMPTY, Series.Style.POINTS, 0, List.of(point(consolidation.a())))
        .mark(point(consolidation.a()), Text.of("A"))
        .mark(point(locus.line().b()), Text.of("B"))
        .mark(point(locus.line().c()), Text.of("C"))
        .mark(point(locus.line().strength().in(Guide.KGF), 0), Text.of("V_c"))
        .mark(point(consolidation.majorLoad().in(Guide.KGF), 0), Text.of("V_1"));
  }

  /**
   * The locus proper lies between the contacts; its dashed continuation shows c and point A below
   * it.
   */
  private void addLine(Locus locus, int pen, double largeContact) {
    YieldLine yield = locus.line();
    Line line = yield.line();
    double start = locus.smallContact().amount();
    double end = locus.consolidation().a().p();
    addCircle(yield.smallCircle(), pen);
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            pen,
            List.of(point(0, line.at(0)), point(end, line.at(end))))
        .series(
            locus.name().plus(": φ = ", yield.angle().quantity().text(Rounding.decimals(1))),
            Series.Style.LINE,
            pen,
            List.of(point(start, line.at(start)), point(largeContact, line.at(largeContact))))
        .series(Text.EMPTY, Series.Style.POINTS, pen, List.of(point(yield.b()), point(yield.c())));
  }

  private void addCircle(MohrCircle circle, int pen) {
    plot.series(
        Text.EMPTY,
        Series.Style.LINE,
        pen,
        IntStream.rangeClosed(0, ARC_STEPS)
            .mapToDouble(step -> Math.PI * step / ARC_STEPS)
            .mapToObj(
                turn ->
                    point(
                        circle.centre() + circle.radius() * Math.cos(turn),
                        circle.radius() * Math.sin(turn)))
            .toList());
  }

  private Point point(YieldLine.Failure failure) {
    return plot.point(failure.normal(), failure.shear(), failure.row());
  }

  private Point point(double normal, double shear) {
    return plot.point(Guide.KGF.of(normal), Guide.KGF.of(shear));
  }
}
