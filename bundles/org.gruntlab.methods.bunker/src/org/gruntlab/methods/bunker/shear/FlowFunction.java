package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/**
 * Formula (6), Vc = a·V1^(1/b), with both forces in kgf.
 *
 * @param storage the time for which the solid stood under load; zero if it was sheared at once
 * @param b absent for a solid with no cohesion, whose a is zero
 */
public record FlowFunction(Measured storage, Value a, Optional<Value> b) implements Printable {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Formula FACTOR =
      new Formula("(6)", Basis.RULING, "a", TERMS.text("formula.a"));
  private static final Formula EXPONENT =
      new Formula("(6)", Basis.RULING, "b", TERMS.text("formula.b"));
  private static final Formula NO_COHESION =
      new Formula("(6)", Basis.RULING, "a", TERMS.text("formula.no-cohesion"));

  /** Fits the loci of one storage time. */
  static FlowFunction fit(List<Locus> loci, OutcomeBuilder out) {
    Value storage = loci.getFirst().storage();
    Address place = Address.of(ShearInputs.LOCI);
    List<Sample> all = loci.stream().map(Locus::strength).toList();
    List<Sample> points = all.stream().filter(point -> point.value().in(Guide.KGF) > 0).toList();
    if (points.isEmpty()) {
      return new FlowFunction(
          storage, NO_COHESION.gives(0, ONE, Sample.inputs(all)), Optional.empty());
    }
    if (points.size() < all.size()) {
      out.add(
          Finding.warning(
                  "(6)",
                  TERMS.text(
                      "cohesionless-left-out", name(storage), Text.of(all.size() - points.size())))
              .at(place));
    }
    Line line =
        Line.fit(
                points,
                point -> Math.log(point.kgf()),
                point -> Math.log(point.value().in(Guide.KGF)))
            .orElseThrow(() -> new Refusal("(6)", TERMS.text("one-locus", name(storage)), place));
    if (line.slope() <= 0 || Limits.atLeast(line.slope(), 1)) {
      throw new Refusal(
          "(6)", TERMS.text("bad-exponent", name(storage), ONE.of(line.slope())), place);
    }
    List<Value> inputs = Sample.inputs(points);
    return new FlowFunction(
        storage,
        FACTOR.gives(Math.exp(line.intercept()), ONE, inputs),
        Optional.of(EXPONENT.gives(1 / line.slope(), ONE, inputs)));
  }

  public boolean isInstantaneous() {
    return storage.in(HOUR) == 0;
  }

  /** The curve from the origin up to a major consolidating load. */
  public List<Point> curve(Plot.Builder plot, Measured end) {
    int steps = 60;
    // Closer together near the origin, where the curve is steep.
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> Guide.KGF.of(end.in(Guide.KGF) * step * step / (steps * steps)))
        .map(load -> plot.point(load, at(load)))
        .toList();
  }

  /** The strength Vc under a major consolidating load. */
  public Quantity at(Measured load) {
    return Guide.KGF.of(
        b.map(root -> a.in(ONE) * Math.pow(load.in(Guide.KGF), 1 / root.in(ONE))).orElse(0.0));
  }

  /** Such as {@code Vc = 1.7·V1^(1/2)}. */
  @Override
  public Text text() {
    Rounding digits = Rounding.upTo(4);
    return b.map(root -> TERMS.text("equation", digits.text(a.in(ONE)), digits.text(root.in(ONE))))
        .orElse(TERMS.text("equation.none"));
  }

  /** "Instantaneous", or the storage time. */
  public Text name() {
    return name(storage);
  }

  private static Text name(Measured storage) {
    return storage.in(HOUR) == 0
        ? TERMS.text("function.instantaneous")
        : TERMS.text("function.time", storage);
  }
}
