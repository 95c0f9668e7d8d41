package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The graphs of stresses at failure (appendix И.1), and the stress paths. */
final class StrengthPlots {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final double OVERHANG = 1.05;
  private static final int CIRCLE_SEGMENTS = 90;

  private StrengthPlots() {}

  /**
   * Mohr circles at failure with their envelope.
   *
   * @param effective whether in effective stresses, or else in total ones
   * @param envelope in MPa
   */
  static Plot mohr(List<Failure> failures, boolean effective, Optional<Line> envelope) {
    Plot.Builder plot =
        Plot.of(
                "mohr",
                TERMS.text(effective ? "plot.mohr" : "plot.mohr-total"),
                Axis.of(TERMS.text("axis.normal"), effective ? "σ′" : "σ", MPA),
                Axis.of(TERMS.text("axis.shear"), "τ", MPA))
            .toScale();
    double end = 0;
    for (int pen = 0; pen < failures.size(); pen++) {
      Reading state = failures.get(pen).state();
      double radius = state.q() / 2;
      double centre = (effective ? state.confining() : state.cell().in(MPA)) + radius;
      List<Point> circle =
          IntStream.rangeClosed(0, CIRCLE_SEGMENTS)
              .mapToDouble(i -> Math.PI * i / CIRCLE_SEGMENTS)
              .mapToObj(
                  angle -> at(plot, centre - radius * Math.cos(angle), radius * Math.sin(angle)))
              .toList();
      plot.series(failures.get(pen).specimen().text(), Series.Style.LINE, pen, circle);
      end =
          Math.max(
              end,
              envelope.filter(line -> line.slope() > 0).isPresent() ? centre : centre + radius);
    }
    double reach = end;
    envelope.ifPresent(
        line ->
            addLine(
                plot,
                line,
                reach,
                line.slope() == 0
                    ? Text.of("τ = ").plus("", Rounding.decimals(3).text(line.intercept()))
                    : equation("τ", line, "σ′")));
    return plot.build();
  }

  /** σ′1f against σ′3f. */
  static Plot principal(List<Failure> failures, Optional<Envelope> envelope) {
    Plot.Builder plot =
        Plot.of(
            "principal",
            TERMS.text("plot.principal"),
            Axis.of(TriaxialJournal.EFFECTIVE_CELL),
            Axis.of(TriaxialJournal.EFFECTIVE_VERTICAL));
    for (int pen = 0; pen < failures.size(); pen++) {
      Reading state = failures.get(pen).state();
      plot.series(
          failures.get(pen).specimen().text(),
          Series.Style.POINTS,
          pen,
          List.of(
              plot.point(
                  MPA.of(state.confining()),
                  state.effectiveVertical().orElseThrow(),
                  state.row())));
    }
    envelope
        .map(Envelope::principal)
        .ifPresent(
            line ->
                addLine(
                    plot,
                    line,
                    farthest(failures, Reading::confining),
                    equation("σ′1", line, "σ′3")));
    return plot.build();
  }

  /** The deviator against the mean effective stress, along each curve. */
  static Plot paths(List<Failure> failures, Optional<Envelope> envelope) {
    Plot.Builder plot =
        Plot.of(
            "paths",
            TERMS.text("plot.paths"),
            Axis.of(TERMS.text("axis.mean"), "p′", MPA),
            Axis.of(TriaxialJournal.DEVIATOR));
    for (int pen = 0; pen < failures.size(); pen++) {
      CurvePlots.addCurve(
          plot,
          failures.get(pen),
          pen,
          reading -> plot.point(MPA.of(mean(reading)), reading.deviator(), reading.row()));
    }
    envelope
        .map(Envelope::deviatoric)
        .ifPresent(
            line ->
                addLine(
                    plot,
                    line,
                    farthest(failures, StrengthPlots::mean),
                    equation("q", line, "p′")));
    return plot.build();
  }

  private static double mean(Reading reading) {
    return reading.confining() + reading.q() / 3;
  }

  private static double farthest(List<Failure> failures, ToDoubleFunction<Reading> x) {
    return failures.stream().map(Failure::state).mapToDouble(x).max().orElseThrow();
  }

  private static void addLine(Plot.Builder plot, Line line, double reach, Text name) {
    plot.series(
        name,
        Series.Style.LINE,
        Series.NEUTRAL,
        List.of(at(plot, 0, line.at(0)), at(plot, OVERHANG * reach, line.at(OVERHANG * reach))));
  }

  private static Point at(Plot.Builder plot, double x, double y) {
    return plot.point(MPA.of(x), MPA.of(y));
  }

  private static Text equation(String y, Line line, String x) {
    Rounding digits = Rounding.decimals(3);
    return Text.of(y)
        .plus(" = ", digits.text(line.slope()))
        .plus(
            "·" + x + (line.intercept() < 0 ? " − " : " + "),
            digits.text(Math.abs(line.intercept())));
  }
}
