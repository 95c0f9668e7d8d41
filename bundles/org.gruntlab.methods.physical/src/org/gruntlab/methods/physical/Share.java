package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.outcome.Value;

/** A share of the soil's mass. Where no sieve fixes it, the neighbouring sieves still bound it. */
record Share(Value least, Value most) {
  static Share of(Value exact) {
    return new Share(exact, exact);
  }

  /** The share, if both bounds agree. */
  Optional<Value> exact() {
    return Optional.of(least).filter(value -> value.within(most, most));
  }

  /** The values to show in a trace. */
  List<Value> values() {
    return exact()
        .map(List::of)
        .orElseGet(
            () ->
                List.of(
                    least.as("min " + least.symbol(), PERCENT),
                    most.as("max " + most.symbol(), PERCENT)));
  }
}
