package org.gruntlab.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Pages;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.NumberStyle;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.sheet.SheetReader;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Makes one test of a bare table, or of several that are its specimens. */
final class MappedTest {
  private static final Captions CAPTIONS = TableMapping.CAPTIONS;
  private static final String SPECIMEN = "specimen";

  private final List<BareTable> tables;
  private final Declaration declaration;
  private final TableMapping mapping;
  private final ColumnMap first;
  private final List<Setting> fields = new ArrayList<>();

  /** The settings that fill a column, by its key. */
  private final Map<String, Setting> constants = new LinkedHashMap<>();

  MappedTest(List<BareTable> tables, Declaration declaration, TableMapping mapping)
      throws FileException {
    this.tables = tables;
    this.declaration = declaration;
    this.mapping = mapping;
    first = ColumnMap.of(tables.getFirst(), declaration, mapping);
    for (Setting setting : mapping.settings(Key.SET)) {
      boolean whole =
          setting.heading().among(declaration.fields()).isPresent()
              && !setting.value().contains("|");
      setting
          .heading()
          .among(first.table().columns())
          .filter(column -> !whole)
          .ifPresentOrElse(
              column -> constants.put(column.key(), setting), () -> fields.add(setting));
    }
  }

  Import read() throws FileException {
    BareTable head = tables.getFirst();
    if (first.feeds().isEmpty()) {
      throw head.refusal(
          head.headerLine(),
          CAPTIONS.text(
              "nothing-mapped",
              Text.of(
                  head.columns().stream()
                      .map(BareTable.Column::title)
                      .collect(Collectors.joining("; ")))));
    }
    if (mapping.joins() && first.table().column(SPECIMEN).isEmpty()) {
      throw head.refusal(0, CAPTIONS.text("no-specimens", Text.of(declaration.id())));
    }
    Import result = Import.empty(tables.stream().map(BareTable::file).toList(), Import.Kind.MAPPED);
    Pages pages = new Pages();
    List<GridRow> rows = new ArrayList<>();
    int offset = 0;
    for (int i = 0; i < tables.size(); i++) {
      BareTable table = tables.get(i);
      pages.add(offset, table.file().path(), table.grid().worksheet());
      rows.addAll(rows(i, offset));
      offset += table.grid().rows().getLast().line();
      result.notes().addAll(table.notes());
    }
    List<String> header = header(first);
    NumberStyle numbers =
        tables.stream().map(table -> table.grid().numbers()).reduce(NumberStyle::and).orElseThrow();
    new SheetReader(result, declaration, numbers, pages, head.headerLine())
        .readTable(
            first.table().key(),
            new GridRow(head.headerLine(), header, header.size()),
            rows,
            named(fields));
    return result;
  }

  /** A test of no sample goes by the name of its file. */
  static List<Setting> named(List<Setting> settings) {
    boolean placed =
        settings.stream()
            .anyMatch(setting -> setting.heading().among(List.of(Identity.SAMPLE)).isPresent());
    return placed
        ? settings
        : Stream.concat(
                Stream.of(new Setting(Identity.TEST.key(), Setting.FILE_NAME)), settings.stream())
            .toList();
  }

  private boolean addsSpecimen() {
    return mapping.joins()
        && !constants.containsKey(SPECIMEN)
        && first.feeds().stream().noneMatch(feed -> feed.field().key().equals(SPECIMEN));
  }

  private List<String> header(ColumnMap map) {
    return Stream.of(
            map.feeds().stream().map(ColumnMap.Feed::heading),
            constants.values().stream().map(Setting::name),
            Stream.of(SPECIMEN).filter(key -> addsSpecimen()))
        .flatMap(Function.identity())
        .toList();
  }

  private List<GridRow> rows(int index, int offset) throws FileException {
    BareTable table = tables.get(index);
    ColumnMap map = index == 0 ? first : ColumnMap.of(table, declaration, mapping);
    if (!header(map).equals(header(first))) {
      throw table.refusal(
          table.headerLine(),
          CAPTIONS.text(
              "files-differ",
              Text.of(String.join(", ", header(map))),
              Text.of(String.join(", ", header(first)))));
    }
    table.requireAligned();
    table.note(
        0,
        Finding.info(
            "",
            table
                .text()
                .plus(
                    ". ",
                    CAPTIONS.text(
                        "taken",
                        Text.of(
                            map.feeds().stream()
                                .map(
                                    feed ->
                                        feed.heading()
                                            + " = "
                                            + (feed.negated() ? "-" : "")
                                            + feed.column().title())
                                .collect(Collectors.joining("; ")))))));
    String label = label(index);
    List<String> fixed = fixedCells(index, label);
    List<GridRow> rows = new ArrayList<>();
    for (GridRow row : wanted(table)) {
      List<String> cells =
          new ArrayList<>(map.feeds().stream().map(feed -> cell(feed, row, label)).toList());
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        cells.addAll(fixed);
        rows.add(new GridRow(offset + row.line(), cells, cells.size()));
      }
    }
    if (rows.size() < table.rows().size()) {
      table.note(
          0,
          Finding.info(
              "", CAPTIONS.text("rows-left-out", Text.of(table.rows().size() - rows.size()))));
    }
    return rows;
  }

  /** Each of the joined files may number its specimens from 1. */
  private String cell(ColumnMap.Feed feed, GridRow row, String label) {
    String cell = feed.cell(row);
    return mapping.joins() && feed.field().key().equals(SPECIMEN) && !cell.isEmpty()
        ? label + "-" + cell
        : cell;
  }

  /** The file's name; its place in the list where files of one name come from several folders. */
  private String label(int index) {
    boolean distinct =
        tables.stream()
                .map(table -> table.file().stem().toLowerCase(Locale.ROOT))
                .distinct()
                .count()
            == tables.size();
    return distinct ? tables.get(index).file().stem() : Integer.toString(index + 1);
  }

  private List<String> fixedCells(int index, String label) throws FileException {
    List<String> cells = new ArrayList<>();
    for (Setting setting : constants.values()) {
      String[] values = setting.value().split("\\h*\\|\\h*", -1);
      if (values.length > 1 && values.length != tables.size()) {
        throw tables
            .getFirst()
            .refusal(
                0,
                CAPTIONS.text(
                    "values-misfit",
                    Text.of(setting.name()),
                    Text.of(values.length),
                    Text.of(tables.size())));
      }
      cells.add(values[values.length > 1 ? index : 0].replace(Setting.FILE_NAME, label));
    }
    if (addsSpecimen()) {
      cells.add(label);
    }
    return cells;
  }

  private List<GridRow> wanted(BareTable table) throws FileException {
    List<GridRow> rows = table.rows();
    for (Setting condition : mapping.settings(Key.WHERE)) {
      int column = table.require(condition.name()).index();
      List<String> values = List.of(condition.value().split("\\h*\\|\\h*", -1));
      rows =
          rows.stream()
              .filter(row -> values.stream().anyMatch(value -> isSame(value, row.cell(column))))
              .toList();
      if (rows.isEmpty()) {
        throw table.refusal(0, CAPTIONS.text("no-rows", Text.of(condition.toString())));
      }
    }
    return rows;
  }

  private static boolean isSame(String wanted, String cell) {
    return wanted.equalsIgnoreCase(cell)
        || Typing.number(wanted).isPresent() && Typing.number(wanted).equals(Typing.number(cell));
  }
}
