package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;
import org.hipparchus.stat.StatUtils;

/** The mean and the scatter of some values. */
record Moments(List<Value> values, Unit unit, double mean, double deviation) {
  private static final Formula MEAN = new Formula("", Basis.READ, "X_n", "ΣX_i/n");
  private static final Formula DEVIATION =
      new Formula("", Basis.READ, "S", "√(Σ(X_i − X_n)²/(n − 1))");
  private static final Formula VARIATION = new Formula("", Basis.READ, "V", "S/|X_n|");

  /** Values that differ by less than this share are one value, seen through unit conversions. */
  private static final double NOISE = 1e-12;

  static Moments of(List<Value> values, Unit unit) {
    double[] numbers = values.stream().mapToDouble(value -> value.in(unit)).toArray();
    double mean = StatUtils.mean(numbers);
    double deviation = Math.sqrt(StatUtils.variance(numbers, mean));
    double size = DoubleStream.of(numbers).map(Math::abs).max().orElseThrow();
    return new Moments(
        values,
        unit,
        Math.abs(mean) <= NOISE * size ? 0 : mean,
        deviation <= NOISE * size ? 0 : deviation);
  }

  static Moments of(List<Determination> members, int quantity, Unit unit) {
    return of(members.stream().map(member -> member.value(quantity)).toList(), unit);
  }

  int count() {
    return values.size();
  }

  /** The coefficient of variation; nothing for one value or a mean of zero. */
  OptionalDouble variation() {
    return count() < 2 || mean == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(deviation / Math.abs(mean));
  }

  /** The same figures, each with its trace. */
  Traced traced() {
    Value normative = MEAN.gives(mean, unit, values);
    Value scatter =
        DEVIATION.gives(
            deviation, unit, Stream.concat(Stream.of(normative), values.stream()).toList());
    return new Traced(
        this,
        normative,
        Optional.of(scatter).filter(known -> count() > 1),
        variation().stream()
            .mapToObj(share -> VARIATION.gives(share, ONE, scatter, normative))
            .findFirst());
  }

  /** See {@link Moments#traced}. */
  record Traced(Moments plain, Value mean, Optional<Value> deviation, Optional<Value> variation) {}
}
