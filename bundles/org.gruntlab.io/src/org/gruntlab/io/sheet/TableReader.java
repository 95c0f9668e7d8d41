package org.gruntlab.io.sheet;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Collects the rows under one header, and stores them column by column. */
final class TableReader {
  private static final Captions CAPTIONS = SheetImporter.CAPTIONS;

  private static final Field EXCLUDED = Terms.of(TableReader.class).yesNo("excluded");

  private final String key;
  private final List<Field> declared;
  private final GridRow header;
  private final CellReader cells;
  private final List<Heading> headings;
  private final List<GridRow> rows = new ArrayList<>();
  private final List<GridRow> totals = new ArrayList<>();

  TableReader(String key, List<Field> declared, GridRow header, CellReader cells) {
    this.key = key;
    this.declared = declared;
    this.header = header;
    this.cells = cells;
    headings = new ArrayList<>(header.cells().stream().map(Heading::of).toList());
  }

  String key() {
    return key;
  }

  /** A long printout repeats its header on each page. */
  boolean repeatsHeader(GridRow row) {
    return row.cells().equals(header.cells());
  }

  /**
   * Whether a row's first cell is one of the choices of the first column, whatever else it may
   * name.
   */
  boolean mayBegin(GridRow row) {
    return headings.getFirst().among(declared).orElse(null) instanceof ChoiceField<?> choice
        && choice.option(row.cell(0)).isPresent();
  }

  void add(GridRow row) throws FileException {
    if (row.cells().size() > headings.size()) {
      throw new FileException(
          cells.file(),
          row.line(),
          CAPTIONS.text("row-too-wide", Text.of(row.cells().size()), Text.of(headings.size())));
    }
    if (row.isTotal()) {
      totals.add(row);
    } else if (rows.isEmpty() && isUnitRow(row)) {
      IntStream.range(0, row.cells().size())
          .filter(i -> !row.cell(i).isEmpty())
          .forEach(
              i -> headings.set(i, new Heading(headings.get(i).name(), unbracketed(row.cell(i)))));
    } else {
      rows.add(row);
    }
  }

  void store(LabTest test, Lines lines, List<Problem> notes) throws FileException {
    lines.row(key, -1, header.line());
    for (int row = 0; row < rows.size(); row++) {
      lines.row(key, row, rows.get(row).line());
    }
    ClockTimes clock = new ClockTimes(cells.file(), declared, headings, rows);
    for (int column = 0; column < headings.size(); column++) {
      if (headings.get(column).among(declared).isEmpty()
          && headings.get(column).among(List.of(EXCLUDED)).isPresent()) {
        exclude(test, column);
      } else if (!clock.replaces(column)) {
        storeColumn(test, column);
      }
    }
    clock.store(test, key, notes);
    totals.forEach(
        row ->
            notes.add(
                new Problem(
                    cells.file(),
                    row.line(),
                    Finding.info("", CAPTIONS.text("total-skipped", Text.of(row.cell(0)))))));
    rows.stream()
        .filter(row -> row.cellsWritten() < headings.size())
        .findFirst()
        .ifPresent(
            row ->
                notes.add(
                    new Problem(
                        cells.file(),
                        row.line(),
                        Finding.warning(
                            "",
                            CAPTIONS.text(
                                "row-short",
                                Text.of(row.cellsWritten()),
                                Text.of(headings.size()))))));
  }

  private void exclude(LabTest test, int column) throws FileException {
    for (int row = 0; row < rows.size(); row++) {
      String cell = rows.get(row).cell(column);
      Datum answer = Typing.read(EXCLUDED, cell);
      if (answer.equals(Datum.of(YesNo.YES.id()))) {
        Stored.tableIn(test, key).getExcludedRows().add(row);
      } else if (!cell.isEmpty() && !answer.equals(Datum.of(YesNo.NO.id()))) {
        throw new FileException(
            cells.file(), rows.get(row).line(), CAPTIONS.text("not-yes-or-no", Text.of(cell)));
      }
    }
  }

  private void storeColumn(LabTest test, int column) throws FileException {
    Heading heading = headings.get(column);
    Optional<Field> field = heading.among(declared);
    boolean empty = rows.stream().allMatch(row -> row.cell(column).isEmpty());
    if (field.isEmpty() && empty) {
      return;
    }
    String columnKey =
        field
            .map(Field::key)
            .orElse(heading.name().isEmpty() ? "#" + (column + 1) : heading.toString());
    if (Stored.table(test, key).flatMap(table -> Stored.column(table, columnKey)).isPresent()) {
      throw new FileException(
          cells.file(), header.line(), CAPTIONS.text("field-twice", Text.of(columnKey)));
    }
    String unit =
        field.isEmpty() || empty && heading.unit().isEmpty()
            ? ""
            : cells.unit(field.get(), heading.unit(), header.line());
    Stored.put(test, key, columnKey, unit, values(field, unit, column));
  }

  private List<Datum> values(Optional<Field> field, String unit, int column) throws FileException {
    List<Datum> values = new ArrayList<>();
    for (GridRow row : rows) {
      values.add(
          field.isPresent()
              ? cells.value(field.get(), unit, row.cell(column), row.line())
              : Datum.of(row.cell(column)));
    }
    return values;
  }

  /** Units on a row of their own, under headings that have none. */
  private boolean isUnitRow(GridRow row) {
    List<Integer> filled =
        IntStream.range(0, row.cells().size()).filter(i -> !row.cell(i).isEmpty()).boxed().toList();
    return filled.stream()
            .allMatch(
                i ->
                    headings.get(i).unit().isEmpty()
                        && Unit.parse(unbracketed(row.cell(i))).isPresent())
        && filled.stream()
            .anyMatch(
                i ->
                    !row.cell(i).equals(ONE.id())
                        && headings.get(i).among(declared).orElse(null) instanceof NumberField);
  }

  private static String unbracketed(String cell) {
    return cell.replaceAll("^\\[|]$", "");
  }
}
