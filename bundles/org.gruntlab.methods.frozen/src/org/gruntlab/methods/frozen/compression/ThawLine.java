package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.Overrides;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The line ε_th = A_th + m·p through the thawed steps (6.4.5.4), with p in MPa. */
record ThawLine(List<LoadStep> steps, Line line) {
  private static final Terms TERMS = Ring.TERMS;
  private static final String CLAUSE = "6.4.5.4";

  static final NumberField FROM = TERMS.number("fit_from", "p", MPA).notNegative();
  static final NumberField TO = TERMS.number("fit_to", "p", MPA).positive();

  static final Output.Numeric THAW = TERMS.output("A_th", "A_th", ONE, Rounding.decimals(3));
  static final Output.Numeric COMPRESSIBILITY =
      TERMS.output("m", "m", PER_MPA, Rounding.decimals(3));

  private static final Formula INTERCEPT =
      new Formula(CLAUSE, Basis.READ, "A_th", TERMS.text("formula.intercept"));
  private static final Formula SLOPE =
      new Formula(CLAUSE, Basis.READ, "m", TERMS.text("formula.slope"));

  /** Through all thawed steps, or those within the operator's range. */
  static ThawLine of(Sheet sheet, List<LoadStep> thawed, OutcomeBuilder out) {
    double from = bound(sheet, FROM, out).orElse(0.0) * (1 - StageReader.WOBBLE);
    double to =
        bound(sheet, TO, out)
            .map(bound -> bound * (1 + StageReader.WOBBLE))
            .orElse(Double.MAX_VALUE);
    List<LoadStep> steps =
        thawed.stream().filter(step -> Limits.within(step.pressure().in(MPA), from, to)).toList();
    Line line =
        Line.fit(steps, step -> step.pressure().in(MPA), step -> step.strain().in(ONE))
            .filter(
                fitted ->
                    !Limits.near(
                        steps.getLast().pressure().in(MPA),
                        steps.getFirst().pressure().in(MPA),
                        StageReader.WOBBLE))
            .orElseThrow(
                () ->
                    new Refusal(
                        CLAUSE,
                        TERMS.text("few-thawed", Thaw.STATE),
                        Address.of(sheet.declaration().tables().getFirst())));
    return new ThawLine(steps, line);
  }

  void report(OutcomeBuilder out) {
    Address place = steps.getLast().address();
    if (line.slope() < 0) {
      throw new Refusal(
          CLAUSE,
          TERMS.text("no-compression", steps.getFirst().pressure(), steps.getLast().pressure()),
          place);
    }
    List<Value> points =
        steps.stream().flatMap(step -> Stream.of(step.pressure(), step.strain())).toList();
    Value thaw = INTERCEPT.gives(line.intercept(), ONE, points);
    out.result(THAW, thaw);
    out.result(COMPRESSIBILITY, SLOPE.gives(line.slope(), PER_MPA, points));
    if (THAW.rounding().round(line.intercept()).signum() < 0) {
      out.add(Finding.warning(CLAUSE, TERMS.text("negative-thaw", thaw)).at(place));
    }
  }

  /** The line, extended to no pressure. */
  void draw(Plot.Builder plot) {
    DoubleFunction<Point> at = pressure -> plot.point(MPA.of(pressure), ONE.of(line.at(pressure)));
    Point first = at.apply(steps.getFirst().pressure().in(MPA));
    Point last = at.apply(steps.getLast().pressure().in(MPA));
    plot.series(TERMS.text("plot.line"), Series.Style.LINE, 0, List.of(at.apply(0), last))
        .mark(at.apply(0), Text.of("A_th"))
        .handle(new Handle(FROM.caption(), first, true, new Handle.InField(FROM)))
        .handle(new Handle(TO.caption(), last, true, new Handle.InField(TO)));
  }

  private static Optional<Double> bound(Sheet sheet, NumberField field, OutcomeBuilder out) {
    return Overrides.find(sheet, field, CLAUSE, out).map(pressure -> pressure.in(MPA));
  }
}
