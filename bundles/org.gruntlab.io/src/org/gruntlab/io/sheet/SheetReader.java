package org.gruntlab.io.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.importing.Pages;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.LinkText;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Language;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Reads the rows of one sheet into a test, telling its fields from its tables. */
public final class SheetReader {
  private static final Captions CAPTIONS = SheetImporter.CAPTIONS;

  private final Import into;
  private final Path file;
  private final Declaration declaration;
  private final CellReader cells;
  private final Pages pages;
  private final List<Field> fields;
  private final LabTest test;
  private final Lines lines;
  private final List<TableReader> tables = new ArrayList<>();

  /** A label repeats down a logger's thousands of rows, and is looked up once. */
  private final Map<String, Boolean> namesField = new HashMap<>();

  private Optional<GridRow> tableName = Optional.empty();

  /** Starts a test, for which the given line stands as a whole. */
  public SheetReader(
      Import into, Declaration declaration, NumberStyle numbers, Pages pages, int line) {
    this.into = into;
    this.declaration = declaration;
    this.pages = pages;
    file = into.file().path();
    cells = new CellReader(file, numbers);
    fields = Stream.concat(declaration.fields().stream(), Identity.FIELDS.stream()).toList();
    test = Models.test(declaration.id(), "1");
    lines = new Lines(line, pages);
  }

  /** Reads a test sheet. The settings replace its own fields. */
  void readSheet(GridRow methodRow, List<GridRow> rows, List<Setting> settings)
      throws FileException {
    try {
      for (GridRow row : rows) {
        if (row.line() > methodRow.line()) {
          read(row);
        } else if (row != methodRow && isField(row)) {
          readField(row);
        }
      }
      finish(settings);
    } catch (FileException e) {
      throw new FileException(pages.locate(e.problem()));
    }
  }

  /** Reads a test that is one table, headed by the method's keys, and some settings. */
  public void readTable(String table, GridRow header, List<GridRow> rows, List<Setting> settings)
      throws FileException {
    try {
      startTable(table, header);
      for (GridRow row : rows) {
        tables.getLast().add(row);
      }
      finish(settings);
    } catch (FileException e) {
      throw new FileException(pages.locate(e.problem()));
    }
  }

  private void finish(List<Setting> settings) throws FileException {
    for (Setting setting : settings) {
      apply(setting);
    }
    List<Problem> notes = new ArrayList<>();
    for (TableReader table : tables) {
      table.store(test, lines, notes);
    }
    notes.stream().map(pages::locate).forEach(into.notes()::add);
    SheetIdentity.place(test, declaration, into, lines);
    into.lines().put(test, lines);
  }

  private void apply(Setting setting) throws FileException {
    Field field =
        setting
            .heading()
            .among(fields)
            .orElseThrow(
                () ->
                    new FileException(
                        file,
                        0,
                        CAPTIONS.text(
                            "no-such-field",
                            Text.of(setting.heading().name()),
                            Text.of(declaration.id()))));
    String value = setting.value().replace(Setting.FILE_NAME, into.file().stem());
    lines.field(field.key(), 0);
    // A setting is typed by the user, whatever decimal mark the file has.
    NumberStyle typed =
        new NumberStyle(
            cells.numbers().decimalComma() || Language.current() == Language.RUSSIAN, true);
    storeField(
        field,
        setting.heading(),
        new GridRow(0, List.of(setting.name(), value), 2),
        new CellReader(file, typed));
  }

  private void read(GridRow row) throws FileException {
    if (row.namesTable()) {
      tableName = Optional.of(row);
    } else if (tableName.isPresent()) {
      startTable(tableName.get().cell(1), row);
      tableName = Optional.empty();
    } else if (isHeader(row)) {
      if (tables.isEmpty() || !tables.getLast().repeatsHeader(row)) {
        startTable(bestTable(row).orElseThrow().key(), row);
      }
    } else if (tables.isEmpty()
        || row.cells().size() <= 2 && isField(row) && !tables.getLast().mayBegin(row)) {
      readField(row);
    } else {
      tables.getLast().add(row);
    }
  }

