package org.gruntlab.methods.mine.reaction;

import java.util.Optional;
import org.gruntlab.method.outcome.Value;

/** The failed rock round a circular working. Its laws hold for pressures below {@link #onset}. */
sealed interface Ring permits BrokenRing, PlasticRing {
  Elasticity elasticity();

  /** The radial stress at the ring's outer edge: the support pressure at which failure begins. */
  Value onset();

  /** The support pressure at a displacement of the contour. It may be negative. */
  Value pressure(Value displacement);

  /** The displacement at a support pressure; nothing if it is unbounded. */
  Optional<Value> displacement(Value pressure, String symbol);

  /** The ring's outer radius at a displacement of the contour. */
  Value radius(Value displacement, String symbol);
}
