package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.DEG;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/** The characteristics against the major consolidating load (fig. 8). */
final class ShearPlots {
  private static final Terms TERMS = ShearInputs.TERMS;

  static final Axis NORMAL = Axis.of(TERMS.text("axis.normal"), "P", Guide.KGF);
  static final Axis SHEAR = Axis.of(ShearTables.S);
  private static final Axis MAJOR_LOAD = Axis.of(ShearTables.MAJOR_LOAD);

  private ShearPlots() {}

  static Plot functions(List<Locus> loci, List<FlowFunction> functions) {
    Plot.Builder plot =
        Plot.of(
            "flow-function",
            TERMS.text("plot.functions"),
            MAJOR_LOAD,
            Axis.of(ShearTables.STRENGTH));
    List<List<Locus>> groups = Locus.byStorage(loci);
    for (int pen = 0; pen < groups.size(); pen++) {
      List<Locus> group = groups.get(pen);
      Value storage = group.getFirst().storage();
      plot.series(
          Text.EMPTY,
          Series.Style.POINTS,
          pen,
          group.stream()
              .map(
                  locus ->
                      plot.point(
                          locus.strength().load(),
                          locus.strength().value(),
                          locus.line().b().row()))
              .toList());
      for (FlowFunction function : functions) {
        if (function.storage() == storage) {
          plot.series(
              function.name().plus(": ", function),
              Series.Style.LINE,
              pen,
              function.curve(plot, group.getLast().consolidation().majorLoad()));
        }
      }
    }
    return plot.build();
  }

  static Plot angles(List<Locus> instantaneous, List<WallTest> walls) {
    Plot.Builder plot =
        Plot.of(
            "angles",
            TERMS.text("plot.angles"),
            MAJOR_LOAD,
            Axis.of(TERMS.text("axis.angle"), "", DEG).fitted());
    addTrend(
        plot,
        Text.of("δ"),
        0,
        instantaneous.stream().map(locus -> locus.at(locus.consolidation().delta())).toList());
    addTrend(
        plot,
        Text.of("φ"),
        1,
        instantaneous.stream().map(locus -> locus.at(locus.line().angle())).toList());
    for (int i = 0; i < walls.size(); i++) {
      plot.series(
          Text.of("φ′").plus(", ", walls.get(i).locus().lining()),
          Series.Style.READINGS,
          i + 2,
          points(plot, walls.get(i).angles(instantaneous)));
    }
    return plot.build();
  }

  static Plot walls(List<WallTest> walls) {
    Plot.Builder plot = Plot.of("wall", TERMS.text("plot.wall"), NORMAL, SHEAR).toScale();
    for (int pen = 0; pen < walls.size(); pen++) {
      WallTest wall = walls.get(pen);
      Line line = wall.locus().line();
      double end = wall.points().stream().mapToDouble(YieldLine.Failure::p).max().orElseThrow();
      plot.series(
              wall.locus().lining(),
              Series.Style.POINTS,
              pen,
              wall.points().stream()
                  .map(point -> plot.point(point.normal(), point.shear(), point.row()))
                  .toList())
          .series(
              Text.EMPTY,
              Series.Style.LINE,
              pen,
              DoubleStream.of(0, end)
                  .mapToObj(load -> plot.point(Guide.KGF.of(load), Guide.KGF.of(line.at(load))))
                  .toList());
    }
    return plot.build();
  }

  static Plot weighings(List<Weighing> weighings) {
    Plot.Builder plot =
        Plot.of(
            "unit-weight",
            ShearTables.UNIT_WEIGHT.caption(),
            MAJOR_LOAD,
            Axis.of(ShearTables.UNIT_WEIGHT).fitted());
    return plot.series(
            Text.EMPTY,
            Series.Style.READINGS,
            0,
            weighings.stream()
                .map(
                    weighing ->
                        plot.point(
                            weighing.sample().load(), weighing.sample().value(), weighing.row()))
                .toList())
        .build();
  }

  private static void addTrend(Plot.Builder plot, Text name, int pen, List<Sample> angles) {
    Line line = Trends.line(angles);
    plot.series(name, Series.Style.POINTS, pen, points(plot, angles))
        .series(
            Text.EMPTY,
            Series.Style.LINE,
            pen,
            Stream.of(angles.getFirst(), angles.getLast())
                .map(end -> plot.point(end.load(), DEG.of(line.at(end.kgf()))))
                .toList());
  }

  private static List<Point> points(Plot.Builder plot, List<Sample> samples) {
    return samples.stream().map(sample -> plot.point(sample.load(), sample.value())).toList();
  }
}
