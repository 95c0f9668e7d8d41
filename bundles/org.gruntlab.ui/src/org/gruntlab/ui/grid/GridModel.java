package org.gruntlab.ui.grid;

import java.util.List;
import org.gruntlab.core.edit.Rejection;

/** What a {@link Grid} shows and edits. Rows and columns are counted from 0. */
public interface GridModel {
  /** What was typed or pasted into a cell. */
  record Typed(int row, int column, String text) {}

  /** How a cell stands out. */
  enum Look {
    PLAIN,
    COMPUTED,
    EXCLUDED,
    DOUBT,
    FAULT
  }

  int columnCount();

  /** The rows that hold something. An editable grid shows spare ones below. */
  int rowCount();

  String heading(int column);

  String text(int row, int column);

  /** Whether a column holds numbers, which are aligned right. */
  boolean isNumeric(int column);

  default Look look(int row, int column) {
    return Look.PLAIN;
  }

  /** Why a cell stands out; may be empty. */
  default String tip(int row, int column) {
    return "";
  }

  default boolean isEditable(int column) {
    return false;
  }

  /** Whether typing below the last row adds rows. */
  default boolean grows() {
    return true;
  }

  /** The words that a column offers; none if it takes anything. */
  default List<String> choices(int column) {
    return List.of();
  }

  /** Stores cells of editable columns, as one undo step. */
  default void set(List<Typed> cells) throws Rejection {
    throw new IllegalStateException("No column is editable");
  }
}
