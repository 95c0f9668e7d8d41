package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.DEG;

import java.util.List;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/**
 * The central axes about which the product of inertia vanishes.
 *
 * @param angle of axis 1, anticlockwise from z
 */
record PrincipalAxes(Value greatest, Value least, Value angle) {
  private static final Unit MM4 = SectionInputs.MM4;
  private static final Formula GREATEST =
      Inertia.theory("J_1", "(J_z + J_y)/2 + √((J_z − J_y)²/4 + J_zy²)");
  private static final Formula LEAST =
      Inertia.theory("J_2", "(J_z + J_y)/2 − √((J_z − J_y)²/4 + J_zy²)");
  private static final Formula ANGLE = Inertia.theory("α_1", "½·atan2(−2·J_zy; J_z − J_y)");

  static PrincipalAxes of(Inertia section) {
    List<Value> moments = List.of(section.jz(), section.jy(), section.jzy());
    double product = section.jzy().in(MM4);
    double radius = Math.hypot(section.halfDifference(), product);
    // 0 − J_zy is never a negative zero, so an upright axis is at +90° and not at −90°.
    double radians = Math.atan2(0 - product, section.halfDifference()) / 2;
    return new PrincipalAxes(
        GREATEST.gives(section.polar() / 2 + radius, MM4, moments),
        LEAST.gives(section.polar() / 2 - radius, MM4, moments),
        ANGLE.gives(Math.toDegrees(radians), DEG, moments));
  }
}
