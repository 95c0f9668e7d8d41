package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.compression.CompressionJournal;

/** The graphs of Casagrande's and Becker's constructions. */
final class HistoryPlots {
  private static final Terms TERMS = OedometerInputs.TERMS;

  /** How far, in decades, a construction line runs past its points. */
  private static final double OVERHANG = 0.15;

  private static final int VIRGIN_PEN = 3;

  private HistoryPlots() {}

  static Plot logarithmic(
      LoadPath path,
      Value e0,
      Optional<VirginLine> virgin,
      Optional<Casagrande> casagrande,
      Optional<Secant> unloading) {
    Plot.Builder plot =
        Plot.of(
            "casagrande",
            TERMS.text("plot.casagrande"),
            Axis.of(CompressionJournal.PRESSURE).scaled(Axis.Scale.LOGARITHMIC).fitted(),
            Axis.of(StepTables.VOID_RATIO).fitted());
    Set<LoadPath.Branch> named = EnumSet.noneOf(LoadPath.Branch.class);
    for (LoadPath.Run run : path.runs()) {
      plot.series(
          named.add(run.branch()) ? run.branch().text() : Text.EMPTY,
          Series.Style.READINGS,
          run.branch().ordinal(),
          run.points().stream()
              .filter(point -> point.megapascals() > 0)
              .map(point -> point.on(plot, point.voidRatio(e0)))
              .toList());
    }
    virgin.ifPresent(
        line -> {
          double from =
              Math.min(
                  line.straight().first().log(),
                  casagrande
                      .map(found -> Math.log10(found.pressure().in(MPA)))
                      .orElse(Double.MAX_VALUE));
          plot.series(
              TERMS.text("plot.virgin"),
              Series.Style.LINE,
              VIRGIN_PEN,
              span(plot, line.voids(e0), from - OVERHANG, line.straight().last().log() + OVERHANG));
          handle(plot, OedometerInputs.VIRGIN_FROM, line.straight().first(), e0);
          handle(plot, OedometerInputs.VIRGIN_TO, line.straight().last(), e0);
        });
    casagrande.ifPresent(found -> addCasagrande(plot, found));
    unloading.ifPresent(secant -> handle(plot, OedometerInputs.UNLOADING_TO, secant.from(), e0));
    return plot.build();
  }

  static Plot work(Becker becker, VirginLine virgin) {
    Plot.Builder plot =
        Plot.of(
            "becker",
            TERMS.text("plot.becker"),
            Axis.of(CompressionJournal.PRESSURE),
            Axis.of(TERMS.text("plot.work"), "W", KPA));
    DoubleFunction<Point> onElastic =
        pressure -> plot.point(MPA.of(pressure), MPA.of(becker.elastic().at(pressure)));
    double yield = becker.pressure().in(MPA);
    double end = virgin.straight().last().megapascals();
    Point crossing = onElastic.apply(yield);
    return plot.series(
            LoadPath.Branch.LOADING.text(),
            Series.Style.POINTS,
            0,
            becker.works().stream()
                .map(work -> work.point().on(plot, MPA.of(work.megapascals())))
                .toList())
        .series(
            TERMS.text("plot.elastic"),
            Series.Style.LINE,
            1,
            List.of(onElastic.apply(0), onElastic.apply(Math.min(2 * yield, end))))
        .series(
            TERMS.text("plot.plastic"),
            Series.Style.LINE,
            VIRGIN_PEN,
            List.of(crossing, plot.point(MPA.of(end), MPA.of(becker.plastic().at(end)))))
        .series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, List.of(crossing))
        .mark(crossing, Text.of("p_c"))
        .handle(
            OedometerPlots.handle(
                OedometerInputs.ELASTIC_TO, onElastic.apply(becker.elasticEnd().megapascals())))
        .build();
  }

  private static void addCasagrande(Plot.Builder plot, Casagrande found) {
    double log = Math.log10(found.pressure().in(MPA));
    double end = Math.max(log, found.bend()) + 2 * OVERHANG;
    Line level = new Line(found.tangent().at(found.bend()), 0);
    for (Line line : List.of(level, found.tangent(), found.bisector())) {
      plot.series(
          Text.EMPTY,
          Series.Style.CONSTRUCTION,
          Series.NEUTRAL,
          span(plot, line, Math.min(log, found.bend()), end));
    }
    Point crossing = at(plot, found.bisector(), log);
    plot.series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, List.of(crossing))
        .mark(crossing, Text.of("p_c"))
        .handle(OedometerPlots.handle(OedometerInputs.BEND_AT, at(plot, level, found.bend())));
  }

  private static void handle(Plot.Builder plot, NumberField field, CurvePoint point, Value e0) {
    plot.handle(OedometerPlots.handle(field, plot.point(point.pressure(), point.voidRatio(e0))));
  }

  private static List<Point> span(Plot.Builder plot, Line line, double fromLog, double toLog) {
    return List.of(at(plot, line, fromLog), at(plot, line, toLog));
  }

  private static Point at(Plot.Builder plot, Line line, double log) {
    return plot.point(MPA.of(Math.pow(10, log)), ONE.of(line.at(log)));
  }
}
