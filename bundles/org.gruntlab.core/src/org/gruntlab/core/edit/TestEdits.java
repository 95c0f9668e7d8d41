package org.gruntlab.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.Change;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.ModelFactory;
import org.gruntlab.model.TestStatus;
import org.gruntlab.model.data.Data;
import org.gruntlab.model.data.Datum;

/** The edits of one test. Each is one undo step, and a value that it replaces goes on record. */
public record TestEdits(OpenProject open, LabTest test) {
  static final Captions CAPTIONS = Captions.of(TestEdits.class);

  /** What was typed into one cell of a table. */
  public record Typed(int row, Field column, String text) {}

  /** The unit in which a field is entered: the stored one, or else the declared. */
  public Unit unitOf(NumberField field) {
    return Stored.entry(test, field.key())
        .flatMap(entry -> Unit.parse(entry.getUnit()))
        .orElse(field.unit());
  }

  /** The unit in which a column is entered. */
  public Unit unitOf(Table table, NumberField field) {
    return column(table, field)
        .flatMap(column -> Unit.parse(column.getUnit()))
        .orElse(field.unit());
  }

  public void setField(Field field, String typed) {
    Datum before = Stored.entry(test, field.key()).map(Entry::getValue).orElse(Datum.NONE);
    Datum after = Typing.read(field, typed);
    if (after.equals(before)) {
      return;
    }
    String unit = field instanceof NumberField number ? unitOf(number).id() : "";
    open.change(
        field.caption(),
        test,
        () -> {
          record(Address.of(field), before, after, unit);
          Stored.put(test, field.key(), unit, after);
        });
  }

  /** Whether the test may be edited: it is a draft of a project, and its method is installed. */
  public boolean isAllowed() {
    return test.eContainer() != null
        && test.getStatus() == TestStatus.DRAFT
        && open.evaluate(test).method().isPresent();
  }

  /** Says that a field's number, as it stands, is in another unit. */
  public void setUnit(NumberField field, Unit unit) {
    Datum value = Stored.entry(test, field.key()).map(Entry::getValue).orElse(Datum.NONE);
    Datum before =
        value instanceof Datum.Numeric ? Datum.of(withUnit(value, unitOf(field).id())) : Datum.NONE;
    open.change(
        field.caption(),
        test,
        () -> {
          record(Address.of(field), before, Datum.of(withUnit(value, unit.id())), "");
          Stored.put(test, field.key(), unit.id(), value);
        });
  }

