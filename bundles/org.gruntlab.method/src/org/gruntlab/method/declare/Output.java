package org.gruntlab.method.declare;

import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** A result of a method, or a column of a derived table. */
public sealed interface Output {
  /** The name in JSON and in report templates. */
  String key();

  Text caption();

  /** A number, always given in this unit and printed with this rounding. */
  record Numeric(String key, Text caption, String symbol, Unit unit, Rounding rounding)
      implements Output {}

  /** Words: a name, a class, a verdict. */
  record Verbal(String key, Text caption) implements Output {}
}