  private boolean isField(GridRow row) {
    return Typing.number(row.cell(0)).isEmpty()
        && namesField.computeIfAbsent(
            row.cell(0), name -> Heading.of(name).among(fields).isPresent());
  }

  /**
   * {@code soil,clay} is a field; {@code specimen,normal_stress [kPa]} and a lone {@code value} are
   * headers.
   */
  private boolean isHeader(GridRow row) {
    long known =
        row.hasNumber() ? 0 : bestTable(row).map(table -> columnsNamed(table, row)).orElse(0L);
    return known >= 2 || known == 1 && tables.isEmpty() && !isField(row);
  }

  private Optional<Table> bestTable(GridRow row) {
    return declaration.tables().stream()
        .max(Comparator.comparingLong(table -> columnsNamed(table, row)));
  }

  private static long columnsNamed(Table table, GridRow row) {
    return row.cells().stream()
        .filter(cell -> Heading.of(cell).among(table.columns()).isPresent())
        .count();
  }

  private void startTable(String name, GridRow header) throws FileException {
    Optional<Table> declared =
        declaration.tables().stream()
            .filter(table -> Names.match(name, table.key(), table.caption()))
            .findFirst();
    String key = declared.map(Table::key).orElse(name);
    if (tables.stream().anyMatch(table -> table.key().equals(key))) {
      throw new FileException(file, header.line(), CAPTIONS.text("table-twice", Text.of(key)));
    }
    tables.add(new TableReader(key, declared.map(Table::columns).orElse(List.of()), header, cells));
  }

  private void readField(GridRow row) throws FileException {
    Heading heading = Heading.of(row.cell(0));
    Optional<Field> field = heading.among(fields);
    if (row.cells().size() > 2 && !hasUnitBeside(row, heading, field)) {
      readRemarked(row, field.isPresent());
      return;
    }
    if (row.cell(1).isEmpty()) {
      return;
    }
    String key = field.map(Field::key).orElse(heading.toString());
    if (Stored.entry(test, key).isPresent()) {
      throw new FileException(file, row.line(), CAPTIONS.text("field-twice", Text.of(key)));
    }
    lines.field(key, row.line());
    if (field.isEmpty()) {
      Stored.put(test, key, "", Datum.of(row.cell(1)));
    } else {
      storeField(field.get(), heading, row, cells);
    }
  }

  /** Words may stand beside a field; a number or a unit there may be a part of its value. */
  private void readRemarked(GridRow row, boolean known) throws FileException {
    List<String> beside = row.cells().stream().skip(2).filter(cell -> !cell.isEmpty()).toList();
    if (!known
        || !Character.isLetter(beside.getFirst().charAt(0))
        || Unit.parse(beside.getFirst()).isPresent()) {
      throw new FileException(
          file,
          row.line(),
          CAPTIONS.text(known ? "field-too-wide" : "not-a-header", Text.of(row.cell(0))));
    }
    into.notes()
        .add(
            pages.locate(
                new Problem(
                    file,
                    row.line(),
                    Finding.warning(
                        "",
                        CAPTIONS.text(
                            "beside-skipped",
                            Text.of(String.join(", ", beside)),
                            Text.of(row.cell(0)))))));
    readField(new GridRow(row.line(), row.cells().subList(0, 2), 2));
  }

  private static boolean hasUnitBeside(GridRow row, Heading heading, Optional<Field> field) {
    return row.cells().size() == 3
        && heading.unit().isEmpty()
        && Typing.number(row.cell(2)).isEmpty()
        && field.filter(NumberField.class::isInstance).isPresent()
        && Unit.parse(row.cell(2)).isPresent();
  }

  private void storeField(Field field, Heading heading, GridRow row, CellReader reader)
      throws FileException {
    String written =
        Stream.of(heading.unit(), row.cell(2), CellReader.unitAfter(row.cell(1)))
            .filter(unit -> !unit.isEmpty())
            .findFirst()
            .orElse("");
    // A link brings its own unit.
    String unit =
        written.isEmpty()
                && field instanceof NumberField number
                && LinkText.parse(row.cell(1)).isPresent()
            ? number.unit().id()
            : reader.unit(field, written, row.line());
    Stored.put(test, field.key(), unit, reader.value(field, unit, row.cell(1), row.line()));
  }
}
