package org.gruntlab.method.declare;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.text.Text;

/**
 * A table of inputs; made by {@link Terms#table}.
 *
 * @param calibration whether the apparatus supplies it to a test that has no rows of its own
 */
public record Table(
    String key, Text caption, List<Field> columns, Condition applies, boolean calibration) {

  /** The column of this key, if there is one. */
  public Optional<Field> column(String columnKey) {
    return columns.stream().filter(column -> column.key().equals(columnKey)).findFirst();
  }

  /** See {@link Usage#applies}. */
  public Table when(Condition condition) {
    return new Table(key, caption, columns, condition, calibration);
  }

  /** See {@link #calibration}. */
  public Table asCalibration() {
    return new Table(key, caption, columns, applies, true);
  }
}
