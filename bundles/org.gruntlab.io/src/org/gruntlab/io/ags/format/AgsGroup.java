package org.gruntlab.io.ags.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** A group of an AGS4 file: a table whose headings each have a unit and a data type. */
public final class AgsGroup {
  private final String name;
  private final List<String> headings = new ArrayList<>();
  private final Map<String, String> units = new HashMap<>();
  private final Map<String, String> types = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<AgsRow> rows = new ArrayList<>();

  /** Where rows keep each heading's text. Unlike the headings' order, it never changes. */
  private final Map<String, Integer> slots = new HashMap<>();

  /** Starts a group at the line of its GROUP record, or at 0 if it is in no file. */
  public AgsGroup(String name, int line) {
    this.name = name;
    lines.put("GROUP", line);
  }

  public String name() {
    return name;
  }

  public List<String> headings() {
    return headings;
  }

  public List<AgsRow> rows() {
    return rows;
  }

  public boolean has(String heading) {
    return headings.contains(heading);
  }

  public String unit(String heading) {
    return units.getOrDefault(heading, "");
  }

  public DataType type(String heading) {
    return new DataType(types.getOrDefault(heading, ""));
  }

  /** The line of its HEADING, UNIT or TYPE record; failing that, of its GROUP record. */
  public int lineOf(String kind) {
    return lines.getOrDefault(kind, lines.get("GROUP"));
  }

  /** Sets a heading's unit and type. */
  public void describe(String heading, String unit, String type) {
    units.put(heading, unit);
    types.put(heading, type);
  }

  /**
   * The rows whose value does not fit the heading's type. A group's own identifier must be unique.
   */
  public List<AgsRow> misfits(String heading) {
    List<AgsRow> filled = rows.stream().filter(row -> row.has(heading)).toList();
    DataType type = type(heading);
    if (type.code().equals("ID") && heading.startsWith(name)) {
      Map<String, Long> counts =
          filled.stream()
              .collect(Collectors.groupingBy(row -> row.text(heading), Collectors.counting()));
      return filled.stream().filter(row -> counts.get(row.text(heading)) > 1).toList();
    }
    return filled.stream().filter(row -> !type.admits(row.text(heading), unit(heading))).toList();
  }

  /** Adds an empty row. */
  public AgsRow newRow(int line) {
    rows.add(new AgsRow(this, line));
    return rows.getLast();
  }

  /** Takes a HEADING, UNIT, TYPE or DATA record, less its first word. */
  public void take(String kind, int line, List<String> fields) {
    lines.putIfAbsent(kind, line);
    switch (kind) {
      // Interned, a heading is found by identity with the readers' own literals.
      case "HEADING" -> fields.forEach(heading -> headings.add(heading.intern()));
      case "UNIT" -> spread(fields, units::put);
      case "TYPE" -> spread(fields, types::put);
      default -> spread(fields, newRow(line)::set);
    }
  }

  /** −1 for a heading that no row has. */
  int findSlot(String heading) {
    return slots.getOrDefault(heading, -1);
  }

  int slot(String heading) {
    int slot = findSlot(heading);
    if (slot < 0) {
      slot = slots.size();
      slots.put(heading, slot);
    }
    return slot;
  }

  private void spread(List<String> fields, BiConsumer<String, String> byHeading) {
    for (int i = 0; i < Math.min(fields.size(), headings.size()); i++) {
      byHeading.accept(headings.get(i), fields.get(i));
    }
  }
}
