package org.gruntlab.methods.mine.frame;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Measures;

/** The load that the frames may take at each spacing, with the design point. */
final class SpacingPlot {
  private static final Terms TERMS = MineFrame.TERMS;

  private SpacingPlot() {}

  /** One of the load and the spacing must be given. */
  static Plot of(Value lineLoad, Optional<Value> load, Optional<Value> spacing) {
    Plot.Builder plot =
        Plot.of(
            "spacing",
            TERMS.text("plot.spacing"),
            Axis.of(MineFrame.SPACING.caption(), "L", METRE),
            Axis.of(MineFrame.LOAD.caption(), "P", KPA));
    double perFrame = lineLoad.in(Measures.KN_PER_M);
    DoubleFunction<Point> limit = metres -> plot.point(METRE.of(metres), KPA.of(perFrame / metres));
    Optional<Double> widest = load.map(p -> perFrame / p.in(KPA));
    DoubleSummaryStatistics shown =
        Stream.concat(widest.stream(), spacing.map(l -> l.in(METRE)).stream())
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    plot.series(
        MineFrame.ALLOWED.caption(),
        Series.Style.LINE,
        0,
        Curves.sample(0.4 * shown.getMin(), 1.6 * shown.getMax(), limit));
    widest.ifPresent(
        metres ->
            plot.series(
                TERMS.text(
                    "series.widest", METRE.of(metres).text(MineFrame.SPACING_RESULT.rounding())),
                Series.Style.CONSTRUCTION,
                Series.NEUTRAL,
                List.of(
                    plot.point(METRE.of(0), load.orElseThrow()),
                    limit.apply(metres),
                    plot.point(METRE.of(metres), KPA.of(0)))));
    spacing.ifPresent(
        l -> {
          Point point = load.map(p -> plot.point(l, p)).orElseGet(() -> limit.apply(l.in(METRE)));
          plot.series(TERMS.text("series.chosen"), Series.Style.POINTS, 1, List.of(point))
              .handle(
                  new Handle(
                      MineFrame.SPACING.caption(),
                      point,
                      true,
                      new Handle.InField(MineFrame.SPACING)));
        });
    return plot.build();
  }
}
