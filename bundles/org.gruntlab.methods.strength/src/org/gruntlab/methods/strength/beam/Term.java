package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Value;

/** A {@link Jump} with the values that a trace shows for it. */
record Term(Value place, Effect effect, Value size, boolean subtracted) {
  private static final List<String> POWERS = List.of("", "", "²/2", "³/6", "⁴/24", "⁵/120");

  Term(Value place, Effect effect, Value size) {
    this(place, effect, size, false);
  }

  double x() {
    return place.in(METRE);
  }

  Jump jump() {
    return new Jump(x(), effect, (subtracted ? -1 : 1) * size.in(effect.unit()));
  }

  /** What it adds to an effect at a section, such as {@code + R_1·(x − x_1)²/2}. */
  String share(Effect sought, String section) {
    int power = effect.ordinal() - sought.ordinal();
    String arm = x() == 0 ? section : "(" + section + " − " + place.symbol() + ")";
    return (subtracted ? "− " : "+ ")
        + size.symbol()
        + (power == 0 ? "" : "·" + arm + POWERS.get(power));
  }

  /** The values named in {@link #share}. */
  Stream<Value> inputs(Effect sought) {
    return effect == sought || x() == 0 ? Stream.of(size) : Stream.of(size, place);
  }
}
