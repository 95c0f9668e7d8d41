package org.gruntlab.method.declare;

import java.util.Optional;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** A result of a method, or a column of a derived table. */
public sealed interface Output {
  /** The name in JSON and in report templates. */
  String key();

  /** The name that people see. */
  Text caption();

  /**
   * A number, always given in this unit and printed with this rounding.
   *
   * @param secondUnit one that readers also expect, shown in brackets
   */
  record Numeric(
      String key,
      Text caption,
      String symbol,
      Unit unit,
      Rounding rounding,
      Optional<Unit> secondUnit)
      implements Output {

    /** One with no second unit. */
    public Numeric(String key, Text caption, String symbol, Unit unit, Rounding rounding) {
      this(key, caption, symbol, unit, rounding, Optional.empty());
    }

    /** See {@link #secondUnit}. */
    public Numeric alsoIn(Unit other) {
      if (!other.measuresAs(unit)) {
        throw new IllegalArgumentException("Cannot express " + unit + " in " + other);
      }
      return new Numeric(key, caption, symbol, unit, rounding, Optional.of(other));
    }
  }

  /** Words: a name, a class, a verdict. */
  record Verbal(String key, Text caption) implements Output {}
}
