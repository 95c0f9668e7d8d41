package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.function.BiConsumer;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;

/** What soaking does is a collapse or a swell, by its sign. */
final class Wetting {
  private static final Formula SWELL = new Formula("5.5.5.2", Basis.RULING, "ε_sw", "−ε_sl");

  private Wetting() {}

  static void give(Value addedStrain, BiConsumer<Output.Numeric, Value> taker) {
    if (addedStrain.in(ONE) >= 0) {
      taker.accept(SuffusionResults.COLLAPSE, addedStrain);
    } else {
      taker.accept(SuffusionResults.SWELL, SWELL.gives(-addedStrain.in(ONE), ONE, addedStrain));
    }
  }
}
