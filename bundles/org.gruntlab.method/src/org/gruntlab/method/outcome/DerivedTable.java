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
    private final Entry[] entries;
    private final Value[] traced;
    private final Optional<Address> source;

    private Line(List<Output> columns, Optional<Address> source) {
      this.columns = columns;
      this.source = source;
      entries = new Entry[columns.size()];
      traced = new Value[columns.size()];
    }

    public Line set(Output.Numeric column, Measured value) {
      put(column, new Figure(column, value.in(column.unit())));
      traced[indexOf(column.key())] = value instanceof Value known ? known : null;
      return this;
    }

    /** Sets the cell if there is a value. */
    public Line set(Output.Numeric column, Optional<? extends Measured> value) {
      return value.map(present -> set(column, present)).orElse(this);
    }

    public Line set(Output.Verbal column, Printable words) {
      return put(column, new Wording(words.text()));
    }

    /** Sets the cell if there are words. */
    public Line set(Output.Verbal column, Optional<? extends Printable> words) {
      return words.map(present -> set(column, present)).orElse(this);
    }

    /** Empties a cell. */
    public Line clear(Output column) {
      put(column, null);
      traced[indexOf(column.key())] = null;
      return this;
    }

    /** The cell of a column; nothing if it is empty or there is no such column. */
    public Optional<Entry> get(String columnKey) {
      int index = indexOf(columnKey);
      return index < 0 ? Optional.empty() : Optional.ofNullable(entries[index]);
    }

    /** The cell of a column with its trace, if it was set from a {@link Value}. */
    public Optional<Value> value(String columnKey) {
      int index = indexOf(columnKey);
      return index < 0 ? Optional.empty() : Optional.ofNullable(traced[index]);
    }

    /** The row of readings that it was computed from. */
    public Optional<Address> source() {
      return source;
    }

    private Line put(Output column, Entry entry) {
      int index = indexOf(column.key());
      if (index < 0) {
        throw new IllegalArgumentException("Undeclared column " + column.key());
      }
      entries[index] = entry;
      return this;
    }

    private int indexOf(String columnKey) {
      for (int index = 0; index < entries.length; index++) {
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
      return add(Optional.of(source.address()));
    }

    public DerivedTable build() {
      return new DerivedTable(key, caption, columns, List.copyOf(lines));
    }

    private Line add(Optional<Address> source) {
      lines.add(new Line(columns, source));
      return lines.getLast();
    }
  }
}
