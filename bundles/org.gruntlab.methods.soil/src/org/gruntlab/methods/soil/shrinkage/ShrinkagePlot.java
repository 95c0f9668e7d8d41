package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;

/** The graph of Н.2: volume against water content, with the stages and the knee's construction. */
final class ShrinkagePlot {
  private static final Terms TERMS = ShrinkageInputs.TERMS;

  private ShrinkagePlot() {}

  static Optional<Plot> of(List<Reading> curve, Optional<Knee> knee) {
    if (curve.size() < 2) {
      return Optional.empty();
    }
    Plot.Builder plot =
        Plot.of(
            "volume",
            TERMS.text("plot.volume"),
            Axis.of(ShrinkageJournal.WATER),
            Axis.of(ShrinkageJournal.VOLUME).fitted());
    Function<Reading, Point> point =
        reading ->
            plot.point(
                reading.water().orElseThrow(), reading.volume().orElseThrow(), reading.row());
    plot.series(Text.EMPTY, Series.Style.LINE, 0, curve.stream().map(point).toList());
    curve.stream()
        .collect(
            Collectors.groupingBy(
                Reading::stage, LinkedHashMap::new, Collectors.mapping(point, Collectors.toList())))
        .forEach(
            (stage, points) ->
                plot.series(
                    stage
                        .map(
                            known -> TERMS.text("of-stage", ShrinkageInputs.STAGE.captionOf(known)))
                        .orElse(Text.EMPTY),
                    Series.Style.POINTS,
                    stage.map(Enum::ordinal).orElse(0),
                    points));
    knee.ifPresent(
        found -> {
          Point pick = plot.point(found.limit(), found.volume());
          found.tangents().ifPresent(tangents -> addTangents(plot, tangents, curve, pick));
          plot.series(
                  TERMS.text(
                      "plot.limit",
                      found.limit().quantity().to(PERCENT).text(Knee.LIMIT.rounding())),
                  Series.Style.PICK,
                  Series.NEUTRAL,
                  List.of(pick))
              .handle(
                  new Handle(
                      Knee.LIMIT.caption(),
                      pick,
                      true,
                      new Handle.InField(ShrinkageInputs.LIMIT_AT)));
        });
    return Optional.of(plot.build());
  }

  private static void addTangents(
      Plot.Builder plot, Knee.Tangents tangents, List<Reading> curve, Point foot) {
    Branches branches = tangents.branches();
    Point meeting = on(plot, branches.wet(), tangents.meeting().in(ONE));
    plot.series(
            TERMS.text("plot.tangents"),
            Series.Style.CONSTRUCTION,
            Series.NEUTRAL,
            List.of(
                on(plot, branches.wet(), curve.getFirst().waterFraction()),
                meeting,
                on(plot, branches.dry(), curve.getLast().waterFraction())))
        .series(Text.EMPTY, Series.Style.CONSTRUCTION, Series.NEUTRAL, List.of(meeting, foot))
        .handle(
            new Handle(
                ShrinkageInputs.SPLIT_AT.caption(),
                on(plot, branches.dry(), tangents.split().in(ONE)),
                true,
                new Handle.InField(ShrinkageInputs.SPLIT_AT)));
  }

  private static Point on(Plot.Builder plot, Line line, double water) {
    return plot.point(ONE.of(water), CM3.of(line.at(water)));
  }
}
