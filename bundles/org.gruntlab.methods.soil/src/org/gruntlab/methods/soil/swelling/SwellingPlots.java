package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** The graph of Н.1, and the course of swelling. */
final class SwellingPlots {
  private static final Terms TERMS = SwellingInputs.TERMS;
  private static final Quantity NO_SWELL = ONE.of(0);

  private SwellingPlots() {}

  static Optional<Plot> againstPressure(
      List<Swell> swells, SwellCurve curve, Optional<SwellingPressure> pressure) {
    if (curve.levels().isEmpty()) {
      return Optional.empty();
    }
    Plot.Builder plot =
        Plot.of(
            "pressure",
            TERMS.text("plot.pressure"),
            Axis.of(SwellingJournal.PRESSURE),
            Axis.of(SwellingJournal.STRAIN));
    List<Point> line =
        curve.levels().stream().map(level -> plot.point(level.pressure(), level.strain())).toList();
    plot.series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(
                plot.point(MPA.of(0), NO_SWELL),
                plot.point(curve.levels().getLast().pressure(), NO_SWELL)))
        .series(Text.EMPTY, Series.Style.LINE, 0, line)
        .series(
            Text.EMPTY,
            Series.Style.POINTS,
            0,
            swells.stream()
                .flatMap(
                    swell ->
                        swell
                            .pressure()
                            .map(
                                load ->
                                    plot.point(
                                        load, swell.strain(), swell.readings().getLast().row()))
                            .stream())
                .toList());
    pressure.ifPresent(found -> addPressure(plot, found, line.getLast()));
    return Optional.of(plot.build());
  }

  private static void addPressure(Plot.Builder plot, SwellingPressure found, Point last) {
    Point zero = plot.point(found.value(), NO_SWELL);
    if (found.way() == SwellingPressure.Way.PRESUMED) {
      plot.series(TERMS.text("plot.extension"), Series.Style.CONSTRUCTION, 0, List.of(last, zero));
    }
    plot.series(
            SwellingPressure.PRESSURE
                .caption()
                .plus(
                    " ",
                    found.value().quantity().to(MPA).text(SwellingPressure.PRESSURE.rounding())),
            Series.Style.PICK,
            1,
            List.of(zero))
        .handle(
            new Handle(
                SwellingPressure.PRESSURE.caption(),
                zero,
                true,
                new Handle.InField(SwellingInputs.PRESSURE_AT)));
  }

  static Optional<Plot> againstTime(List<Swell> swells) {
    List<Swell> timed = swells.stream().filter(swell -> swell.course().size() > 2).toList();
    Plot.Builder plot =
        Plot.of(
            "time",
            TERMS.text("plot.time"),
            Axis.of(SwellingJournal.TIME),
            Axis.of(SwellingJournal.STRAIN));
    for (int pen = 0; pen < timed.size(); pen++) {
      Swell swell = timed.get(pen);
      plot.series(
          swell
              .pressure()
              .map(load -> Text.of("p = ").plus("", load.quantity().to(MPA)))
              .orElseGet(() -> TERMS.text("plot.free")),
          Series.Style.READINGS,
          pen,
          swell.readings().stream()
              .flatMap(
                  reading ->
                      reading
                          .time()
                          .map(time -> plot.point(time, reading.strain(), reading.row()))
                          .stream())
              .toList());
    }
    return timed.isEmpty() ? Optional.empty() : Optional.of(plot.build());
  }
}
