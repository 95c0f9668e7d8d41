package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The two graphs of appendix Б. */
final class ShearPlots {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final double LINE_OVERHANG = 1.1;

  private ShearPlots() {}

  /** τ against l; nothing where no displacement was recorded. */
  static Optional<Plot> curves(List<Strength> strengths, Sheet sheet, Box box) {
    List<Strength> placed =
        strengths.stream().filter(strength -> strength.displacement().isPresent()).toList();
    if (placed.isEmpty()) {
      return Optional.empty();
    }
    Plot.Builder plot =
        Plot.of(
            "curves",
            TERMS.text("plot.curves"),
            Axis.of(ShearJournal.DISPLACEMENT),
            Axis.of(ShearJournal.SHEAR_STRESS));
    for (int pen = 0; pen < placed.size(); pen++) {
      addCurve(plot, placed.get(pen), pen);
    }
    double top =
        placed.stream()
            .flatMap(strength -> strength.shearing().readings().stream())
            .mapToDouble(Shearing.Reading::megapascals)
            .max()
            .orElseThrow();
    box.limit(sheet)
        .ifPresent(
            limit ->
                plot.series(
                    TERMS.text(
                        "plot.limit", sheet.get(ShearInputs.STRAIN_LIMIT).quantity().to(PERCENT)),
                    Series.Style.CONSTRUCTION,
                    Series.NEUTRAL,
                    List.of(plot.point(limit, MPA.of(0)), plot.point(limit, MPA.of(top)))));
    return Optional.of(plot.build());
  }

  /** τ against σ, with the fitted lines. */
  static Plot envelopes(List<Envelope> envelopes) {
    Plot.Builder plot =
        Plot.of(
                "envelope",
                TERMS.text("plot.envelope"),
                Axis.of(ShearJournal.NORMAL_STRESS),
                Axis.of(ShearJournal.SHEAR_STRESS))
            .toScale();
    for (Envelope envelope : envelopes) {
      plot.series(
          TERMS.text("plot.points." + envelope.stage().id()),
          Series.Style.POINTS,
          envelope.stage().ordinal(),
          envelope.points().stream()
              .map(point -> plot.point(point.normal(), point.shear(), point.row()))
              .toList());
    }
    double end =
        LINE_OVERHANG
            * envelopes.stream()
                .flatMap(envelope -> envelope.points().stream())
                .mapToDouble(point -> point.normal().in(MPA))
                .max()
                .orElseThrow();
    for (Envelope envelope :
        envelopes.stream().filter(fitted -> fitted.line().isPresent()).toList()) {
      Line line = envelope.line().orElseThrow();
      Text equation =
          Text.of("τ = ")
              .plus("", Rounding.decimals(3).text(line.slope()))
              .plus(
                  line.intercept() < 0 ? "·σ − " : "·σ + ",
                  Rounding.decimals(3).text(Math.abs(line.intercept())));
      plot.series(
          equation,
          Series.Style.LINE,
          envelope.stage().ordinal(),
          List.of(
              plot.point(MPA.of(0), MPA.of(line.at(0))),
              plot.point(MPA.of(end), MPA.of(line.at(end)))));
    }
    return plot.build();
  }

  private static void addCurve(Plot.Builder plot, Strength strength, int pen) {
    Shearing shearing = strength.shearing();
    Text stress =
        Text.of("σ = ")
            .plus(
                "",
                strength.normal().quantity().to(MPA).text(ShearJournal.NORMAL_STRESS.rounding()));
    plot.series(
        shearing.isResidual() ? TERMS.text("residual-of", stress) : stress,
        shearing.isCurve() ? Series.Style.READINGS : Series.Style.POINTS,
        pen,
        shearing.readings().stream()
            .map(
                reading -> plot.point(MM.of(reading.millimetres()), reading.shear(), reading.row()))
            .toList());
    if (shearing.isCurve()) {
      Point pick = plot.point(strength.displacement().orElseThrow(), strength.shear());
      plot.series(Text.EMPTY, Series.Style.PICK, pen, List.of(pick));
      plot.handle(
          new Handle(
              shearing.text(),
              pick,
              true,
              new Handle.InRow(
                  ShearInputs.SPECIMENS,
                  SpecimenFields.SPECIMEN,
                  shearing.specimen().label(),
                  shearing.override())));
    }
  }
}
