package org.gruntlab.method.outcome;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;

/** Values per reading, step or specimen. Journal columns are filled from these. */
public record DerivedTable(String key, Text caption, List<Output> columns, List<Line> lines) {
  /** A cell of a derived table. Its text is the rounded number, or the words. */
  public sealed interface Entry extends Printable {}

  /** A number in its column's unit. */
  public record Figure(Output.Numeric column, double amount) implements Entry {
    @Override
    public Text text() {
      return column.rounding().text(amount);
    }
  }

  /** Words in a verbal column. */
  public record Wording(Text text) implements Entry {}

  /** One row. A cell that was never set stays empty. */
  public static final class Line {
    private final List<Output> columns;

    /** Measures and wordings as they were given; a figure is made only when it is asked for. */
    private final Printable[] cells;

    private final Optional<Row> source;

    private Line(List<Output> columns, Optional<Row> source) {
      this.columns = columns;
      this.source = source;
      cells = new Printable[columns.size()];
    }

    /** Sets a number, which is shown in the column's unit. */
    public Line set(Output.Numeric column, Measured value) {
      int index = declared(column);
      if (!(columns.get(index) instanceof Output.Numeric own
          && value.quantity().unit().measuresAs(own.unit()))) {
        throw new IllegalArgumentException(
            "Column " + column.key() + " cannot hold " + value.quantity());
      }
      cells[index] = value;
      return this;
    }

    /** Sets the cell if there is a value. */
    public Line set(Output.Numeric column, Optional<? extends Measured> value) {
      return value.isPresent() ? set(column, value.get()) : this;
    }

    /** Sets a cell of words. */
    public Line set(Output.Verbal column, Printable words) {
      cells[declared(column)] = words.text();
      return this;
    }

    /** Sets the cell if there are words. */
    public Line set(Output.Verbal column, Optional<? extends Printable> words) {
      return words.map(present -> set(column, present)).orElse(this);
    }

    /** Empties a cell. */
    public Line clear(Output column) {
      cells[declared(column)] = null;
      return this;
    }

    /** The cell of a column; nothing if it is empty or there is no such column. */
    public Optional<Entry> get(String columnKey) {
      int index = indexOf(columnKey);
      if (index < 0 || cells[index] == null) {
        return Optional.empty();
      }
      return Optional.of(
          cells[index] instanceof Measured value
                  && columns.get(index) instanceof Output.Numeric column
              ? new Figure(column, value.in(column.unit()))
              : new Wording(cells[index].text()));
    }

    /** The cell of a column with its trace, if it was set from a {@link Value}. */
    public Optional<Value> value(String columnKey) {
      int index = indexOf(columnKey);
      return index >= 0 && cells[index] instanceof Value traced
          ? Optional.of(traced)
          : Optional.empty();
    }

    /** The row of readings that it was computed from. */
    public Optional<Address> source() {
      return source.map(Row::address);
    }

    private int declared(Output column) {
      for (int index = 0; index < cells.length; index++) {
        if (columns.get(index) == column) {
          return index;
        }
      }
      int index = indexOf(column.key());
      if (index < 0) {
        throw new IllegalArgumentException("Undeclared column " + column.key());
      }
      return index;
    }

    private int indexOf(String columnKey) {
      for (int index = 0; index < cells.length; index++) {
        if (columns.get(index).key().equals(columnKey)) {
          return index;
        }
      }
      return -1;
    }
  }

  /** Collects the rows; made by {@link Terms#derived}. */
  public static final class Builder {
    private final String key;
    private final Text caption;
    private final List<Output> columns;
    private final List<Line> lines = new ArrayList<>();

    /** Starts a table whose caption or columns are not known until the method runs. */
    public Builder(String key, Text caption, List<Output> columns) {
      this.key = key;
      this.caption = caption;
      this.columns = List.copyOf(columns);
    }

    /** Adds a row that belongs to no single reading. */
    public Line line() {
      return add(Optional.empty());
    }

    /** Adds the row computed from a row of readings. */
    public Line line(Row source) {
      return add(Optional.of(source));
    }

    /** The table of the rows added so far. */
    public DerivedTable build() {
      return new DerivedTable(key, caption, columns, List.copyOf(lines));
    }

    private Line add(Optional<Row> source) {
      lines.add(new Line(columns, source));
      return lines.getLast();
    }
  }
}
