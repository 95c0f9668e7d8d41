package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Guide;

/** The wall yield locus S = cw + μ·P of one lining (1.21). */
public record WallLocus(Text lining, Value adhesion, Value friction) {
  private static final Formula ANGLE =
      new Formula("1.23", Basis.RULING, "φ′", ShearInputs.TERMS.text("formula.wall-angle"));

  /**
   * The wall friction angle, by Jenike's construction. Nothing where the locus passes above the
   * circle of steady flow: the solid then shears in itself and does not slide on the wall.
   */
  public Optional<Value> angle(Value majorLoad, Value delta) {
    return MohrCircle.ofFlow(majorLoad, delta).upperCut(line()).stream()
        .filter(load -> line().at(load) > 0)
        .mapToObj(
            load ->
                ANGLE.gives(
                    Math.toDegrees(Math.atan2(line().at(load), load)),
                    DEG,
                    adhesion,
                    friction,
                    majorLoad,
                    delta))
        .findFirst();
  }

  Line line() {
    return new Line(adhesion.in(Guide.KGF), friction.in(ONE));
  }
}
