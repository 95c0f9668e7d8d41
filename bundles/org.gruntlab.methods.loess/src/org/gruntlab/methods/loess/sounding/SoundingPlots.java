package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/** The graphs of a sounding. The source prescribes none. */
final class SoundingPlots {
  private static final Terms TERMS = SoundingInputs.TERMS;
  private static final Unit KGF_PER_CM2 = SoundingInputs.KGF_PER_CM2;

  private static final Axis DEPTH = Axis.of(SoundingJournal.DEPTH).reverse();
  private static final Axis COLLAPSE = Axis.of(TERMS.text("axis.collapse"), "δ_пр", PERCENT);

  /** Soil counts as collapsible from here. */
  private static final Quantity COLLAPSIBLE = PERCENT.of(1);

  /** With more lines than this they cannot be told apart, and the table serves. */
  private static final int MOST_LINES = 12;

  private SoundingPlots() {}

  static List<Plot> of(List<Determination> pit) {
    List<Plot> plots = new ArrayList<>();
    if (pit.size() > 1) {
      plots.add(collapseProfile(pit));
      plots.add(resistanceProfile(pit));
    } else {
      plots.add(pushes(pit.getFirst()));
    }
    if (pit.stream().filter(one -> one.law().isPresent()).count() <= MOST_LINES) {
      plots.add(pressures(pit));
    }
    return plots.stream().filter(plot -> !plot.series().isEmpty()).toList();
  }

  private static Plot collapseProfile(List<Determination> pit) {
    Plot.Builder plot = Plot.of("profile", TERMS.text("plot.profile"), COLLAPSE, DEPTH);
    addProfile(
        plot,
        TERMS.text("plot.by-sounding"),
        Series.Style.READINGS,
        0,
        pit,
        Determination::collapse);
    addProfile(
        plot,
        TERMS.text("plot.at-own-pressure"),
        Series.Style.READINGS,
        2,
        pit,
        Determination::collapseAtPressure);
    addProfile(
        plot, TERMS.text("plot.by-oedometer"), Series.Style.POINTS, 1, pit, Determination::control);
    if (pit.stream().anyMatch(one -> one.collapse().isPresent())) {
      plot.series(
          TERMS.text("plot.collapsible", COLLAPSIBLE),
          Series.Style.CONSTRUCTION,
          Series.NEUTRAL,
          List.of(
              plot.point(COLLAPSIBLE, METRE.of(0)),
              plot.point(COLLAPSIBLE, pit.getLast().horizon().depth().orElseThrow())));
    }
    return plot.build();
  }

  private static Plot resistanceProfile(List<Determination> pit) {
    Plot.Builder plot =
        Plot.of(
            "resistance", TERMS.text("plot.resistance"), Axis.of(SoundingJournal.SPECIFIC), DEPTH);
    addProfile(
        plot,
        TERMS.text("state.natural"),
        Series.Style.READINGS,
        0,
        pit,
        one -> one.natural().map(Resistance::specific));
    addProfile(
        plot,
        TERMS.text("state.saturated"),
        Series.Style.READINGS,
        1,
        pit,
        one -> one.saturated().map(Resistance::specific));
    return plot.build();
  }

  private static void addProfile(
      Plot.Builder plot,
      Text name,
      Series.Style style,
      int pen,
      List<Determination> pit,
      Function<Determination, Optional<Value>> value) {
    List<Point> points =
        pit.stream()
            .flatMap(
                one ->
                    value
                        .apply(one)
                        .map(
                            known ->
                                plot.point(
                                    known,
                                    one.horizon().depth().orElseThrow(),
                                    one.horizon().firstRow().orElseThrow()))
                        .stream())
            .toList();
    if (!points.isEmpty()) {
      plot.series(name, style, pen, points);
    }
  }

  /** Each push over its cone's area, with the means. */
  private static Plot pushes(Determination one) {
    Plot.Builder plot =
        Plot.of(
            "pushes",
            TERMS.text("plot.pushes"),
            Axis.of(TERMS.text("axis.push"), "", ONE),
            Axis.of(SoundingJournal.SPECIFIC.caption(), "R_у", KGF_PER_CM2));
    for (Resistance resistance : one.resistances()) {
      List<Point> points = new ArrayList<>();
      for (Resistance.Push push : resistance.pushes()) {
        points.add(
            plot.point(
                ONE.of(points.size() + 1),
                KGF_PER_CM2.of(push.force().in(SoundingInputs.KGF) / resistance.cone().in(CM2)),
                push.row()));
      }
      int pen = resistance.state().ordinal();
      plot.series(resistance.caption(), Series.Style.POINTS, pen, points)
          .series(
              Text.EMPTY,
              Series.Style.CONSTRUCTION,
              pen,
              List.of(
                  plot.point(ONE.of(1), resistance.specific()),
                  plot.point(ONE.of(points.size()), resistance.specific())));
    }
    return plot.build();
  }

  private static Plot pressures(List<Determination> pit) {
    Plot.Builder plot =
        Plot.of(
            "pressures",
            TERMS.text("table.pressures"),
            Axis.of(SoundingJournal.PRESSURE),
            COLLAPSE);
    int pen = 0;
    for (Determination one : pit.stream().filter(own -> own.law().isPresent()).toList()) {
      PressureLaw law = one.law().orElseThrow();
      double most = PressureLaw.MOST_PRESSURE.in(KGF_PER_CM2);
      double start = Math.clamp(law.threshold().in(KGF_PER_CM2), 0, most);
      List<Point> points =
          DoubleStream.concat(
                  DoubleStream.of(start),
                  IntStream.rangeClosed(1, (int) most)
                      .asDoubleStream()
                      .filter(step -> step > start))
              .mapToObj(KGF_PER_CM2::of)
              .map(pressure -> plot.point(pressure, law.at(pressure, one.collapse().orElseThrow())))
              .toList();
      plot.series(
          one.horizon().depth().map(Value::text).orElse(Text.EMPTY),
          Series.Style.READINGS,
          pen++,
          points);
    }
    return plot.build();
  }
}
