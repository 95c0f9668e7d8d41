package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.creep.CreepFields;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Moment;

/** The two graphs of appendix У. */
final class ColumnPlots {
  private static final Terms TERMS = ColumnInputs.TERMS;

  private ColumnPlots() {}

  static Text stressName(Column.Step step) {
    return Text.of("σ = ")
        .plus("", step.stress().quantity().to(MPA).text(ColumnJournal.STRESS.rounding()));
  }

  /** The shortening against the time of the whole test, with the stretches of steady creep. */
  static Plot creep(Column column, List<Flow> flows) {
    Plot.Builder plot =
        Plot.of(
            "creep",
            TERMS.text("plot.creep"),
            Axis.of(ColumnJournal.TIME),
            Axis.of(ColumnJournal.SHORTENING));
    BiFunction<LoadStage, Moment, Point> point =
        (stage, moment) ->
            plot.point(HOUR.of(stage.startHours() + moment.hours()), moment.travel(), moment.row());
    for (int pen = 0; pen < column.steps().size(); pen++) {
      Column.Step step = column.steps().get(pen);
      plot.series(
          stressName(step),
          Series.Style.READINGS,
          pen,
          step.stage().course().moments().stream()
              .map(moment -> point.apply(step.stage(), moment))
              .toList());
    }
    for (Flow flow : flows) {
      LoadStage stage = flow.step().stage();
      Point from = point.apply(stage, flow.stretch().from());
      plot.series(
          Text.EMPTY,
          Series.Style.PICK,
          Series.NEUTRAL,
          List.of(from, point.apply(stage, flow.stretch().to())));
      plot.handle(
          new Handle(
              stage.text(),
              from,
              true,
              new Handle.InRow(
                  ColumnInputs.STAGES,
                  CreepFields.STAGE,
                  stage.label(),
                  ColumnInputs.STEADY_FROM)));
    }
    return plot.build();
  }

  /** The steady strain rate against the stress, with points A and B. */
  static Plot rheology(List<Flow> flows, Optional<Viscosity> viscosity) {
    Plot.Builder plot =
        Plot.of(
            "rheology",
            TERMS.text("plot.rheology"),
            Axis.of(ColumnJournal.STRESS),
            Axis.of(ColumnJournal.STRAIN_RATE));
    plot.series(
        TERMS.text("plot.flows"),
        Series.Style.POINTS,
        0,
        flows.stream()
            .map(
                flow ->
                    plot.point(flow.step().stress(), flow.strainRate(), flow.step().last().row()))
            .toList());
    viscosity
        .filter(found -> found.line().slope() > 0)
        .ifPresent(
            found -> {
              Value limit = found.linear().getLast().step().stress();
              Point a = plot.point(MPA.of(found.threshold()), Flow.PER_HOUR.of(0));
              Point b = plot.point(limit, Flow.PER_HOUR.of(found.line().at(limit.in(MPA))));
              plot.series(TERMS.text("plot.straight"), Series.Style.LINE, 1, List.of(a, b))
                  .mark(a, Text.of("A"))
                  .mark(b, Text.of("B"))
                  .handle(
                      new Handle(
                          ColumnInputs.LINEAR_TO.caption(),
                          b,
                          true,
                          new Handle.InField(ColumnInputs.LINEAR_TO)));
            });
    return plot.build();
  }
}
