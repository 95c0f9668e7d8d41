package org.gruntlab.methods.soil.consolidation;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.compression.Reading;

/** A step's strain, downwards, against the root or the logarithm of time (figures К.1 to К.3). */
final class CurvePlot {
  private static final Terms TERMS = ConsolidationFields.TERMS;

  /** With more readings than this, markers would hide the curve and the lines. */
  private static final int MOST_MARKERS = 60;

  private final Plot.Builder plot;
  private final Picks picks;
  private final double leftEdge;

  private CurvePlot(String key, Axis time, StepCurve curve, double leftEdge, double until) {
    this.leftEdge = leftEdge;
    picks = curve.picks();
    plot =
        Plot.of(
            key + "-" + curve.step().number(),
            TERMS.text("plot." + key, curve.step()),
            time,
            Axis.of(ConsolidationJournal.STEP_STRAIN).reverse());
    List<Point> points = new ArrayList<>();
    for (Reading reading : curve.readings()) {
      TimedStrain point = curve.point(reading);
      if (point.minutes() > 0) {
        points.add(plot.point(MINUTE.of(point.minutes()), ONE.of(point.strain()), reading.row()));
      }
      if (point.minutes() >= until) {
        break;
      }
    }
    plot.series(
        TERMS.text("plot.readings"),
        points.size() > MOST_MARKERS ? Series.Style.LINE : Series.Style.READINGS,
        0,
        points);
  }

  /** Shows the readings up to the first one past a time. */
  static CurvePlot rootTime(StepCurve curve, double until) {
    return new CurvePlot(
        "root-time",
        Axis.of(ConsolidationJournal.TIME).scaled(Axis.Scale.SQUARE_ROOT),
        curve,
        0,
        until);
  }

  static CurvePlot logTime(StepCurve curve) {
    return new CurvePlot(
        "log-time",
        Axis.of(ConsolidationJournal.TIME).scaled(Axis.Scale.LOGARITHMIC).fitted(),
        curve,
        curve.points().getFirst().minutes(),
        Double.MAX_VALUE);
  }

  CurvePlot line(String caption, int pen, TimedStrain from, TimedStrain to) {
    plot.series(TERMS.text(caption), Series.Style.LINE, pen, List.of(point(from), point(to)));
    return this;
  }

  /** A named level, from the axis to a point. */
  CurvePlot level(String symbol, TimedStrain end) {
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(point(new TimedStrain(leftEdge, end.strain())), point(end)))
        .mark(point(end), Text.of(symbol));
    return this;
  }

  /** A named point, projected on both axes. */
  CurvePlot pick(String symbol, TimedStrain at) {
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(point(at), point(new TimedStrain(at.minutes(), 0))))
        .series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, List.of(point(at)));
    return level(symbol, at);
  }

  CurvePlot handle(NumberField field, TimedStrain at) {
    plot.handle(picks.handle(field, point(at)));
    return this;
  }

  Plot build() {
    return plot.build();
  }

  private Point point(TimedStrain at) {
    return plot.point(MINUTE.of(at.minutes()), ONE.of(at.strain()));
  }
}
