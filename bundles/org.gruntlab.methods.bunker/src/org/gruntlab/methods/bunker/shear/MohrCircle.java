package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.RAD;

import java.util.OptionalDouble;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.methods.bunker.common.Guide;

/** A Mohr circle of forces on the cell, in kgf. */
record MohrCircle(double centre, double radius) {
  /** The circle of steady flow: it ends at V1 and touches the ray at δ. */
  static MohrCircle ofFlow(Measured majorLoad, Measured delta) {
    double centre = majorLoad.in(Guide.KGF) / (1 + Math.sin(delta.in(RAD)));
    return new MohrCircle(centre, majorLoad.in(Guide.KGF) - centre);
  }

  /** The normal load at which a tangent of this slope touches. */
  double contact(Measured slope) {
    return centre - radius * Math.sin(slope.in(RAD));
  }

  /** The greater of the two normal loads at which a line cuts it; nothing if it passes by. */
  OptionalDouble upperCut(Line line) {
    double secant = 1 + line.slope() * line.slope();
    double half = centre - line.slope() * line.intercept();
    double discriminant =
        half * half
            - secant * (centre * centre + line.intercept() * line.intercept() - radius * radius);
    return discriminant > 0
        ? OptionalDouble.of((half + Math.sqrt(discriminant)) / secant)
        : OptionalDouble.empty();
  }
}
