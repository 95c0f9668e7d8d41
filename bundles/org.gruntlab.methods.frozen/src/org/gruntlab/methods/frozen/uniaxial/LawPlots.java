package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.creep.CreepFields;

/** The five graphs of appendix Ф. */
final class LawPlots {
  private static final Terms TERMS = ColumnInputs.TERMS;

  private LawPlots() {}

  static List<Plot> of(CreepLaw law) {
    return List.of(family(law), logarithmic(law), linear(law), power(law));
  }

  static Plot expansion(Expansion expansion) {
    Plot.Builder plot =
        Plot.of(
            "expansion",
            TERMS.text("plot.expansion"),
            Axis.of(ColumnJournal.STRAIN),
            Axis.of(ColumnJournal.LATERAL_STRAIN));
    double end = expansion.ends().getLast().axial().in(ONE);
    return plot.series(
            TERMS.text("plot.ends"),
            Series.Style.POINTS,
            0,
            expansion.ends().stream()
                .map(one -> plot.point(one.axial(), one.lateral(), one.row()))
                .toList())
        .series(
            Text.of("ν = ").plus("", Expansion.RATIO.rounding().text(expansion.ratio().in(ONE))),
            Series.Style.LINE,
            0,
            List.of(
                plot.point(ONE.of(0), ONE.of(0)),
                plot.point(ONE.of(end), ONE.of(end * expansion.ratio().in(ONE)))))
        .build();
  }

  private static Plot family(CreepLaw law) {
    Plot.Builder plot =
        Plot.of(
            "family",
            TERMS.text("plot.family"),
            Axis.of(CreepFields.TIME_IN_STAGE),
            Axis.of(CreepTable.SUM));
    addCurves(plot, law, Series.Style.READINGS);
    return plot.build();
  }

  private static Plot logarithmic(CreepLaw law) {
    Plot.Builder plot =
        Plot.of(
            "family-log",
            TERMS.text("plot.family-log"),
            log(CreepFields.TIME_IN_STAGE),
            log(CreepTable.SUM));
    addCurves(plot, law, Series.Style.POINTS);
    List<CreepFamily.Strains> points = law.family().curves().getFirst().points();
    for (int pen = 0; pen < law.functions().size(); pen++) {
      double function = law.functions().get(pen).in(ONE);
      List<Point> line =
          Stream.of(points.getFirst().hours(), points.getLast().hours())
              .map(
                  hours ->
                      plot.point(
                          HOUR.of(hours), ONE.of(function * Math.pow(hours, law.alpha().in(ONE)))))
              .toList();
      plot.series(Text.EMPTY, Series.Style.LINE, pen, line);
      if (pen == 0) {
        plot.handle(
            new Handle(
                ColumnInputs.FIT_FROM.caption(),
                line.getFirst(),
                true,
                new Handle.InField(ColumnInputs.FIT_FROM)));
        plot.handle(
            new Handle(
                ColumnInputs.FIT_TO.caption(),
                line.getLast(),
                true,
                new Handle.InField(ColumnInputs.FIT_TO)));
      }
    }
    return plot.build();
  }

  private static Plot linear(CreepLaw law) {
    Plot.Builder plot =
        Plot.of(
            "function",
            TERMS.text("plot.function"),
            Axis.of(ColumnJournal.STRESS),
            Axis.of(CreepTable.FUNCTION));
    Value last = law.stress(law.functions().size() - 1);
    return addFunctions(plot, law)
        .series(
            TERMS.text("plot.linear"),
            Series.Style.LINE,
            0,
            List.of(
                plot.point(MPA.of(0), ONE.of(0)),
                plot.point(last, ONE.of(last.in(MPA) / law.modulus().in(MPA)))))
        .build();
  }

  private static Plot power(CreepLaw law) {
    Plot.Builder plot =
        Plot.of(
            "function-log",
            TERMS.text("plot.function-log"),
            log(ColumnJournal.STRESS),
            log(CreepTable.FUNCTION));
    addFunctions(plot, law);
    law.powerLine()
        .ifPresent(
            line ->
                plot.series(
                    TERMS.text("plot.power"),
                    Series.Style.LINE,
                    0,
                    Stream.of(law.stress(0), law.stress(law.functions().size() - 1))
                        .map(
                            stress ->
                                plot.point(
                                    stress, ONE.of(Math.exp(line.at(Math.log(stress.in(MPA)))))))
                        .toList()));
    return plot.build();
  }

  private static void addCurves(Plot.Builder plot, CreepLaw law, Series.Style style) {
    List<CreepFamily.Curve> curves = law.family().curves();
    for (int pen = 0; pen < curves.size(); pen++) {
      plot.series(
          ColumnPlots.stressName(curves.get(pen).step()),
          style,
          pen,
          curves.get(pen).points().stream()
              .map(point -> plot.point(HOUR.of(point.hours()), point.sum()))
              .toList());
    }
  }

  private static Plot.Builder addFunctions(Plot.Builder plot, CreepLaw law) {
    return plot.series(
        TERMS.text("plot.stages"),
        Series.Style.POINTS,
        0,
        IntStream.range(0, law.functions().size())
            .mapToObj(i -> plot.point(law.stress(i), law.functions().get(i)))
            .toList());
  }

  private static Axis log(Output.Numeric column) {
    return Axis.of(column).scaled(Axis.Scale.LOGARITHMIC).fitted();
  }
}
