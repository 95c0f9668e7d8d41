package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/** A size or a slope against moisture, straight between the tested moistures (fig. 9). */
record Curve(List<Position> positions, List<Value> values, Unit unit) {
  private static final Terms TERMS = MoistureInputs.TERMS;

  /** The curve of a quantity that every position must have. */
  static Curve of(List<Position> positions, Function<Position, Value> quantity, Unit unit) {
    return new Curve(positions, positions.stream().map(quantity).toList(), unit);
  }

  /** The first position with the greatest value. */
  int peak() {
    return greatestOf(values.size());
  }

  /**
   * Whether the tested range shows the peak: the values fall, or stay level, towards both its ends.
   */
  boolean revealsPeak() {
    return IntStream.range(1, values.size() - 1)
        .anyMatch(i -> values.get(i).atLeast(values.get(peak())));
  }

  /**
   * Whether the greatest value is at the wettest position alone, so that nothing is known of a
   * wetter solid.
   */
  boolean isStillRising() {
    return peak() == values.size() - 1;
  }

  Value greatest() {
    return new Formula("2.22", Basis.READ, symbol(), TERMS.text("formula.greatest"))
        .gives(values.get(peak()).in(unit), unit, values);
  }

  /** The solid also comes drier than the design moisture, so the worst case up to it decides. */
  Value greatestUpTo(Value moisture) {
    int drier =
        (int) positions.stream().filter(position -> position.moisture().atMost(moisture)).count();
    Value worst = values.get(greatestOf(Math.max(1, drier)));
    if (drier > 0 && drier < values.size()) {
      Value read = between(drier - 1, moisture);
      if (read.atLeast(worst)) {
        return read;
      }
    }
    return new Formula(
            "2.21",
            Basis.RULING,
            symbol(),
            TERMS.text(drier == 0 ? "formula.driest" : "formula.greatest-up-to"))
        .gives(worst.in(unit), unit, moisture, worst);
  }

  private Value between(int below, Value moisture) {
    Position from = positions.get(below);
    Position to = positions.get(below + 1);
    double amount =
        Line.through(
                from.percent(),
                values.get(below).in(unit),
                to.percent(),
                values.get(below + 1).in(unit))
            .at(moisture.in(PERCENT));
    String y = symbol();
    return new Formula(
            "2.21", Basis.RULING, y, "Y_1 + (Y_2 − Y_1)·(W_р − W_1)/(W_2 − W_1)".replace("Y", y))
        .gives(
            amount,
            unit,
            values.get(below).as(y + "_1", unit),
            values.get(below + 1).as(y + "_2", unit),
            moisture,
            from.moisture().as("W_1", PERCENT),
            to.moisture().as("W_2", PERCENT));
  }

  private int greatestOf(int count) {
    return IntStream.range(0, count)
        .boxed()
        .max(Comparator.comparingDouble(i -> values.get(i).in(unit)))
        .orElseThrow();
  }

  private String symbol() {
    return values.getFirst().symbol();
  }
}
