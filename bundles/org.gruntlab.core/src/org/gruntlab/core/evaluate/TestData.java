package org.gruntlab.core.evaluate;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private record Column(Data cells, Optional<Unit> unit, String unitSpelling) {}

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
      fields.put(
          field.key(),
          own instanceof Cell.Empty
              ? field.usage().link().flatMap(links::declared).orElse(own)
              : links.resolve(field, own));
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
    if (linkedCells.containsKey(address)) {
      return linkedCells.get(address);
    }
    Column column = tables.getOrDefault(address.table(), Rows.NONE).columns().get(address.key());
    return column == null
        ? Cell.EMPTY
        : cell(column.cells().get(address.row()), column.unit(), column.unitSpelling());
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
    return switch (value) {
      case Datum.None none -> Cell.EMPTY;
      case Datum.Numeric(double number) ->
          unit.isPresent()
              ? new Cell.Amount(unit.get().of(number))
              : new Cell.Words(number + " " + unitSpelling);
      case Datum.Verbatim(String text) -> new Cell.Words(text);
    };
  }

  private static Optional<Unit> unit(String spelling) {
    return spelling.isEmpty() ? Optional.of(ONE) : Unit.parse(spelling);
  }
}
