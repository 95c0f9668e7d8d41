package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.RockMass;

/**
 * The compressive strength of the mass along a contour, (78) to (81).
 *
 * @param dip of the beds; nothing for isotropic rock
 */
record ContourStrength(RockMass mass, Optional<Value> dip) {
  static final NumberField DIP =
      MineClass.TERMS.number("dip", "δ", DEG).between(0, 90).when(Bedding.LAYERED);

  /** The contour repeats after half a turn; a step of 0.25° misses a peak by about 10⁻⁵. */
  private static final int STEPS_PER_HALF_TURN = 720;

  static ContourStrength read(Sheet sheet, OutcomeBuilder out) {
    RockMass mass = RockMass.read(sheet, out);
    mass.report(out);
    return new ContourStrength(mass, mass.least().map(least -> sheet.get(DIP)));
  }

  /** The angle ψ in degrees between the contour's tangent and the normal to the beds. */
  double beddingAngle(double aspect, double degrees) {
    double delta = dip.orElseThrow().in(RAD);
    double across = Math.sin(Math.toRadians(degrees));
    double up = aspect * Math.cos(Math.toRadians(degrees));
    double cosine =
        Math.abs(across * Math.sin(delta) + up * Math.cos(delta))
            / Math.sqrt(across * across + up * up);
    return Math.toDegrees(Math.acos(Math.min(1, cosine)));
  }

  double megapascals(double aspect, double degrees) {
    return dip.isEmpty()
        ? mass.across().in(MPA)
        : Bedding.strength(
            mass.across().in(MPA), mass.weakest().in(MPA), beddingAngle(aspect, degrees));
  }

  /** The greatest ratio of stress to strength on an ellipse. */
  double worstRatio(Contour contour, double aspect) {
    return ratios(contour, aspect).max().orElseThrow();
  }

  boolean holds(Contour contour, double aspect) {
    return ratios(contour, aspect).allMatch(ratio -> Limits.atMost(ratio, 1));
  }

  private DoubleStream ratios(Contour contour, double aspect) {
    return IntStream.range(0, STEPS_PER_HALF_TURN)
        .mapToDouble(step -> 180.0 * step / STEPS_PER_HALF_TURN)
        .map(degrees -> contour.megapascals(aspect, degrees) / megapascals(aspect, degrees));
  }
}
