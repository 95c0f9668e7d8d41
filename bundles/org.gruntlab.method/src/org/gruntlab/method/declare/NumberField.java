package org.gruntlab.method.declare;

import java.util.Optional;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/**
 * An input with a unit; made by {@link Terms#number}.
 *
 * @param pure whether a sheet may leave the unit out
 * @param fallback the value of an empty field
 */
public record NumberField(
    String key,
    Text caption,
    String symbol,
    Unit unit,
    boolean pure,
    Range range,
    Optional<Quantity> fallback,
    Usage usage)
    implements Field {

  /** Limits it to values above zero. */
  public NumberField positive() {
    return with(new Range(0, false, range.most()), fallback, usage);
  }

  /** Limits it to zero and above. */
  public NumberField notNegative() {
    return between(0, range.most());
  }

  /** Limits it to a range, in its own unit. */
  public NumberField between(double least, double most) {
    return with(new Range(least, true, most), fallback, usage);
  }

  /** Gives it a default, in its own unit. */
  public NumberField byDefault(double amount) {
    return with(range, Optional.of(unit.of(amount)), usage);
  }

  /** See {@link Usage#applies}. */
  public NumberField when(Condition condition) {
    return with(range, fallback, usage.when(condition));
  }

  /** See {@link Usage#usual}. */
  public NumberField usual() {
    return with(range, fallback, usage.asUsual());
  }

  /** See {@link Usage#link}. */
  public NumberField linkedTo(String method, String result) {
    return with(range, fallback, usage.linkedTo(method, result));
  }

  private NumberField with(Range newRange, Optional<Quantity> newFallback, Usage newUsage) {
    return new NumberField(key, caption, symbol, unit, pure, newRange, newFallback, newUsage);
  }
}
