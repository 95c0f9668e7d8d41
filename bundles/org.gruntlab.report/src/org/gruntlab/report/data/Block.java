package org.gruntlab.report.data;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.specimen.SpecimenFields;

/** One printed table: its heading texts, and its rows. */
record Block(Part heading, List<Part> rows) implements Part {
  private static final int BLANK_ROWS = 16;
  private static final String OF_TEST = "test.";
  private static final String SPECIMEN = SpecimenFields.SPECIMEN.key();

  @Override
  public String text(String key) {
    return heading.text(key);
  }

  @Override
  public List<Part> list(String name) {
    return name.equals("rows") ? rows : List.of();
  }

  /** A block for each specimen, in the order of first appearance. */
  static List<Block> bySpecimen(DerivedTable table, Part test) {
    return table.lines().stream()
        .map(Block::row)
        .<Part>map(
            row ->
                key ->
                    key.startsWith(OF_TEST)
                        ? test.text(key.substring(OF_TEST.length()))
                        : row.text(key))
        .collect(
            Collectors.groupingBy(
                row -> row.text(SPECIMEN), LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new Block(
                    Part.of(SPECIMEN, group.getKey(), "test", test.text("identity")),
                    group.getValue()))
        .toList();
  }

  static Block blank(String test) {
    return new Block(Part.of("test", test), Collections.nCopies(BLANK_ROWS, key -> "\u00A0"));
  }

  /** A dash in each column, so that nothing can be written in after signing. */
  static Block empty(String test) {
    return new Block(Part.of("test", test), List.of(key -> "—"));
  }

  static Part row(DerivedTable.Line line) {
    return key -> line.get(key).map(entry -> entry.text().russian()).orElse("");
  }
}
