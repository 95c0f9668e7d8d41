package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.DEPTH;
import static org.gruntlab.methods.statistics.StatisticsInputs.EXCLUDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.LABEL;
import static org.gruntlab.methods.statistics.StatisticsInputs.MINOR_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.NORMAL_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.SIDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.STRENGTHS;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;
import static org.gruntlab.methods.statistics.StatisticsInputs.WAY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.statistics.StatisticsInputs.Side;

/** The second way: one line through the points of all tests, lowered to its confidence band. */
record StrengthByPoints(Sheet sheet, OutcomeBuilder out) {
  private static final Output.Numeric SIGMA =
      TERMS.output("normal_stress", "σ", MPA, Rounding.decimals(3));
  private static final Output.Numeric TAU =
      TERMS.output("shear_stress", "τ", MPA, Rounding.decimals(4));
  private static final Output.Numeric MINOR =
      TERMS.output("minor_stress", "σ_3", MPA, Rounding.decimals(3));
  private static final Output.Numeric MAJOR =
      TERMS.output("major_stress", "σ_1", MPA, Rounding.decimals(3));

  void compute() {
    boolean triaxial = StrengthLine.isTriaxial(sheet.rows(STRENGTHS));
    Screening series = new Screening(read(triaxial), this::distance, sheet, out);
    StrengthLine line = fit(series.kept());
    List<Value> normative = line.parameters(triaxial);
    if (normative.isEmpty()) {
      throw new Refusal("", TERMS.text("no-common-line"), Address.of(STRENGTHS));
    }
    StrengthOutputs.NORMATIVE.give(normative.getFirst(), normative.getLast(), out);
    out.add(triaxial ? series.table(MINOR, MAJOR) : series.table(SIGMA, TAU));
    Plot.Builder plot = plot(series, triaxial);
    draw(plot, series, TERMS.text("normative"), Series.Style.LINE, 0, line.line());
    if (series.isEnough()) {
      out.attempt(() -> design(series, line, normative, plot, triaxial));
    }
    out.add(plot.build());
  }

  private void design(
      Screening series,
      StrengthLine line,
      List<Value> normative,
      Plot.Builder plot,
      boolean triaxial) {
    Side side = sheet.get(SIDE);
    if (side == Side.UPPER || triaxial && side != Side.NONE) {
      throw new Refusal("", TERMS.text("only-lower-shear"), Address.of(WAY));
    }
    Band band = Band.of(series.kept(), line, sheet);
    if (!triaxial) {
      out.result(StrengthOutputs.SHEAR_DEVIATION, band.deviation());
    }
    for (Confidence level : Confidence.values()) {
      List<Design> designs =
          normative.stream()
              .map(value -> side == Side.NONE ? Design.unreduced(value) : band.lower(value, level))
              .toList();
      Value tangent = designs.getFirst().value();
      Value cohesion = designs.getLast().value();
      StrengthOutputs.design(level).give(tangent, cohesion, out);
      designs
          .getFirst()
          .factor()
          .ifPresent(factor -> out.result(Variable.reliability(level), factor));
      if (side == Side.LOWER) {
        draw(
            plot,
            series,
            TERMS.text("design", level.text()),
            Series.Style.CONSTRUCTION,
            2 + level.ordinal(),
            new Line(cohesion.in(MPA), tangent.in(ONE)));
      }
    }
  }

  private List<Determination> read(boolean triaxial) {
    List<Determination> points = new ArrayList<>();
    sheet
        .groups(STRENGTHS, LABEL)
        .forEach(
            (label, rows) ->
                rows.forEach(
                    row ->
                        points.add(
                            new Determination(
                                row,
                                Text.of(label),
                                row.find(DEPTH).or(() -> rows.getFirst().find(DEPTH)),
                                row.is(EXCLUDE, YesNo.YES),
                                row.is(EXCLUDE, YesNo.YES)
                                        && !row.has(triaxial ? MINOR_STRESS : NORMAL_STRESS)
                                    ? List.of()
                                    : StrengthLine.point(row, triaxial)))));
    return points;
  }

  private ToDoubleFunction<Determination> distance(List<Determination> points) {
    StrengthLine line = fit(points);
    double deviation = Band.deviation(points, line);
    return point ->
        deviation == 0
            ? 0
            : Math.abs(StrengthLine.y(point) - line.line().at(StrengthLine.x(point))) / deviation;
  }

  private static StrengthLine fit(List<Determination> points) {
    return StrengthLine.fit(points)
        .orElseThrow(() -> new Refusal("", TERMS.text("no-common-line"), Address.of(STRENGTHS)));
  }

  private static Plot.Builder plot(Screening series, boolean triaxial) {
    Plot.Builder plot =
        Plot.of(
            "line",
            TERMS.text("common-line"),
            Axis.of(triaxial ? MINOR : SIGMA),
            Axis.of(triaxial ? MAJOR : TAU));
    Function<Determination, Point> point =
        member -> plot.point(member.value(0), member.value(1), member.row());
    plot.series(
        TERMS.text("standing.kept"),
        Series.Style.POINTS,
        0,
        series.kept().stream().map(point).toList());
    return series.setAside().isEmpty()
        ? plot
        : plot.series(
            TERMS.text("set-aside"),
            Series.Style.PICK,
            1,
            series.setAside().stream().map(point).toList());
  }

  private static void draw(
      Plot.Builder plot, Screening series, Text name, Series.Style style, int pen, Line line) {
    double last = series.kept().stream().mapToDouble(StrengthLine::x).max().orElseThrow();
    plot.series(
        name,
        style,
        pen,
        DoubleStream.of(0, last).mapToObj(x -> plot.point(MPA.of(x), MPA.of(line.at(x)))).toList());
  }
}
