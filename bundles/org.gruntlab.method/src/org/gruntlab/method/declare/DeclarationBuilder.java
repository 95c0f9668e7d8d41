package org.gruntlab.method.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects a {@link Declaration}; start with {@link Terms#method}. */
public final class DeclarationBuilder {
  private final Terms terms;
  private final String id;
  private final int version;
  private final Standard standard;
  private final List<Declaration.Section> sections = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Output> results = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();

  DeclarationBuilder(Terms terms, String id, int version, Standard standard) {
    this.terms = terms;
    this.id = id;
    this.version = version;
    this.standard = standard;
  }

  /** Adds fields under the caption {@code section.KEY}. */
  public DeclarationBuilder section(String key, Field... fields) {
    return section(terms.section(key, fields));
  }

  /** Adds a section shared with other methods, less the fields that are declared already. */
  public DeclarationBuilder section(Declaration.Section section) {
    Set<String> taken =
        sections.stream()
            .flatMap(earlier -> earlier.fields().stream())
            .map(Field::key)
            .collect(Collectors.toSet());
    sections.add(
        new Declaration.Section(
            section.caption(),
            section.fields().stream().filter(field -> !taken.contains(field.key())).toList()));
    return this;
  }

  /** Adds tables of inputs, the main table of readings first. */
  public DeclarationBuilder tables(Table... more) {
    tables.addAll(List.of(more));
    return this;
  }

  /** Adds results, in the order in which they are shown. */
  public DeclarationBuilder results(Output... more) {
    results.addAll(List.of(more));
    return this;
  }

  /** Adds the rules that the method checks. */
  public DeclarationBuilder rules(List<Rule> more) {
    rules.addAll(more);
    return this;
  }

  /** The declaration; a key that is declared twice is an {@link IllegalArgumentException}. */
  public Declaration build() {
    return new Declaration(
        id, version, terms.text("method." + id), standard, sections, tables, results, rules);
  }
}