  /** Sets cells of a table, which grows as needed. */
  public void setCells(Table table, List<Typed> cells) {
    open.change(
        table.caption(),
        test,
        () ->
            cells.stream()
                .collect(
                    Collectors.groupingBy(
                        typed -> typed.column().key(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(inColumn -> setColumn(table, inColumn)));
  }

  /** Shows a column that the test does not have yet. */
  public void addColumn(Table table, Field field) {
    if (column(table, field).isEmpty()) {
      open.change(
          field.caption(),
          test,
          () -> Stored.put(test, table.key(), field.key(), unitId(table, field), List.of()));
    }
  }

  /** Says that a column's numbers, as they stand, are in another unit. */
  public void setUnit(Table table, NumberField field, Unit unit) {
    Unit before = unitOf(table, field);
    open.change(
        field.caption(),
        test,
        () -> {
          record(
              new Address(table.key(), -1, field.key()),
              Datum.of(before.id()),
              Datum.of(unit.id()),
              "");
          Stored.put(test, table.key(), field.key(), unit.id(), cells(table, field));
        });
  }

  public void insertRow(Table table, int row) {
    open.change(
        CAPTIONS.text("insert-row"),
        test,
        () ->
            Stored.table(test, table.key())
                .ifPresent(
                    stored -> {
                      stored.getColumns().stream()
                          .filter(column -> row < column.getCells().size())
                          .forEach(
                              column -> {
                                List<Datum> cells = column.getCells().toList();
                                cells.add(row, Datum.NONE);
                                column.setCells(Data.of(cells));
                              });
                      renumberExcluded(
                          stored, excluded -> excluded >= row ? excluded + 1 : excluded);
                    }));
  }

  public void deleteRows(Table table, Set<Integer> rows) {
    open.change(
        CAPTIONS.text("delete-rows"),
        test,
        () ->
            Stored.table(test, table.key())
                .ifPresent(
                    stored -> {
                      for (DataColumn column : stored.getColumns()) {
                        Data cells = column.getCells();
                        rows.forEach(
                            row ->
                                record(
                                    new Address(table.key(), row, column.getKey()),
                                    cells.get(row),
                                    Datum.NONE,
                                    column.getUnit()));
                        column.setCells(
                            Data.of(
                                IntStream.range(0, cells.size())
                                    .filter(row -> !rows.contains(row))
                                    .mapToObj(cells::get)
                                    .toList()));
                      }
                      stored.getExcludedRows().removeAll(rows);
                      renumberExcluded(
                          stored,
                          excluded ->
                              excluded - (int) rows.stream().filter(row -> row < excluded).count());
                    }));
  }

  /** Sets rows aside, or brings them back. They stay in view, and the findings name them. */
  public void exclude(Table table, Set<Integer> rows, boolean excluded) {
    open.change(
        CAPTIONS.text("exclude-rows"),
        test,
        () ->
            Stored.table(test, table.key())
                .ifPresent(
                    stored -> {
                      stored.getExcludedRows().removeAll(rows);
                      if (excluded) {
                        stored
                            .getExcludedRows()
                            .addAll(
                                rows.stream()
                                    .filter(row -> row < Stored.rowCount(stored))
                                    .sorted()
                                    .toList());
                      }
                    }));
  }

  private void setColumn(Table table, List<Typed> typed) {
    Field field = typed.getFirst().column();
    String unit = unitId(table, field);
    List<Datum> cells = cells(table, field);
    Data before = Data.of(cells);
    for (Typed one : typed) {
      cells.addAll(Collections.nCopies(Math.max(0, one.row() + 1 - cells.size()), Datum.NONE));
      Datum after = Typing.read(field, one.text());
      record(
          new Address(table.key(), one.row(), field.key()),
          cells.set(one.row(), after),
          after,
          unit);
    }
    if (!Data.of(cells).equals(before)) {
      Stored.put(test, table.key(), field.key(), unit, cells);
    }
  }

  private String unitId(Table table, Field field) {
    return field instanceof NumberField number ? unitOf(table, number).id() : "";
  }

  private Optional<DataColumn> column(Table table, Field field) {
    return Stored.table(test, table.key()).flatMap(stored -> Stored.column(stored, field.key()));
  }

  private List<Datum> cells(Table table, Field field) {
    return column(table, field).map(column -> column.getCells().toList()).orElseGet(ArrayList::new);
  }

  private static void renumberExcluded(DataTable table, UnaryOperator<Integer> renumbering) {
    List<Integer> renumbered = table.getExcludedRows().stream().map(renumbering).toList();
    table.getExcludedRows().clear();
    table.getExcludedRows().addAll(renumbered);
  }

  /** A first entry replaces nothing, and leaves no record. */
  private void record(Address place, Datum before, Datum after, String unit) {
    if (before instanceof Datum.None || before.equals(after)) {
      return;
    }
    Change change = Models.dated(ModelFactory.eINSTANCE.createChange());
    change.setTable(place.table());
    change.setRow(place.row());
    change.setKey(place.key());
    change.setBefore(withUnit(before, unit));
    change.setAfter(withUnit(after, unit));
    test.getChanges().add(change);
  }

  private static String withUnit(Datum value, String unit) {
    return Stored.text(value).english()
        + (value instanceof Datum.Numeric && !unit.isEmpty() ? " " + unit : "");
  }
}
