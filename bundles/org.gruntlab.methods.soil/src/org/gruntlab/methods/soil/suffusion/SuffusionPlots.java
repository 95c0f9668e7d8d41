package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.SmoothCurve;
import org.gruntlab.methods.soil.oedometer.CurvePoint;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The graphs of appendix М.2. Strain runs down, so a swell stands above the axis. */
final class SuffusionPlots {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Axis SUFFUSION = Axis.of(SuffusionResults.SUFFUSION).reverse();

  private SuffusionPlots() {}

  /** Each specimen's curve, with its drops on soaking and leaching. */
  static Plot strains(List<Trial> trials) {
    Plot.Builder plot =
        Plot.of(
            "strain",
            TERMS.text("plot.strain"),
            Axis.of(CompressionJournal.PRESSURE),
            Axis.of(CompressionJournal.STRAIN).reverse());
    for (Trial trial : trials) {
      List<Point> points =
          trial.curve().points().stream().map(point -> point.on(plot, point.strain())).toList();
      SmoothCurve.add(plot, trial.role().text(), trial.role().ordinal(), points);
      Point from = points.getLast();
      for (State state : State.values()) {
        Optional<Point> to =
            trial.afterLoading(state).map(step -> CurvePoint.of(step).on(plot, step.strain()));
        if (to.isPresent()) {
          plot.series(
              TERMS.text("plot.drop." + state.id()),
              Series.Style.READINGS,
              State.values().length + state.ordinal() - 1,
              List.of(from, to.get()));
          from = to.get();
        }
      }
    }
    return plot.build();
  }

  static Plot againstPressure(
      List<CurvePoint> curve, Optional<Value> initialPressure, Optional<Point> given) {
    Plot.Builder plot =
        Plot.of(
            "suffusion",
            TERMS.text("plot.pressure"),
            Axis.of(CompressionJournal.PRESSURE),
            SUFFUSION);
    plot.series(
        Text.EMPTY,
        Series.Style.READINGS,
        0,
        curve.stream().map(point -> point.on(plot, point.strain())).toList());
    initialPressure.ifPresent(
        pressure -> {
          Point onset = plot.point(pressure, ThreeCurves.ONSET);
          plot.series(
                  Text.EMPTY,
                  Series.Style.CONSTRUCTION,
                  Series.NEUTRAL,
                  List.of(
                      plot.point(MPA.of(0), ThreeCurves.ONSET),
                      onset,
                      plot.point(pressure, ONE.of(0))))
              .series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, List.of(onset))
              .mark(onset, Text.of("p_sf"));
        });
    given.ifPresent(
        point ->
            plot.handle(
                new Handle(
                    SuffusionInputs.GIVEN_PRESSURE.caption(),
                    point,
                    true,
                    new Handle.InField(SuffusionInputs.GIVEN_PRESSURE))));
    return plot.build();
  }

  static Plot againstDegree(Leaching leaching, OneCurve underLoad) {
    Plot.Builder plot =
        Plot.of("leaching", TERMS.text("plot.degree"), Axis.of(SuffusionResults.DEGREE), SUFFUSION);
    Function<Value, List<Point>> points =
        atEnd ->
            Stream.concat(
                    Stream.of(plot.point(ONE.of(0), ONE.of(0))),
                    leaching.filtrates().stream()
                        .flatMap(
                            filtrate ->
                                filtrate
                                    .reading()
                                    .map(
                                        reading ->
                                            plot.point(
                                                leaching.at(filtrate, atEnd),
                                                underLoad.suffusionAt(reading),
                                                reading.row()))
                                    .stream()))
                .toList();
    leaching
        .degree()
        .ifPresent(
            end ->
                plot.series(TERMS.text("plot.raw"), Series.Style.READINGS, 0, points.apply(end)));
    leaching
        .corrected()
        .ifPresent(
            end ->
                plot.series(
                    TERMS.text("plot.corrected"), Series.Style.READINGS, 1, points.apply(end)));
    return plot.build();
  }
}
