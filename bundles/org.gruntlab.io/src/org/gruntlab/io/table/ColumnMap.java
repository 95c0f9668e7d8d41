package org.gruntlab.io.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.io.sheet.Heading;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/** Which columns of a bare table feed which columns of a method's table. */
public record ColumnMap(Table table, List<ColumnMap.Feed> feeds) {
  private static final Captions CAPTIONS = TableMapping.CAPTIONS;

  /**
   * One column of the file, as an input.
   *
   * @param negated whether the file's sign is the opposite of the method's
   */
  public record Feed(Field field, String unit, BareTable.Column column, boolean negated) {
    String heading() {
      return new Heading(field.key(), unit).toString();
    }

    String cell(GridRow row) {
      String cell = row.cell(column.index());
      if (!negated
          || !cell.matches("[+\\-−–]?[\\d.,].*")
          || Typing.number(cell).filter(number -> number == 0).isPresent()) {
        return cell;
      }
      return cell.matches("[\\-−–].*") ? cell.substring(1) : "-" + cell.replaceFirst("^\\+", "");
    }
  }

  /** The mapped columns, then those whose own headings name an input and leave no unit to guess. */
  public static ColumnMap of(BareTable bare, Declaration declaration, TableMapping mapping)
      throws FileException {
    Table table = table(bare, declaration, mapping);
    Map<String, Feed> feeds = new LinkedHashMap<>();
    Set<String> named = new HashSet<>();
    for (Setting setting : mapping.settings(Key.MAP)) {
      Field field =
          setting
              .heading()
              .among(table.columns())
              .orElseThrow(
                  () ->
                      bare.refusal(
                          0,
                          CAPTIONS.text(
                              "no-input",
                              Text.of(setting.heading().name()),
                              Text.of(table.key()),
                              Text.of(
                                  table.columns().stream()
                                      .map(Field::key)
                                      .collect(Collectors.joining(", "))))));
      named.add(field.key());
      feeds.remove(field.key());
      if (!setting.value().isEmpty()) {
        feeds.put(field.key(), feed(bare, field, setting));
      }
    }
    mapping
        .settings(Key.SET)
        .forEach(
            setting ->
                setting
                    .heading()
                    .among(table.columns())
                    .ifPresent(field -> named.add(field.key())));
    for (BareTable.Column column : bare.columns()) {
      Optional<Field> field =
          new Heading(column.name(), "")
              .among(table.columns())
              .filter(one -> !named.contains(one.key()) && fits(one, column.unit()));
      if (field.isPresent()
          && feeds.values().stream().noneMatch(feed -> feed.column().equals(column))) {
        // Refuses a heading that stands twice.
        bare.require(column.name());
        feeds.putIfAbsent(field.get().key(), new Feed(field.get(), column.unit(), column, false));
      }
    }
    return new ColumnMap(table, List.copyOf(feeds.values()));
  }

  private static boolean fits(Field field, String unit) {
    return !(field instanceof NumberField number)
        || (unit.isEmpty()
            ? number.pure()
            : Unit.parse(unit).filter(number.unit()::measuresAs).isPresent());
  }

  private static Feed feed(BareTable bare, Field field, Setting setting) throws FileException {
    boolean negated = setting.value().startsWith("-") && bare.column(setting.value()).isEmpty();
    BareTable.Column column =
        bare.require(negated ? setting.value().substring(1).strip() : setting.value());
    String unit = setting.heading().unit();
    Optional<Unit> stated = Unit.parse(column.unit()).filter(one -> !column.unit().isEmpty());
    if (!unit.isEmpty()
        && stated.isPresent()
        && Unit.parse(unit)
            .filter(given -> given.measuresAs(stated.get()) && given.size() == stated.get().size())
            .isEmpty()) {
      bare.note(
          bare.headerLine(),
          Finding.warning(
              "",
              CAPTIONS.text(
                  "unit-differs", Text.of(column.name()), Text.of(column.unit()), Text.of(unit))));
    }
    return new Feed(field, unit.isEmpty() ? column.unit() : unit, column, negated);
  }

  /** The one that is named; or else the one that has most of the keys, the main one first. */
  private static Table table(BareTable bare, Declaration declaration, TableMapping mapping)
      throws FileException {
    List<Heading> keys =
        mapping.settings(Key.MAP).isEmpty()
            ? bare.columns().stream().map(column -> new Heading(column.name(), "")).toList()
            : mapping.settings(Key.MAP).stream().map(Setting::heading).toList();
    // One heading that fits by chance must not draw the choice from the main table.
    int least = mapping.settings(Key.MAP).isEmpty() ? 1 : 0;
    Optional<String> name = mapping.value(Key.TABLE);
    return declaration.tables().stream()
        .filter(table -> name.isEmpty() || Names.match(name.get(), table.key(), table.caption()))
        .max(
            Comparator.comparingLong(
                table ->
                    Math.max(
                        least,
                        keys.stream()
                            .filter(key -> key.among(table.columns()).isPresent())
                            .count())))
        .orElseThrow(
            () ->
                bare.refusal(
                    0,
                    CAPTIONS.text(
                        "no-such-table",
                        Text.of(declaration.id()),
                        Text.of(
                            declaration.tables().stream()
                                .map(Table::key)
                                .collect(Collectors.joining(", "))))));
  }
}
