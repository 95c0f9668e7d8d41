package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.consolidation.RootTime;

/** The volumetric strain of a last consolidation step against the root of time (5.3.5.5). */
final class ConsolidationPlot {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  /** The tail beyond so many times t90 would squeeze the construction. */
  private static final double VIEW = 6;

  private static final double OVERHANG = 1.3;

  private final Plot.Builder plot;

  private ConsolidationPlot(Specimen specimen) {
    plot =
        Plot.of(
            "consolidation-" + specimen.label(),
            specimen.about(TERMS.text("plot.consolidation")),
            Axis.of(TriaxialJournal.STAGE_TIME).scaled(Axis.Scale.SQUARE_ROOT),
            Axis.of(TriaxialJournal.VOLUME_STRAIN).reverse().fitted());
  }

  /** The curve is drawn even where the construction fails, so that the operator can mend it. */
  static Optional<Plot> of(ConsolidationStage stage, Optional<ConsolidationRate> rate) {
    List<TimedStrain> curve = stage.lastCurve();
    return curve.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ConsolidationPlot(stage.specimen())
                .draw(stage.specimen(), curve, rate.map(ConsolidationRate::root)));
  }

  private Plot draw(Specimen specimen, List<TimedStrain> curve, Optional<RootTime> root) {
    double until =
        root.map(found -> Math.max(VIEW * found.minutesTo90(), 2 * found.minutesTo100().orElse(0)))
            .orElse(Double.MAX_VALUE);
    plot.series(
        TERMS.text("plot.readings"),
        Series.Style.READINGS,
        0,
        curve.stream()
            .takeWhile(point -> point.minutes() <= until)
            .map(point -> at(point.minutes(), point.strain()))
            .toList());
    root.ifPresent(this::addConstruction);
    List<TimedStrain> straight =
        root.map(RootTime::straight).orElse(curve.subList(0, curve.size() / 2 + 1));
    addHandle(specimen, TriaxialInputs.STRAIGHT_FROM, straight.getFirst());
    addHandle(specimen, TriaxialInputs.STRAIGHT_TO, straight.getLast());
    return plot.build();
  }

  private void addConstruction(RootTime root) {
    addLine("plot.straight", 1, root.start(), root.minutesTo90());
    addLine("plot.flatter", 2, root.flatter(), OVERHANG * root.minutesTo90());
    addPick("t_90", at(root.minutesTo90(), root.strainAt90()));
    root.minutesTo100().ifPresent(minutes -> addPick("t_100", at(minutes, root.strainAt100())));
  }

  private void addLine(String name, int pen, Line line, double minutes) {
    plot.series(
        TERMS.text(name),
        Series.Style.LINE,
        pen,
        List.of(at(0, line.intercept()), at(minutes, line.at(Math.sqrt(minutes)))));
  }

  private void addPick(String symbol, Point point) {
    plot.series(Text.EMPTY, Series.Style.PICK, Series.NEUTRAL, List.of(point))
        .mark(point, Text.of(symbol));
  }

  private void addHandle(Specimen specimen, NumberField field, TimedStrain point) {
    plot.handle(
        new Handle(
            field.caption(),
            at(point.minutes(), point.strain()),
            true,
            CurvePlots.inRow(specimen, field)));
  }

  private Point at(double minutes, double strain) {
    return plot.point(MINUTE.of(minutes), ONE.of(strain));
  }
}
