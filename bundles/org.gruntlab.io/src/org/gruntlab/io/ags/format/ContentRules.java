package org.gruntlab.io.ags.format;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rules about names, values and lists that need no dictionary. */
record ContentRules(Map<String, AgsGroup> groups, Breaches breaches) {
  void check() {
    for (AgsGroup group : groups.values()) {
      checkNames(group);
      group.headings().stream().distinct().forEach(heading -> checkValues(group, heading));
    }
    checkSingle("13", "PROJ");
    checkSingle("14", "TRAN").ifPresent(this::checkMarks);
    for (Listing listing : Listing.values()) {
      listing
          .missing(groups)
          .forEach(
              (entry, line) ->
                  breaches.add(
                      listing.rule(), line, "unlisted", listing.name(), String.join(" ", entry)));
    }
    for (Listing listing : List.of(Listing.UNIT, Listing.TYPE)) {
      if (!groups.containsKey(listing.name())) {
        breaches.add(listing.rule(), 0, "group-missing", listing.name());
      }
    }
  }

  private void checkNames(AgsGroup group) {
    if (!group.name().matches("[A-Z0-9]{4}")) {
      breaches.add("19", group.lineOf("GROUP"), "group-name", group.name());
    }
    Set<String> seen = new HashSet<>();
    int line = group.lineOf("HEADING");
    for (String heading : group.headings()) {
      if (!seen.add(heading)) {
        breaches.add("7", line, "heading-twice", heading);
      }
      if (!heading.matches("[A-Z0-9_]{1,9}")) {
        breaches.add("19a", line, "heading-name", heading);
      }
      if (heading.indexOf('_') != "PROJ".length()) {
        breaches.add("19b", line, "heading-prefix", heading, group.name());
      }
    }
  }

  private void checkValues(AgsGroup group, String heading) {
    DataType type = group.type(heading);
    for (AgsRow row : group.misfits(heading)) {
      breaches.add(
          "8",
          row.line(),
          type.code().equals("ID") ? "id-twice" : "type",
          heading,
          row.text(heading),
          (type.code() + " " + (type.code().matches("D?T") ? group.unit(heading) : "")).strip());
    }
  }

  private Optional<AgsRow> checkSingle(String rule, String name) {
    if (!groups.containsKey(name)) {
      breaches.add(rule, 0, "group-missing", name);
      return Optional.empty();
    }
    List<AgsRow> rows = groups.get(name).rows();
    if (rows.size() != 1) {
      breaches.add(
          rule,
          rows.isEmpty() ? groups.get(name).lineOf("GROUP") : rows.get(1).line(),
          "not-single",
          name,
          Integer.toString(rows.size()));
    }
    return rows.stream().findFirst();
  }

  private void checkMarks(AgsRow transmission) {
    if (!transmission.has("TRAN_DLIM")) {
      breaches.add("11a", transmission.line(), "empty", "TRAN_DLIM");
    }
    if (!transmission.has("TRAN_RCON")) {
      breaches.add("11b", transmission.line(), "empty", "TRAN_RCON");
    }
  }
}
