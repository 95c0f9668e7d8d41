package org.gruntlab.methods.soil.shrinkage;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The three sizes by which shrinkage is measured (5.6.5.3). */
enum Extent {
  HEIGHT("h", "(5.43)", CM, Reading::height),
  DIAMETER("d", "(5.44)", CM, Reading::diameter),
  VOLUME("V", "(5.45)", CM3, Reading::volume);

  /** A size may come out greater than before by this share, through the callipers alone. */
  private static final double JITTER = 0.01;

  private final String symbol;
  private final Unit unit;
  private final Function<Reading, Optional<Value>> size;
  private final Output.Numeric shrinkage;
  private final Formula formula;

  Extent(String symbol, String clause, Unit unit, Function<Reading, Optional<Value>> size) {
    this.symbol = symbol;
    this.unit = unit;
    this.size = size;
    shrinkage =
        ShrinkageInputs.TERMS.output("delta_" + symbol, "δ_" + symbol, ONE, Rounding.decimals(3));
    formula =
        new Formula(
            clause, Basis.RESTORED, "δ_" + symbol, "(%1$s − %1$s_k)/%1$s".formatted(symbol));
  }

  Output.Numeric shrinkage() {
    return shrinkage;
  }

  /** The shrinkage from one reading to another, if both have this size. */
  Optional<Value> between(Reading initial, Reading later) {
    return size.apply(initial)
        .flatMap(
            first ->
                size.apply(later)
                    .map(
                        last ->
                            formula.gives(
                                1 - last.in(unit) / first.in(unit),
                                ONE,
                                first.as(symbol, unit),
                                last.as(symbol + "_k", unit))));
  }

  /** Gives the shrinkage from the first reading to the last that has this size. */
  void give(List<Reading> readings, OutcomeBuilder out) {
    List<Reading> sized =
        readings.stream().filter(reading -> size.apply(reading).isPresent()).toList();
    if (sized.isEmpty() && this != VOLUME) {
      return;
    }
    if (sized.size() < 2 || sized.getFirst() != readings.getFirst()) {
      throw new Refusal(
          formula.clause(),
          ShrinkageInputs.TERMS.text("too-few-sizes", shrinkage.caption()),
          readings.getFirst().row().address());
    }
    out.result(shrinkage, between(sized.getFirst(), sized.getLast()).orElseThrow());
    IntStream.range(1, sized.size())
        .filter(i -> between(sized.get(i - 1), sized.get(i)).orElseThrow().in(ONE) < -JITTER)
        .findFirst()
        .ifPresent(
            i ->
                out.add(
                    Finding.warning("", ShrinkageInputs.TERMS.text("grows"))
                        .at(sized.get(i).row().address())));
  }
}
