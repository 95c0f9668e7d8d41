package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.compression.Chord;

/**
 * The straight part of first loading against the logarithm of pressure.
 *
 * @param loaded first loading, less its point at zero pressure
 * @param straight the points that the line is drawn through
 * @param line strain against lg(MPa)
 */
record VirginLine(Curve loaded, Curve straight, Line line) {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Formula INDEX =
      new Formula("", Basis.BEYOND_STANDARD, "C_c", TERMS.text("formula.C_c"));

  /** The line must be this much steeper than some earlier part, or the curve shows no yield. */
  private static final double LEAST_BEND = 1.5;

  private static final double CONFIRMED = 0.9;

  /** The steepest chord, or the least-squares line over the operator's range. */
  static Optional<VirginLine> of(Sheet sheet, LoadPath path, OutcomeBuilder out) {
    List<CurvePoint> points =
        path.firstLoading().points().stream().filter(point -> point.megapascals() > 0).toList();
    Optional<Value> from = OedometerInputs.override(sheet, OedometerInputs.VIRGIN_FROM, out);
    Optional<Value> to = OedometerInputs.override(sheet, OedometerInputs.VIRGIN_TO, out);
    if (from.isEmpty() && to.isEmpty()) {
      return Chord.steepest(chords(points))
          .map(
              chord ->
                  new VirginLine(
                      new Curve(points),
                      new Curve(points.subList(chord.from(), chord.to() + 1)),
                      chord.line()));
    }
    Optional<Value> start =
        from.or(
            () -> Chord.steepest(chords(points)).map(chord -> points.get(chord.from()).pressure()));
    List<CurvePoint> straight =
        points.stream()
            .filter(
                point ->
                    point
                        .pressure()
                        .within(start.orElse(point.pressure()), to.orElse(point.pressure())))
            .toList();
    Line line =
        Line.fit(straight, CurvePoint::log, CurvePoint::fraction)
            .filter(fitted -> fitted.slope() > 0)
            .orElseThrow(
                () ->
                    new Refusal(
                        "", TERMS.text("no-virgin-line"), Address.of(OedometerInputs.VIRGIN_FROM)));
    return Optional.of(new VirginLine(new Curve(points), new Curve(straight), line));
  }

  Value index(Value initialVoidRatio) {
    return INDEX.gives(
        line.slope() * (1 + initialVoidRatio.in(ONE)),
        ONE,
        Stream.concat(Stream.of(initialVoidRatio), straight.evidence().stream()).toList());
  }

  /** The line as void ratio against lg(MPa). */
  Line voids(Value initialVoidRatio) {
    double e0 = initialVoidRatio.in(ONE);
    return new Line(e0 - (1 + e0) * line.intercept(), -(1 + e0) * line.slope());
  }

  /** Whether a clearly flatter part comes before the line. */
  boolean followsYield() {
    return earlierSlopes().anyMatch(slope -> LEAST_BEND * slope <= line.slope());
  }

  /** Whether the line is the curve's last stretch, and no earlier one confirms its slope. */
  boolean isStillSteepening() {
    return straight.last() == loaded.last()
        && earlierSlopes().allMatch(slope -> slope < CONFIRMED * line.slope());
  }

  private DoubleStream earlierSlopes() {
    return chords(loaded.points()).stream()
        .filter(
            chord -> loaded.points().get(chord.to()).pressure().atMost(straight.first().pressure()))
        .mapToDouble(chord -> chord.line().slope());
  }

  private static List<Chord> chords(List<CurvePoint> points) {
    return Chord.along(points, CurvePoint::log, CurvePoint::fraction);
  }
}
