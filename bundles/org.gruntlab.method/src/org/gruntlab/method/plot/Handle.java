package org.gruntlab.method.plot;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.text.Text;

/**
 * A construction that the operator may drag. Dropping it writes one coordinate to an input, so an
 * override is stored, undone and printed like any other input; emptying that input resets it.
 *
 * @param horizontal whether x is written, or else y
 */
public record Handle(Text name, Point point, boolean horizontal, Target target) {
  /** The input that takes the coordinate. */
  public sealed interface Target {

    /** The field or column that is written. */
    NumberField field();
  }

  /** A field of the sheet. */
  public record InField(NumberField field) implements Target {}

  /** A column, in the row with this label. The row is added if there is none. */
  public record InRow(Table table, TextField labelColumn, String label, NumberField field)
      implements Target {}
}
