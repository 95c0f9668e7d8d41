package org.gruntlab.methods.mine.loose;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Sketch;

/** The two arches to scale, and the loads as bars. */
final class LoosePlots {
  private static final Terms TERMS = MineLooseGround.TERMS;

  private LoosePlots() {}

  static Plot arches(Value halfSpan, Value height, Value wideSpan, Value index) {
    double a = halfSpan.in(METRE);
    double h = height.in(METRE);
    double wide = wideSpan.in(METRE);
    List<Point> sliding = new ArrayList<>(parabola(wide, h, index));
    sliding.addAll(List.of(Sketch.at(a, 0), Sketch.at(-a, 0)));
    return Sketch.of("arches", TERMS.text("plot.arches"))
        .series(
            TERMS.text("series.wedges"), Series.Style.AREA, Theory.TSIMBAREVICH.ordinal(), sliding)
        .series(
            TERMS.text("series.arch"),
            Series.Style.AREA,
            Theory.PROTODYAKONOV.ordinal(),
            parabola(a, h, index))
        .series(
            TERMS.text("series.working"),
            Series.Style.AREA,
            Series.NEUTRAL,
            Sketch.box(-a, a, 0, h))
        .build();
  }

  static Plot comparison(Map<Theory, Value> loads) {
    Plot.Builder plot =
        Plot.of(
            "comparison",
            TERMS.text("plot.comparison"),
            Axis.of(Text.EMPTY, "", ONE).scaled(Axis.Scale.HIDDEN),
            Axis.of(TERMS.text("axis.load"), "q", KPA));
    loads.forEach(
        (theory, load) -> {
          int left = theory.ordinal();
          plot.series(
                  Text.EMPTY,
                  Series.Style.AREA,
                  left,
                  Sketch.box(left, left + 0.9, 0, load.in(KPA)))
              .label(Sketch.at(left + 0.45, 0), theory.text())
              .label(Sketch.at(left + 0.45, load.in(KPA)), Measures.brief(load, KPA));
        });
    // An unnamed line at the top leaves room for the tallest bar's label.
    double top =
        1.1 * loads.values().stream().mapToDouble(load -> load.in(KPA)).max().orElseThrow();
    return plot.series(Text.EMPTY, Series.Style.LINE, Series.NEUTRAL, List.of(Sketch.at(0, top)))
        .build();
  }

  private static List<Point> parabola(double halfSpan, double level, Value index) {
    return Curves.sample(
        -1,
        1,
        share ->
            Sketch.at(share * halfSpan, level + halfSpan / index.in(ONE) * (1 - share * share)));
  }
}
