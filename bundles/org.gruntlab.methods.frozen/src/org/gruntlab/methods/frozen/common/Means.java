package org.gruntlab.methods.frozen.common;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Unit;

/** The mean of parallel determinations, with its trace. */
public final class Means {
  private Means() {}

  /** One value stands for itself; none gives nothing. All must be of one dimension. */
  public static Optional<Value> of(String clause, List<Value> values) {
    if (values.size() < 2) {
      return values.stream().findFirst();
    }
    Value first = values.getFirst();
    Unit unit = first.quantity().unit();
    double mean = values.stream().mapToDouble(value -> value.in(unit)).average().orElseThrow();
    return Optional.of(
        new Formula(clause, Basis.RULING, first.symbol(), FrozenFields.TERMS.text("formula.mean"))
            .gives(mean, unit, values));
  }
}
