package org.gruntlab.method.input;

import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;

/**
 * The place of an input, so that a finding or a trace can lead to it.
 *
 * @param table empty for a field
 * @param row counted from 0, excluded rows included; −1 for a field or a whole table
 * @param key of the field or column; empty for a whole row or table
 */
public record Address(String table, int row, String key) {

  /** The place of a field. */
  public static Address of(Field field) {
    return new Address("", -1, field.key());
  }

  /** The place of a whole table. */
  public static Address of(Table table) {
    return new Address(table.key(), -1, "");
  }

  /** Whether it is a field's place, and not in a table. */
  public boolean isField() {
    return table.isEmpty();
  }
}
