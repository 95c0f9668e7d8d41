package org.gruntlab.method.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.unit.Quantity;

/**
 * The inputs of one test, put together by hand: by a plugin's importer, or by a unit test. Keys are
 * those of the method's declaration, as {@code gruntlab methods --json} lists them.
 */
public final class TestInputs {
  private final String method;
  private final Values fields = new Values();
  private final Map<String, List<Values>> tables = new LinkedHashMap<>();

  /** Starts a test by the method of this id. */
  public TestInputs(String method) {
    this.method = method;
  }

  /** The fields of a test, or the cells of one row. */
  public static final class Values {
    private final Map<String, Cell> cells = new LinkedHashMap<>();
    private int line;

    private Values() {}

    /** Sets a number, in any unit of the right dimension. */
    public Values set(String key, Quantity amount) {
      cells.put(key, new Cell.Amount(amount));
      return this;
    }

    /** Sets a label, the id of a choice, or a date such as {@code 2026-12-21}. */
    public Values set(String key, String words) {
      cells.put(key, new Cell.Words(words));
      return this;
    }

    /** Says on which line of a file these values stand, counted from 1, for messages about them. */
    public Values atLine(int number) {
      line = number;
      return this;
    }

    /** The line given to {@link #atLine}; 0 if there is none. */
    public int line() {
      return line;
    }

    /** What has been set, by key. */
    public Map<String, Cell> cells() {
      return Collections.unmodifiableMap(cells);
    }
  }

  /** The id of the method. */
  public String method() {
    return method;
  }

  /**
   * The test's fields. As in a test sheet, {@code borehole}, {@code sample}, {@code depth}, {@code
   * element} and {@code test} say where an imported test belongs.
   */
  public Values fields() {
    return fields;
  }

  /** Adds a row to the table of this key. */
  public Values addRow(String table) {
    Values row = new Values();
    tables.computeIfAbsent(table, key -> new ArrayList<>()).add(row);
    return row;
  }

  /** The keys of the tables that have rows. */
  public Set<String> tables() {
    return Collections.unmodifiableSet(tables.keySet());
  }

  /** The rows of a table; none if there is no such table. */
  public List<Values> rows(String table) {
    return Collections.unmodifiableList(tables.getOrDefault(table, List.of()));
  }

  /** These inputs as a method takes them. Links to other tests are not followed. */
  public Sheet sheet(Declaration declaration) {
    return new Sheet(declaration, new Data());
  }

  private final class Data implements SheetData {
    @Override
    public Cell cell(Address address) {
      Values values = address.isField() ? fields : rows(address.table()).get(address.row());
      return values.cells.getOrDefault(address.key(), Cell.EMPTY);
    }

    @Override
    public Outcome outcome(String test) {
      return Outcome.of(List.of());
    }

    @Override
    public int rowCount(String table) {
      return rows(table).size();
    }

    @Override
    public boolean isExcluded(String table, int row) {
      return false;
    }
  }
}
