package org.gruntlab.method.declare;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gruntlab.method.text.Text;

/**
 * All that the host knows of a method before running it.
 *
 * @param id the name in sheets and JSON; never changed once released
 * @param version raised whenever the same input may give another result
 * @param tables the main table of readings first
 */
public record Declaration(
    String id,
    int version,
    Text name,
    Standard standard,
    List<Section> sections,
    List<Table> tables,
    List<Output> results,
    List<Rule> rules) {
  public Declaration {
    sections = List.copyOf(sections);
    tables = List.copyOf(tables);
    results = List.copyOf(results);
    rules = List.copyOf(rules);
    requireUnique(
        id, sections.stream().flatMap(section -> section.fields().stream()).map(Field::key));
    requireUnique(id, tables.stream().map(Table::key));
    tables.forEach(table -> requireUnique(id, table.columns().stream().map(Field::key)));
    requireUnique(id, results.stream().map(Output::key));
    requireUnique(id, rules.stream().map(Rule::clause));
  }

  /** Fields that the editor shows under one heading. */
  public record Section(Text caption, List<Field> fields) {}

  /** The fields of all sections. */
  public List<Field> fields() {
    return sections.stream().flatMap(section -> section.fields().stream()).toList();
  }

  /** The field of this key, if there is one. Columns are not searched. */
  public Optional<Field> field(String key) {
    for (Section section : sections) {
      for (Field field : section.fields()) {
        if (field.key().equals(key)) {
          return Optional.of(field);
        }
      }
    }
    return Optional.empty();
  }

  /** The table of this key, if there is one. */
  public Optional<Table> table(String key) {
    return tables.stream().filter(table -> table.key().equals(key)).findFirst();
  }

  private static void requireUnique(String id, Stream<String> keys) {
    Set<String> seen = new HashSet<>();
    keys.forEach(
        key -> {
          if (!seen.add(key)) {
            throw new IllegalArgumentException(id + " declares '" + key + "' twice");
          }
        });
  }
}
