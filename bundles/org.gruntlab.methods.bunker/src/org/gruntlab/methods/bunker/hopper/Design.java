package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.DEG;

import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Outlet;

/** A hopper of one flow pattern and outlet shape, sized for the fines. */
sealed interface Design permits MassFlow, FunnelFlow {

  Flow flow();

  Outlet outlet();

  Passes.Angles angles();

  /** The angle from the vertical that the charts take. */
  Value theta();

  /** The walls' angle from the vertical; a slot's long walls. */
  Value wallAngle();

  /** The arch in mass flow, the rathole in funnel flow. */
  Obstruction governing();

  /** The obstruction that sets {@link #size}. */
  Obstruction across();

  /** The diameter, the side or the slot's width. */
  Value size();

  /** The rathole that the outlet's diagonal must span. */
  Optional<Value> rathole();

  default Value wallSlope() {
    return slope(wallAngle());
  }

  static Value slope(Value fromVertical) {
    return new Formula("2.1", Basis.READ, "α", "90° − " + fromVertical.symbol())
        .gives(90 - fromVertical.in(DEG), DEG, fromVertical);
  }
}
