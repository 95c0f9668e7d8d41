package org.gruntlab.methods.bunker.hopper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/**
 * Jenike's radial stress field in a converging channel, from which the mass-flow charts were drawn.
 * Along the polar angle ω it gives ψ, the direction of the major stress, and s, the mean stress as
 * a share of γ·r. Angles are in radians.
 */
final class RadialStress implements OrdinaryDifferentialEquation {
  private static final int STEPS = 200;
  private static final double LEAST_AXIAL_STRESS = 1e-4;
  private static final double MOST_AXIAL_STRESS = 10;
  private static final int MOST_SHOTS = 200;
  private static final double AIM = 1e-9;
  private static final double HIT = 1e-5;

  private final double n;
  private final int j;

  /** The field at one polar angle. */
  record State(double omega, double psi, double s) {}

  /**
   * The field of a solid with this effective friction angle.
   *
   * @param conical whether the flow converges from all sides, or else between two planes
   */
  RadialStress(double delta, boolean conical) {
    n = Math.sin(delta);
    j = conical ? 1 : 0;
  }

  /** β, by which the major stress at a wall of this friction leans from the wall's normal. */
  double lean(double wallFriction) {
    return (wallFriction + Math.asin(Math.min(1, Math.sin(wallFriction) / n))) / 2;
  }

  /** The friction that a wall would need to stand at this state: the inverse of {@link #lean}. */
  double wallFriction(State state) {
    double twiceLean = 2 * state.psi() - Math.PI;
    return Math.atan2(n * Math.sin(twiceLean), 1 + n * Math.cos(twiceLean));
  }

  /** The flow factor of a wall at this state, divided by H(θ). */
  double flowFactorPerH(State state) {
    return state.s() * (1 + n) / (2 * Math.sin(state.omega()));
  }

  /** The state at a wall, found by shooting on the stress at the axis; nothing if no field fits. */
  Optional<State> atWall(double theta, double wallFriction) {
    double target = Math.PI / 2 + lean(wallFriction);
    // A field that breaks down short of the wall has overshot: its stress at the axis is too small.
    UnivariateFunction miss =
        log -> shoot(Math.exp(log), theta).map(wall -> wall.psi() - target).orElse(Math.PI);
    double least = Math.log(LEAST_AXIAL_STRESS);
    double most = Math.log(MOST_AXIAL_STRESS);
    if (!UnivariateSolverUtils.isBracketing(miss, least, most)) {
      return Optional.empty();
    }
    double root = new BrentSolver(AIM).solve(MOST_SHOTS, miss, least, most);
    return shoot(Math.exp(root), theta).filter(wall -> Math.abs(wall.psi() - target) < HIT);
  }

  /** The field from the axis out to an angle, or as far as it exists. */
  List<State> march(double axialStress, double end, int steps) {
    ClassicalRungeKuttaIntegrator integrator = new ClassicalRungeKuttaIntegrator(end / steps);
    double h = end / steps;
    // The equations are singular on the axis, so the first step is their series there.
    double[] y = {
      Math.PI / 2 + h * ((1 + axialStress * (1 - n)) / (2 * axialStress * n * (1 + j)) - 1),
      axialStress
    };
    List<State> states = new ArrayList<>();
    for (int step = 1; step <= steps && exists(y); step++) {
      states.add(new State(step * h, y[0], y[1]));
      y = integrator.singleStep(this, step * h, y, (step + 1) * h);
    }
    return states;
  }

  @Override
  public int getDimension() {
    return 2;
  }

  @Override
  public double[] computeDerivatives(double omega, double[] y) {
    double psi = y[0];
    double s = y[1];
    double sin = Math.sin(2 * psi);
    double cos = Math.cos(2 * psi);
    double cot = 1 / Math.tan(omega);
    double turn =
        j * s * n * (1 + n) * (cot * sin + cos - 1)
            + Math.cos(omega)
            - n * Math.cos(omega + 2 * psi)
            + s * (1 - n * n);
    double growth = s * sin + Math.sin(omega + 2 * psi) + j * s * n * (cot * (1 + cos) - sin);
    return new double[] {-1 - turn / (2 * s * n * (cos - n)), growth / (cos - n)};
  }

  private Optional<State> shoot(double axialStress, double theta) {
    List<State> states = march(axialStress, theta, STEPS);
    return states.size() == STEPS ? Optional.of(states.getLast()) : Optional.empty();
  }

  /** The equations are singular where cos 2ψ = n, on either side of ψ = π/2. */
  private boolean exists(double[] y) {
    return y[1] > 0 && Math.abs(y[0] - Math.PI / 2) < (Math.PI - Math.acos(n)) / 2;
  }
}
