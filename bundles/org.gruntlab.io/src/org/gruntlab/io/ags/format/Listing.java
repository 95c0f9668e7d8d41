package org.gruntlab.io.ags.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;

/** A group that must list what the other groups use. */
public enum Listing {
  UNIT("15", List.of("UNIT_UNIT")),
  ABBR("16", List.of("ABBR_HDNG", "ABBR_CODE")),
  TYPE("17", List.of("TYPE_TYPE")),
  FILE("20", List.of("FILE_FSET"));

  private final String rule;
  private final List<String> keys;

  Listing(String rule, List<String> keys) {
    this.rule = rule;
    this.keys = keys;
  }

  String rule() {
    return rule;
  }

  /** The headings that hold an entry. */
  public List<String> keys() {
    return keys;
  }

  /** The entries that are used and not listed, each with the line of its first use. */
  public SequencedMap<List<String>, Integer> missing(Map<String, AgsGroup> groups) {
    SequencedMap<List<String>, Integer> used = new LinkedHashMap<>();
    String joiner = Transmission.of(groups).concatenator();
    for (AgsGroup group : groups.values()) {
      group.headings().forEach(heading -> collect(group, heading, joiner, used));
    }
    used.keySet().removeIf(entry -> entry.getLast().isEmpty());
    if (groups.containsKey(name())) {
      groups.get(name()).rows().forEach(row -> used.remove(row.texts(keys)));
    }
    return used;
  }

  private void collect(
      AgsGroup group, String heading, String joiner, Map<List<String>, Integer> used) {
    if (this == UNIT) {
      used.putIfAbsent(List.of(group.unit(heading)), group.lineOf("UNIT"));
    } else if (this == TYPE) {
      used.putIfAbsent(List.of(group.type(heading).code()), group.lineOf("TYPE"));
    }
    if (!picksFrom(group, heading)) {
      return;
    }
    for (AgsRow row : group.rows()) {
      if (this == ABBR) {
        Transmission.split(row.text(heading), joiner)
            .forEach(code -> used.putIfAbsent(List.of(heading, code), row.line()));
      } else {
        used.putIfAbsent(List.of(row.text(heading)), row.line());
      }
    }
  }

  private boolean picksFrom(AgsGroup group, String heading) {
    return switch (this) {
      case UNIT -> group.type(heading).code().equals("PU");
      case ABBR -> group.type(heading).code().equals("PA");
      case TYPE -> group.type(heading).code().equals("PT");
      case FILE -> heading.equals("FILE_FSET");
    };
  }
}
