package org.gruntlab.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.io.sheet.Grid;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.io.sheet.WorkbookKind;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/**
 * The table that was found in a file.
 *
 * @param worksheets the names of all of a workbook's
 * @param separator nothing for a workbook
 * @param headerLine 0 if the table has no header
 * @param notes what was assumed or skipped
 */
public record BareTable(
    SourceFile file,
    Grid grid,
    List<String> worksheets,
    Optional<Separator> separator,
    int headerLine,
    List<BareTable.Column> columns,
    List<GridRow> rows,
    List<Problem> notes)
    implements Printable {
  private static final Captions CAPTIONS = TableMapping.CAPTIONS;

  /**
   * One of its columns.
   *
   * @param title as written; {@code #3} for a third column that has none
   * @param unit as the file states it; may be empty
   */
  public record Column(int index, String title, String unit) {
    /** The title without its unit. */
    public String name() {
      return heading(title).name();
    }

    /** How a mapping names it by its place. */
    public String number() {
      return "#" + (index + 1);
    }
  }

  /** Finds the table, taking from the mapping whatever it says of the file's layout. */
  public static BareTable read(Path path, TableMapping mapping) throws FileException {
    SourceFile file = SourceFile.read(path, mapping.encoding());
    List<Problem> notes = new ArrayList<>();
    Optional<Separator> separator =
        WorkbookKind.isWorkbook(file) ? Optional.empty() : Optional.of(separator(file, mapping));
    List<Grid> grids = Grid.read(file, text -> separator.orElseThrow(), notes);
    Grid grid =
        worksheet(path, grids, mapping.value(Key.WORKSHEET).filter(name -> separator.isEmpty()));
    HeaderSearch search = new HeaderSearch(grid.rows());
    int line = mapping.value(Key.HEADER).map(Integer::valueOf).orElseGet(search::line);
    List<GridRow> above =
        new ArrayList<>(grid.rows().stream().filter(row -> row.line() == line).toList());
    List<GridRow> below = grid.rows().stream().filter(row -> row.line() > line).toList();
    if (below.isEmpty() || line > 0 && above.isEmpty()) {
      throw new FileException(path, line, CAPTIONS.text("no-table"));
    }
    if (line > 0 && search.isUnits(below.getFirst())) {
      above.add(below.getFirst());
    }
    List<Column> columns = columns(above.stream().map(search::cells).toList(), below);
    return new BareTable(
        file,
        grid,
        grids.stream().map(Grid::worksheet).toList(),
        separator,
        line,
        columns,
        data(
            above,
            below,
            (row, why) ->
                notes.add(
                    grid.pages(path).locate(new Problem(path, row.line(), Finding.info("", why))))),
        notes);
  }

  /**
   * The column that a mapping names: by its heading, with or without the unit, or as {@code #3}.
   */
  public Optional<Column> column(String words) throws FileException {
    List<Predicate<Column>> ways =
        List.of(
            column -> column.title().equals(words),
            column -> column.name().equals(words),
            column -> column.number().equals(words),
            column ->
                Stream.of(column.title(), column.name(), column.name() + "[" + column.unit() + "]")
                    .anyMatch(
                        name -> !words.startsWith("-") && Names.match(words, name, Text.of(name))));
    for (Predicate<Column> way : ways) {
      List<Column> found = columns.stream().filter(way).toList();
      if (found.size() > 1) {
        throw refusal(
            headerLine,
            CAPTIONS.text(
                "column-twice",
                Text.of(words),
                Text.of(found.stream().map(Column::number).collect(Collectors.joining(", ")))));
      }
      if (found.size() == 1) {
        return Optional.of(found.getFirst());
      }
    }
    return Optional.empty();
  }

  private static Separator separator(SourceFile file, TableMapping mapping) throws FileException {
    Optional<Separator> named = mapping.value(Key.SEPARATOR).flatMap(Separator::named);
    return named.isPresent()
        ? named.get()
        : Separator.detect(DecodedText.read(file, new ArrayList<>()));
  }

  /** Says which columns there are, if this is not one of them. */
  Column require(String words) throws FileException {
    return column(words)
        .orElseThrow(
            () ->
                refusal(
                    headerLine,
                    CAPTIONS.text(
                        "no-column",
                        Text.of(words),
                        Text.of(
                            columns.stream()
                                .map(Column::title)
                                .collect(Collectors.joining("; "))))));
  }

  /** Refuses a row whose cells may stand under the wrong headings. */
  void requireAligned() throws FileException {
    for (GridRow row : rows) {
      boolean wide = separator.isPresent() && row.cells().size() > columns.size();
      if (wide
          || separator.equals(Optional.of(Separator.SPACES))
              && row.cells().size() < columns.size()) {
        throw refusal(
            row.line(),
            CAPTIONS.text("row-misfit", Text.of(row.cells().size()), Text.of(columns.size())));
      }
    }
    rows.stream()
        .filter(row -> row.cellsWritten() < columns.size())
        .findFirst()
        .ifPresent(
            row ->
                note(
                    row.line(),
                    Finding.warning(
                        "",
                        CAPTIONS.text(
                            "row-short", Text.of(row.cellsWritten()), Text.of(columns.size())))));
  }

  FileException refusal(int line, Text cause) {
    return new FileException(
        grid.pages(file.path()).locate(Problem.error(file.path(), line, cause)));
  }

  void note(int line, Finding finding) {
    notes.add(grid.pages(file.path()).locate(new Problem(file.path(), line, finding)));
  }

  /** What was detected. */
  @Override
  public Text text() {
    Text source =
        separator
            .map(
                between ->
                    CAPTIONS.text(
                        "found-text", Text.of(DecodedText.encoding(file).name()), caption(between)))
            .orElseGet(() -> CAPTIONS.text("found-worksheet", Text.of(grid.worksheet())));
    return CAPTIONS.text(
        headerLine == 0 ? "found-headless" : "found",
        source,
        Text.of(headerLine),
        Text.of(columns.size()),
        Text.of(rows.size()));
  }

  public static Text caption(Separator separator) {
    return CAPTIONS.text("separator." + separator.id());
  }

  /**
   * Rigs also write a unit after an underscore: {@code VerticalPress_kPa}. One letter there is an
   * index.
   */
  private static Heading heading(String title) {
    Heading heading = Heading.of(title);
    String last = title.substring(title.lastIndexOf('_') + 1);
    return heading.unit().isEmpty()
            && title.contains("_")
            && last.length() > 1
            && Unit.parse(last).isPresent()
        ? new Heading(title.substring(0, title.lastIndexOf('_')), last)
        : heading;
  }

  private static Grid worksheet(Path file, List<Grid> grids, Optional<String> name)
      throws FileException {
    if (name.isEmpty()) {
      return grids.stream()
          .max(Comparator.comparingInt(grid -> grid.rows().size()))
          .orElseThrow(() -> new FileException(file, 0, CAPTIONS.text("no-table")));
    }
    return grids.stream()
        .filter(grid -> grid.worksheet().equalsIgnoreCase(name.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new FileException(
                    file,
                    0,
                    CAPTIONS.text(
                        "no-worksheet",
                        Text.of(name.get()),
                        Text.of(
                            grids.stream()
                                .map(Grid::worksheet)
                                .collect(Collectors.joining(", "))))));
  }

  /** From the header and the row of units, as far as there are any. */
  private static List<Column> columns(List<List<String>> above, List<GridRow> below) {
    int width = above.isEmpty() ? below.getFirst().cells().size() : above.getFirst().size();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String title =
          above.isEmpty() || above.getFirst().get(i).isEmpty()
              ? "#" + (i + 1)
              : above.getFirst().get(i).replaceAll("\\v+", " ");
      String unit =
          above.size() > 1 && i < above.get(1).size()
              ? HeaderSearch.unbracketed(above.get(1).get(i))
              : "";
      columns.add(new Column(i, title, unit.isEmpty() ? heading(title).unit() : unit));
    }
    return columns;
  }

  /**
   * A header repeated on each page is dropped; totals and the words under the table, with a note.
   */
  private static List<GridRow> data(
      List<GridRow> above, List<GridRow> below, BiConsumer<GridRow, Text> skipped) {
    int lastReading =
        below.reversed().stream()
            .filter(row -> row.hasNumber() || row.cells().size() > 1)
            .findFirst()
            .map(GridRow::line)
            .orElse(0);
    List<GridRow> rows = new ArrayList<>();
    for (GridRow row : below) {
      if (row.isTotal() || row.line() > lastReading) {
        skipped.accept(row, CAPTIONS.text("row-skipped", Text.of(row.cell(0))));
      } else if (!row.isComment()
          && above.stream().noneMatch(header -> header.cells().equals(row.cells()))) {
        rows.add(row);
      }
    }
    return rows;
  }
}
