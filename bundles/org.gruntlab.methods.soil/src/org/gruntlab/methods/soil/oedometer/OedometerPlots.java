package org.gruntlab.methods.soil.oedometer;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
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

/** The two graphs of appendix Л. */
final class OedometerPlots {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final int SECANT_PEN = 3;

  private OedometerPlots() {}

  static Plot strains(LoadPath path, Optional<Secant> first, Optional<Secant> reloaded) {
    Plot.Builder plot =
        Plot.of(
            "strain",
            TERMS.text("plot.strain"),
            Axis.of(CompressionJournal.PRESSURE),
            Axis.of(CompressionJournal.STRAIN).reverse());
    addRuns(plot, path, CurvePoint::strain);
    first.ifPresent(
        secant -> addSecant(plot, secant, TERMS.text("plot.secant"), Moduli.FROM, Moduli.TO));
    reloaded.ifPresent(
        secant ->
            addSecant(
                plot, secant, Text.EMPTY, OedometerInputs.RELOAD_FROM, OedometerInputs.RELOAD_TO));
    return plot.build();
  }

  static Plot voidRatios(LoadPath path, Value e0) {
    Plot.Builder plot =
        Plot.of(
            "void-ratio",
            TERMS.text("plot.void-ratio"),
            Axis.of(CompressionJournal.PRESSURE),
            Axis.of(StepTables.VOID_RATIO).fitted());
    addRuns(plot, path, point -> point.voidRatio(e0));
    return plot.build();
  }

  static Handle handle(NumberField field, Point point) {
    return new Handle(field.caption(), point, true, new Handle.InField(field));
  }

  private static void addRuns(
      Plot.Builder plot, LoadPath path, Function<CurvePoint, Value> ordinate) {
    Set<LoadPath.Branch> named = EnumSet.noneOf(LoadPath.Branch.class);
    for (LoadPath.Run run : path.runs()) {
      List<Point> points =
          run.points().stream().map(point -> point.on(plot, ordinate.apply(point))).toList();
      SmoothCurve.add(
          plot,
          named.add(run.branch()) ? run.branch().text() : Text.EMPTY,
          run.branch().ordinal(),
          points);
    }
  }

  private static void addSecant(
      Plot.Builder plot, Secant secant, Text name, NumberField from, NumberField to) {
    List<Point> ends =
        Stream.of(secant.from(), secant.to())
            .map(point -> plot.point(point.pressure(), point.strain()))
            .toList();
    plot.series(name, Series.Style.PICK, SECANT_PEN, ends)
        .series(Text.EMPTY, Series.Style.CONSTRUCTION, SECANT_PEN, ends)
        .handle(handle(from, ends.getFirst()))
        .handle(handle(to, ends.getLast()));
  }
}
