package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * The state of the specimen at the end of a step.
 *
 * @param step absent for the unloaded start of a sheet that has no row for it
 */
public record CurvePoint(Value pressure, Value strain, Optional<LoadStep> step) {
  private static final Formula VOIDS = new Formula("(5.31)", Basis.READ, "e", "e_0 − ε·(1 + e_0)");

  public static CurvePoint of(LoadStep step) {
    return new CurvePoint(step.pressure(), step.strain(), Optional.of(step));
  }

  public double megapascals() {
    return pressure.in(MPA);
  }

  /** The strain as a plain number. */
  public double fraction() {
    return strain.in(ONE);
  }

  /** The logarithm of the pressure in MPa, which must not be zero. */
  double log() {
    return Math.log10(megapascals());
  }

  Value voidRatio(Value initial) {
    return VOIDS.gives(initial.in(ONE) - fraction() * (1 + initial.in(ONE)), ONE, initial, strain);
  }

  /** This point on a plot, tied to its row. */
  public Point on(Plot.Builder plot, Measured ordinate) {
    return step.map(own -> plot.point(pressure, ordinate, own.last().row()))
        .orElseGet(() -> plot.point(pressure, ordinate));
  }
}
