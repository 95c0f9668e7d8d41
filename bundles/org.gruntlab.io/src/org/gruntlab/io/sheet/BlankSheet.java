package org.gruntlab.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.text.Language;
import org.gruntlab.method.text.Text;

/** A method's sheet with every field and column and no values. What is left empty is not read. */
public final class BlankSheet {
  private BlankSheet() {}

  /** In English it has the keys; in Russian the captions and semicolons, as Excel there expects. */
  public static String write(Declaration declaration, Language language) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(language == Language.RUSSIAN ? ';' : ',').get();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of(name("method", GridRow.METHOD, language), declaration.id()));
    Stream.concat(
            Identity.FIELDS.stream().filter(field -> declaration.field(field.key()).isEmpty()),
            declaration.fields().stream())
        .filter(field -> !RecordFields.isReported(field))
        .forEach(field -> rows.add(List.of(heading(field, declaration.fields(), language), "")));
    for (Table table : declaration.tables()) {
      rows.add(List.of());
      rows.add(
          List.of(
              name("table", SheetImporter.CAPTIONS.text("key.table"), language),
              name(table.key(), table.caption(), language)));
      rows.add(
          table.columns().stream()
              .map(column -> heading(column, table.columns(), language))
              .toList());
    }
    return rows.stream()
        .map(row -> format.format(row.stream().map(SpreadsheetText::guard).toArray()) + "\n")
        .collect(Collectors.joining());
  }

  /** A caption that two fields share cannot name either, so those keep their keys. */
  private static String heading(Field field, List<Field> all, Language language) {
    boolean shared =
        all.stream()
            .anyMatch(
                other ->
                    !other.key().equals(field.key())
                        && Names.match(field.caption().in(language), other.key(), other.caption()));
    String unit =
        field instanceof NumberField number && !number.pure()
            ? name(number.unit().id(), number.unit().text(), language)
            : "";
    return new Heading(shared ? field.key() : name(field.key(), field.caption(), language), unit)
        .toString();
  }

  private static String name(String key, Text caption, Language language) {
    return language == Language.RUSSIAN && !caption.isEmpty() ? caption.russian() : key;
  }
}
