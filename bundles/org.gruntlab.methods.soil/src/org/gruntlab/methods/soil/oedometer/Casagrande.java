package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;

/**
 * Casagrande's construction on void ratio against lg p, with a unit of void ratio as long as a
 * decade of pressure. All lines are void ratio against lg(MPa).
 *
 * @param bend the logarithm of the pressure at the greatest curvature
 */
record Casagrande(double bend, Line tangent, Line bisector, Value pressure) {
  private static final Terms TERMS = OedometerInputs.TERMS;
  private static final Formula BEND =
      new Formula("", Basis.BEYOND_STANDARD, "p_b", TERMS.text("formula.bend"));
  private static final Formula CROSSING =
      new Formula("", Basis.BEYOND_STANDARD, "p_c", TERMS.text("formula.casagrande"));

  /**
   * Slope and curvature are taken over a doubling of the pressure either way, to pass over noise.
   */
  private static final double REACH = Math.log10(2);

  private static final double LEAST_REACH = 0.1;
  private static final int MOST_CANDIDATES = 200;

  /** The curve about one pressure: three void ratios a reach apart. */
  private record Stencil(double log, double reach, double before, double at, double after) {
    double slope() {
      return (after - before) / (2 * reach);
    }

    double curvature() {
      return (2 * at - before - after) / (reach * reach) / Math.pow(1 + slope() * slope(), 1.5);
    }
  }

  /**
   * Nothing if the curve has no bend, or the bisector meets the line outside the tested pressures.
   */
  static Optional<Casagrande> of(VirginLine virgin, Value e0, Optional<Value> chosenBend) {
    Curve curve = virgin.loaded();
    Polyline voids =
        Polyline.of(curve.points(), CurvePoint::log, point -> point.voidRatio(e0).in(ONE));
    Stream<Value> candidates =
        chosenBend
            .map(Stream::of)
            .orElseGet(
                () ->
                    curve.sample(MOST_CANDIDATES).stream()
                        .map(CurvePoint::pressure)
                        .filter(pressure -> pressure.atMost(virgin.straight().first().pressure())));
    return candidates
        .flatMap(pressure -> stencil(curve, voids, Math.log10(pressure.in(MPA))).stream())
        .filter(stencil -> chosenBend.isPresent() || stencil.curvature() > 0)
        .max(Comparator.comparingDouble(Stencil::curvature))
        .flatMap(
            stencil ->
                construct(
                    stencil,
                    virgin,
                    e0,
                    chosenBend.orElseGet(
                        () -> BEND.gives(Math.pow(10, stencil.log()), MPA, curve.evidence()))));
  }

  private static Optional<Stencil> stencil(Curve curve, Polyline voids, double log) {
    double least = curve.first().log();
    double most = curve.last().log();
    double reach = Math.min(REACH, Math.min(log - least, most - log));
    if (reach < LEAST_REACH) {
      return Optional.empty();
    }
    DoubleUnaryOperator voidRatio = at -> voids.yAt(Math.clamp(at, least, most)).orElseThrow();
    return Optional.of(
        new Stencil(
            log,
            reach,
            voidRatio.applyAsDouble(log - reach),
            voidRatio.applyAsDouble(log),
            voidRatio.applyAsDouble(log + reach)));
  }

  private static Optional<Casagrande> construct(
      Stencil bend, VirginLine virgin, Value e0, Value bendPressure) {

    Line bisector = through(bend, Math.tan(Math.atan(bend.slope()) / 2));
    return bisector.crossing(virgin.voids(e0)).stream()
        .filter(
            log -> Limits.within(log, virgin.loaded().first().log(), virgin.loaded().last().log()))
        .mapToObj(
            log ->
                new Casagrande(
                    bend.log(),
                    through(bend, bend.slope()),
                    bisector,
                    CROSSING.gives(Math.pow(10, log), MPA, bendPressure, virgin.index(e0))))
        .findFirst();
  }

  private static Line through(Stencil bend, double slope) {
    return new Line(bend.at() - slope * bend.log(), slope);
  }
}
