package org.gruntlab.method.declare;

import org.gruntlab.method.input.Sheet;

/** Says whether a field, a table or a rule belongs to the scheme that a sheet describes. */
@FunctionalInterface
public interface Condition {

  /** Holds for every sheet. */
  Condition ALWAYS = sheet -> true;

  /** Must not throw, whatever the sheet holds. */
  boolean holdsFor(Sheet sheet);

  /** Holds where both do. */
  default Condition and(Condition other) {
    return sheet -> holdsFor(sheet) && other.holdsFor(sheet);
  }

  /** Holds where either does. */
  default Condition or(Condition other) {
    return sheet -> holdsFor(sheet) || other.holdsFor(sheet);
  }

  /** Holds where this one does not. */
  default Condition negate() {
    return sheet -> !holdsFor(sheet);
  }
}
