package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM2;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.List;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.strength.common.Noise;

/** The area, the centroid and the moments about the centroid of a part or of a whole section. */
record Inertia(Value area, Value z, Value y, Value jz, Value jy, Value jzy) {
  private static final Unit MM4 = SectionInputs.MM4;

  /** A formula of the theory of plane figures, which the handbook's table presumes. */
  static Formula theory(String symbol, String expression) {
    return new Formula("2", Basis.RESTORED, symbol, expression);
  }

  /** The mirror image about the y axis. */
  Inertia mirrored() {
    return new Inertia(
        area,
        theory("z″", "−z′").gives(-z.in(MM), MM, z),
        y,
        jz,
        jy,
        theory("J″_zy", "−J_zy").gives(-jzy.in(MM4), MM4, jzy));
  }

  /** Turned anticlockwise about the origin. */
  Inertia turned(Value angle) {
    Vector centroid = centroid().turned(angle.in(RAD));
    Vector twice = Vector.at(2 * angle.in(RAD));
    double mean = polar() / 2;
    double swing = halfDifference() * twice.z() + jzy.in(MM4) * twice.y();
    double product = jzy.in(MM4) * twice.z() - halfDifference() * twice.y();
    List<Value> place = List.of(z.as("z", MM), y.as("y", MM), angle);
    List<Value> moments = List.of(jz, jy, jzy, angle);
    String swung = "((J_z − J_y)/2·cos 2φ + %s·sin 2φ)".formatted(jzy.symbol());
    return new Inertia(
        area,
        theory("z_φ", "z·cos φ − y·sin φ").gives(centroid.z(), MM, place),
        theory("y_φ", "z·sin φ + y·cos φ").gives(centroid.y(), MM, place),
        theory("J_z", "(J_z + J_y)/2 + " + swung).gives(mean + swing, MM4, moments),
        theory("J_y", "(J_z + J_y)/2 − " + swung).gives(mean - swing, MM4, moments),
        theory("J_zy", jzy.symbol() + "·cos 2φ − (J_z − J_y)/2·sin 2φ")
            .gives(Noise.cleared(product, mean), MM4, moments));
  }

  /** Moved so that its origin is at this point, and with every symbol given a part's number. */
  Inertia placed(int number, Value originZ, Value originY) {
    return new Inertia(
        area.as("A_" + number, MM2),
        shifted("z_" + number, originZ, z),
        shifted("y_" + number, originY, y),
        jz.as("J_z," + number, MM4),
        jy.as("J_y," + number, MM4),
        jzy.as("J_zy," + number, MM4));
  }

  Vector centroid() {
    return new Vector(z.in(MM), y.in(MM));
  }

  /** J_z + J_y, in mm⁴. */
  double polar() {
    return jz.in(MM4) + jy.in(MM4);
  }

  /** (J_z − J_y)/2, in mm⁴. */
  double halfDifference() {
    return Noise.cleared(jz.in(MM4) - jy.in(MM4), polar()) / 2;
  }

  private static Value shifted(String symbol, Value origin, Value own) {
    return own.in(MM) == 0
        ? origin.as(symbol, MM)
        : theory(symbol, origin.symbol() + " + " + own.symbol())
            .gives(origin.in(MM) + own.in(MM), MM, origin, own);
  }
}
