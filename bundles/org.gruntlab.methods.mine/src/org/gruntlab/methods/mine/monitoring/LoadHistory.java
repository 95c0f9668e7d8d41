package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.KPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Measures;

/** The rounds and the curve of growth, as a table and as a graph. */
final class LoadHistory {
  private static final Terms TERMS = MineMonitoring.TERMS;

  private static final Output.Numeric TIME = TERMS.output("time", "t", DAY, Rounding.upTo(5));
  private static final Output.Numeric MEAN =
      TERMS.output("load_mean", "P", KPA, Rounding.decimals(1));
  private static final Output.Numeric TONNES =
      TERMS.output("load_tonnes", "P", Measures.TF_PER_M2, Rounding.decimals(2));
  private static final Output.Numeric PEAK =
      TERMS.output("load_greatest", "", KPA, Rounding.decimals(1));
  private static final Output.Numeric FITTED =
      TERMS.output("load_curve", "", KPA, Rounding.decimals(1));

  private LoadHistory() {}

  static DerivedTable table(List<Round> rounds, Optional<Growth> growth) {
    DerivedTable.Builder table = TERMS.derived("loads", TIME, MEAN, TONNES, PEAK, FITTED);
    for (Round round : rounds) {
      table
          .line(round.first())
          .set(TIME, round.time())
          .set(MEAN, round.load())
          .set(TONNES, round.load())
          .set(PEAK, round.peak())
          .set(FITTED, growth.map(curve -> curve.load(round.time())));
    }
    return table.build();
  }

  static Plot plot(List<Round> rounds, Optional<Growth> growth, Sheet sheet) {
    Plot.Builder plot =
        Plot.of(
            "loads",
            TERMS.text("plot.loads"),
            Axis.of(TIME),
            Axis.of(Dynamometer.LOAD.caption(), "P", KPA));
    double measured = rounds.isEmpty() ? 0 : rounds.getLast().time().in(DAY);
    Optional<Value> horizon = growth.flatMap(curve -> sheet.find(Forecast.TIME));
    double end =
        Math.max(measured, horizon.map(time -> time.in(DAY)).orElse(rounds.isEmpty() ? 1600.0 : 0));
    if (!rounds.isEmpty()) {
      plot.series(
          TERMS.text("series.measured"),
          Series.Style.POINTS,
          0,
          rounds.stream()
              .map(round -> plot.point(round.time(), round.load(), round.first()))
              .toList());
    }
    growth.ifPresent(curve -> drawCurve(plot, curve, measured, end));
    sheet
        .find(Forecast.CAPACITY)
        .ifPresent(
            capacity ->
                plot.series(
                    TERMS.text("series.allowed"),
                    Series.Style.LINE,
                    Series.NEUTRAL,
                    List.of(plot.point(DAY.of(0), capacity), plot.point(DAY.of(end), capacity))));
    return plot.build();
  }

  private static void drawCurve(Plot.Builder plot, Growth growth, double measured, double end) {
    if (measured > 0) {
      plot.series(
          TERMS.text("series.curve"), Series.Style.LINE, 1, stretch(plot, growth, 0, measured));
    }
    if (end > measured) {
      plot.series(
          TERMS.text("series.forecast"),
          Series.Style.CONSTRUCTION,
          1,
          stretch(plot, growth, measured, end));
    }
    growth
        .start()
        .ifPresent(
            round ->
                plot.handle(
                    new Handle(
                        Growth.FROM.caption(),
                        plot.point(round.time(), round.load()),
                        true,
                        new Handle.InField(Growth.FROM))));
  }

  /** Squared steps crowd the points where the curve is steep. */
  private static List<Point> stretch(Plot.Builder plot, Growth growth, double from, double to) {
    return Curves.sample(
        0,
        1,
        share -> {
          Quantity time = DAY.of(from + (to - from) * share * share);
          return plot.point(time, growth.load(time));
        });
  }
}
