package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Sizes;
import org.gruntlab.methods.bunker.common.Solid;

/** The two halves of fig. 9, on the same stretch of moisture. */
final class MoisturePlots {
  private static final Terms TERMS = MoistureInputs.TERMS;
  private static final Axis MOISTURE = Axis.of(Solid.MOISTURE.result());

  private final Sizing sizing;
  private final double wettest;

  MoisturePlots(Sizing sizing, Optional<Histogram> histogram) {
    this.sizing = sizing;
    wettest =
        Math.max(
            Math.max(
                sizing.positions().getLast().percent(),
                histogram.map(known -> known.intervals().getLast().to()).orElse(0.0)),
            sizing.designMoisture().map(moisture -> moisture.in(PERCENT)).orElse(0.0));
  }

  /** Draws the shapes that have a size, each with its reading. */
  Plot outlets(SequencedMap<Shape, Value> sizes) {
    Plot.Builder plot =
        start("outlets", TERMS.text("plot.outlets"), Axis.of(TERMS.text("axis.size"), "B", CM));
    sizes.forEach(
        (shape, size) -> {
          Curve curve = sizing.sizes(shape);
          List<Position> positions = curve.positions();
          Point read =
              plot.point(
                  sizing.designMoisture().orElse(positions.get(curve.peak()).moisture()), size);
          plot.series(
                  shape.size().caption().plus(": ", size.quantity().to(CM).text(Sizes.WHOLE_CM)),
                  Series.Style.READINGS,
                  shape.ordinal(),
                  IntStream.range(0, positions.size())
                      .mapToObj(
                          i ->
                              plot.point(
                                  positions.get(i).moisture(),
                                  curve.values().get(i),
                                  positions.get(i).row()))
                      .toList())
              .series(
                  Text.EMPTY,
                  Series.Style.CONSTRUCTION,
                  shape.ordinal(),
                  List.of(at(read.x(), 0), read, at(0, read.y())))
              .series(Text.EMPTY, Series.Style.PICK, shape.ordinal(), List.of(read));
        });
    sizing
        .designMoisture()
        .ifPresent(
            moisture -> {
              Point foot = at(moisture.in(PERCENT), 0);
              plot.mark(foot, name(moisture))
                  .handle(
                      new Handle(
                          MoistureInputs.DESIGN_MOISTURE.caption(),
                          foot,
                          true,
                          new Handle.InField(MoistureInputs.DESIGN_MOISTURE)));
            });
    return plot.build();
  }

  Plot distribution(Histogram histogram) {
    Plot.Builder plot =
        start(
            "distribution",
            TERMS.text("plot.distribution"),
            Axis.of(TERMS.text("axis.frequency"), "", ONE));
    List<Point> bars = new ArrayList<>();
    for (int i = 0; i < histogram.intervals().size(); i++) {
      Histogram.Interval interval = histogram.intervals().get(i);
      double frequency = interval.cases() / histogram.total();
      bars.addAll(
          List.of(
              at(histogram.start(i), 0),
              at(histogram.start(i), frequency),
              at(interval.to(), frequency),
              at(interval.to(), 0)));
    }
    List<Histogram.Step> steps = histogram.distribution();
    plot.series(TERMS.text("plot.histogram"), Series.Style.AREA, 4, bars)
        .series(
            TERMS.text("plot.function"),
            Series.Style.READINGS,
            3,
            steps.stream().map(step -> at(step.moisture(), step.share())).toList());
    Polyline function = Polyline.of(steps, Histogram.Step::moisture, Histogram.Step::share);
    sizing
        .designMoisture()
        .ifPresent(
            moisture ->
                function
                    .yAt(moisture.in(PERCENT))
                    .ifPresent(
                        share -> {
                          Point read = at(moisture.in(PERCENT), share);
                          plot.series(
                                  Text.EMPTY,
                                  Series.Style.CONSTRUCTION,
                                  Series.NEUTRAL,
                                  List.of(at(0, share), read, at(read.x(), 0)))
                              .series(Text.EMPTY, Series.Style.PICK, 3, List.of(read))
                              .mark(at(0, share), Rounding.upTo(3).text(share))
                              .mark(at(read.x(), share / 2), name(moisture));
                        }));
    return plot.build();
  }

  /** The base line gives both plots the same range. */
  private Plot.Builder start(String key, Text title, Axis y) {
    return Plot.of(key, title, MOISTURE, y)
        .series(Text.EMPTY, Series.Style.LINE, Series.NEUTRAL, List.of(at(0, 0), at(wettest, 0)));
  }

  private static Text name(Value moisture) {
    return Text.of("W_р = ").plus("", moisture.quantity().to(PERCENT).text(Rounding.upTo(3)));
  }

  private static Point at(double x, double y) {
    return new Point(x, y, Optional.empty());
  }
}
