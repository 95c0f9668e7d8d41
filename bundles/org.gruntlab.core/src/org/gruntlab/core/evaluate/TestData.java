package org.gruntlab.core.evaluate;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.SheetData;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;

/**
 * A stored test as a method sees it: its own cells, then links, then its apparatus's calibrations.
 */
final class TestData implements SheetData {
  private final Map<String, Cell> fields = new HashMap<>();
  private final Map<String, Rows> tables = new HashMap<>();
  private final Map<String, Outcome> followed = new HashMap<>();
  private final Map<Address, Cell> linkedCells = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private record Column(Data cells, Optional<Unit> unit, String unitSpelling) {
    Cell at(int row) {
      return cell(cells.get(row), unit, unitSpelling);
    }
  }

  private record Rows(int count, Map<String, Column> columns, Set<Integer> excluded) {
    static final Rows NONE = new Rows(0, Map.of(), Set.of());

    static Rows of(DataTable table) {
      Map<String, Column> columns = new HashMap<>();
      table
          .getColumns()
          .forEach(
              column ->
                  columns.put(
                      column.getKey(),
                      new Column(column.getCells(), unit(column.getUnit()), column.getUnit())));
      return new Rows(Stored.rowCount(table), columns, Set.copyOf(table.getExcludedRows()));
    }
  }

  TestData(LabTest test, Declaration declaration, Evaluator evaluator) {
    test.getEntries()
        .forEach(
            entry ->
                fields.put(
                    entry.getKey(),
                    cell(entry.getValue(), unit(entry.getUnit()), entry.getUnit())));
    Links links = new Links(test, evaluator, findings::add, followed);
    for (Field field : declaration.fields()) {
      Cell own = cell(Address.of(field));
      (own instanceof Cell.Empty
              ? field.usage().link().flatMap(links::declared)
              : Optional.of(links.resolve(field, own)))
          .ifPresent(cell -> fields.put(field.key(), cell));
    }
    test.getTables().forEach(table -> tables.put(table.getKey(), Rows.of(table)));
    for (Table table : declaration.tables()) {
      if (table.calibration() && rowCount(table.key()) == 0) {
        Calibrations.supply(test, table, findings::add)
            .ifPresent(supplied -> tables.put(table.key(), Rows.of(supplied)));
      }
      table.columns().forEach(column -> resolve(table, column, links));
    }
  }

  private void resolve(Table table, Field field, Links links) {
    Column column = tables.getOrDefault(table.key(), Rows.NONE).columns().get(field.key());
    if (column == null) {
      return;
    }
    for (int row : column.cells().textRows()) {
      if (column.cells().get(row) instanceof Datum.Verbatim(String words)
          && LinkText.parse(words).isPresent()) {
        linkedCells.put(
            new Address(table.key(), row, field.key()),
            links.resolve(field, new Cell.Words(words)));
      }
    }
  }

  /**
   * Whether a method would see no difference. A linked test that was computed again counts as
   * changed.
   */
  boolean isSameAs(TestData other) {
    return followed.keySet().equals(other.followed.keySet())
        && followed.keySet().stream()
            .allMatch(id -> followed.get(id).results() == other.followed.get(id).results())
        && fields.equals(other.fields)
        && tables.equals(other.tables)
        && linkedCells.equals(other.linkedCells);
  }

  /** The ids of the tests that its links asked. */
  Set<String> sources() {
    return followed.keySet();
  }

  /** What there is to say about the links and calibrations. */
  List<Finding> findings() {
    return findings;
  }

  @Override
  public Cell cell(Address address) {
    if (address.isField()) {
      return fields.getOrDefault(address.key(), Cell.EMPTY);
    }
    return column(address.table(), address.key())
        .map(cells -> cells.apply(address.row()))
        .orElse(Cell.EMPTY);
  }

  @Override
  public Optional<IntFunction<Cell>> column(String table, String key) {
    return Optional.ofNullable(tables.getOrDefault(table, Rows.NONE).columns().get(key))
        .map(
            column ->
                linkedCells.isEmpty()
                    ? column::at
                    : row ->
                        linkedCells.getOrDefault(new Address(table, row, key), column.at(row)));
  }

  /** The rows of all its tables. */
  int size() {
    return tables.values().stream().mapToInt(Rows::count).sum();
  }

  @Override
  public Outcome outcome(String test) {
    return followed.get(test);
  }

  @Override
  public int rowCount(String table) {
    return tables.getOrDefault(table, Rows.NONE).count();
  }

  @Override
  public boolean isExcluded(String table, int row) {
    return tables.getOrDefault(table, Rows.NONE).excluded().contains(row);
  }

  /** A number in a unit that this release does not know is passed on as text, and so refused. */
  private static Cell cell(Datum value, Optional<Unit> unit, String unitSpelling) {
    if (value instanceof Datum.Numeric(double number)) {
      return unit.isPresent()
          ? new Cell.Amount(unit.get().of(number))
          : new Cell.Words(number + " " + unitSpelling);
    }
    return value instanceof Datum.Verbatim(String text) ? new Cell.Words(text) : Cell.EMPTY;
  }

  private static Optional<Unit> unit(String spelling) {
    return spelling.isEmpty() ? Optional.of(ONE) : Unit.parse(spelling);
  }
}
