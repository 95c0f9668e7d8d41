package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.compression.CompressionJournal;

/** The table of the steps, and the two graphs. */
final class CollapseJournal {
  private static final Terms TERMS = CollapseInputs.TERMS;

  private static final Output.Numeric PRESSURE = CompressionJournal.PRESSURE;
  private static final Output.Numeric NATURAL = CollapseResults.strain("eps_natural", "ε_e");
  private static final Output.Numeric SOAKED = CollapseResults.strain("eps_soaked", "ε_sat");

  private CollapseJournal() {}

  static DerivedTable steps(CollapseCurves curves) {
    DerivedTable.Builder table =
        TERMS.derived("steps", PRESSURE, NATURAL, SOAKED, CollapseResults.COLLAPSE);
    for (Curve.Node step : Curve.merged(curves.soaked(), curves.natural())) {
      table
          .line(step.row())
          .set(PRESSURE, step.pressure())
          .set(NATURAL, curves.natural().at(step.pressure()))
          .set(SOAKED, curves.soaked().at(step.pressure()))
          .set(CollapseResults.COLLAPSE, curves.collapse().at(step.pressure()));
    }
    return table.build();
  }

  /** The strains grow downwards, as on a compression curve. */
  static Plot compression(CollapseCurves curves) {
    Plot.Builder plot =
        Plot.of(
            "compression",
            TERMS.text("plot.compression"),
            Axis.of(PRESSURE),
            Axis.of(CompressionJournal.STRAIN).reverse());
    plot.series(
            TERMS.text("state.natural"), Series.Style.READINGS, 0, points(plot, curves.natural()))
        .series(
            TERMS.text("state.soaked"), Series.Style.READINGS, 1, points(plot, curves.soaked()));
    curves
        .onSoaking()
        .ifPresent(
            soaking -> {
              Value before = curves.natural().nodes().getLast().value();
              plot.series(
                  TERMS.text("plot.soaking"),
                  Series.Style.CONSTRUCTION,
                  Series.NEUTRAL,
                  List.of(
                      plot.point(soaking.pressure(), before),
                      plot.point(
                          soaking.pressure(), ONE.of(before.in(ONE) + soaking.value().in(ONE)))));
            });
    return plot.build();
  }

  static Plot collapse(Curve collapse, Optional<Value> onset) {
    Plot.Builder plot =
        Plot.of(
            "collapse",
            TERMS.text("plot.collapse"),
            Axis.of(PRESSURE),
            Axis.of(CollapseResults.COLLAPSE));
    plot.series(Text.EMPTY, Series.Style.READINGS, 0, points(plot, collapse))
        .series(
            Text.EMPTY,
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(
                plot.point(MPA.of(0), Onset.THRESHOLD),
                plot.point(collapse.highest(), Onset.THRESHOLD)));
    onset.ifPresent(
        pressure -> {
          Point pick = plot.point(pressure, Onset.THRESHOLD);
          Point foot = plot.point(pressure, ONE.of(0));
          plot.series(Text.EMPTY, Series.Style.CONSTRUCTION, Series.NEUTRAL, List.of(pick, foot))
              .series(Text.EMPTY, Series.Style.PICK, 1, List.of(pick))
              .mark(
                  foot,
                  Text.of("p_sl = ")
                      .plus("", pressure.quantity().to(MPA).text(Onset.PRESSURE.rounding())))
              .handle(
                  new Handle(
                      Onset.PRESSURE.caption(),
                      pick,
                      true,
                      new Handle.InField(CollapseInputs.CHOSEN_ONSET)));
        });
    return plot.build();
  }

  private static List<Point> points(Plot.Builder plot, Curve curve) {
    return curve.nodes().stream()
        .map(node -> plot.point(node.pressure(), node.value(), node.row()))
        .toList();
  }
}
