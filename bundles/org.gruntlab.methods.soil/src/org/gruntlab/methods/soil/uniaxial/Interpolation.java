package org.gruntlab.methods.soil.uniaxial;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/** A place on a curve: a reading, or a point between two neighbours. */
record Interpolation(Reading before, Reading after, Value level, Function<Reading, Value> along) {

  /** Where the curve first reaches a level of what {@code along} gives. */
  static Optional<Interpolation> find(
      List<Reading> curve, Value level, Function<Reading, Value> along) {
    for (int i = 0; i < curve.size(); i++) {
      Reading reading = curve.get(i);
      if (along.apply(reading).within(level, level)) {
        return Optional.of(new Interpolation(reading, reading, level, along));
      }
      if (i > 0
          && along.apply(reading).atLeast(level) != along.apply(curve.get(i - 1)).atLeast(level)) {
        return Optional.of(new Interpolation(curve.get(i - 1), reading, level, along));
      }
    }
    return Optional.empty();
  }

  /** Another quantity there, if both neighbours have it. */
  Optional<Value> of(Function<Reading, Optional<Value>> quantity) {
    if (before == after) {
      return quantity.apply(before);
    }
    return quantity
        .apply(before)
        .flatMap(first -> quantity.apply(after).map(second -> between(first, second)));
  }

  private Value between(Value first, Value second) {
    Unit across = level.quantity().unit();
    Unit unit = first.quantity().unit();
    Value from = along.apply(before);
    Value to = along.apply(after);
    return new Formula(
            "5.2.5", Basis.RULING, first.symbol(), UniaxialInputs.TERMS.text("formula.between"))
        .gives(
            Line.through(from.in(across), first.in(unit), to.in(across), second.in(unit))
                .at(level.in(across)),
            unit,
            level,
            from,
            first,
            to,
            second);
  }
}
