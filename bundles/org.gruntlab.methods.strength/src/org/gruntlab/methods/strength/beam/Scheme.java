package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Value;

/** The beam with its supports, its inner hinges and its loads. */
record Scheme(Value span, List<Support> supports, List<Value> hinges, List<Load> loads) {
  double length() {
    return span.in(METRE);
  }

  List<Restraint> restraints() {
    return supports.stream().flatMap(support -> support.restraints().stream()).toList();
  }

  /** Nothing is left past the right end, and no moment passes a hinge. */
  List<Probe> equilibrium() {
    Station end = Station.past(length());
    return Stream.concat(
            Stream.of(new Probe(Effect.SHEAR, end), new Probe(Effect.MOMENT, end)),
            hinges.stream().map(hinge -> new Probe(Effect.MOMENT, Station.before(hinge.in(METRE)))))
        .toList();
  }

  /** The station at x that lies on the beam: past x, except at the right end. */
  Station station(double x) {
    return new Station(x, x < length());
  }
}
