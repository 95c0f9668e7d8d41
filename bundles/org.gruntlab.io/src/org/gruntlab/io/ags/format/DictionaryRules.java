package org.gruntlab.io.ags.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rules about what a group holds and how its rows relate.
 *
 * @param all the standard dictionary followed by the file's own
 */
record DictionaryRules(Map<String, AgsGroup> groups, AgsDictionary all, Breaches breaches) {
  /** The rules that are checked here, wholly or in part. */
  static final List<String> RULES = List.of("7", "9", "10a", "10b", "10c", "11c", "18", "19b");

  void check() {
    for (AgsGroup group : groups.values()) {
      checkHeadings(group);
      checkOrder(group);
      checkKeys(group);
      checkRequired(group);
      all.parent(group.name())
          .filter(parent -> !Set.of("-", "PROJ").contains(parent))
          .ifPresent(parent -> checkParents(group, parent));
      group.headings().stream()
          .filter(heading -> group.type(heading).code().equals("RL"))
          .forEach(heading -> checkLinks(group, heading));
    }
  }

  private void checkHeadings(AgsGroup group) {
    int line = group.lineOf("HEADING");
    if (all.parent(group.name()).isEmpty()) {
      breaches.add("9", group.lineOf("GROUP"), "group-undefined", group.name());
    }
    List<String> defined = all.headings(group.name());
    List<String> undefined =
        group.headings().stream().filter(heading -> !defined.contains(heading)).toList();
    undefined.forEach(
        heading -> breaches.add("9", line, "heading-undefined", heading, group.name()));
    if (!undefined.isEmpty() && !groups.containsKey("DICT")) {
      breaches.add("18", line, "no-dict", group.name());
    }
    group.headings().stream()
        .filter(
            heading ->
                heading.indexOf('_') == "PROJ".length()
                    && !heading.startsWith(group.name() + "_")
                    && !isBorrowed(heading))
        .forEach(heading -> breaches.add("19b", line, "heading-prefix", heading, group.name()));
  }

  /** The standard's own SPEC_ and TEST_ headings belong to no one group. */
  private boolean isBorrowed(String heading) {
    String owner = heading.substring(0, heading.indexOf('_'));
    return Set.of("SPEC", "TEST").contains(owner)
        ? all.hasAnywhere(heading)
        : all.headings(owner).contains(heading);
  }

  private void checkOrder(AgsGroup group) {
    List<String> due = all.headings(group.name()).stream().filter(group::has).toList();
    List<String> given = group.headings().stream().distinct().filter(due::contains).toList();
    IntStream.range(0, due.size())
        .filter(index -> !due.get(index).equals(given.get(index)))
        .findFirst()
        .ifPresent(
            index ->
                breaches.add(
                    "7", group.lineOf("HEADING"), "order", due.get(index), given.get(index)));
  }

  private void checkKeys(AgsGroup group) {
    List<String> keys = all.keys(group.name());
    if (arePresent(group, keys, "10a") && !keys.isEmpty()) {
      Map<List<String>, Long> counts = counts(group, keys);
      group.rows().stream()
          .filter(row -> counts.get(row.texts(keys)) > 1)
          .forEach(
              row ->
                  breaches.add(
                      "10a",
                      row.line(),
                      "key-twice",
                      group.name(),
                      String.join("|", row.texts(keys))));
    }
  }

  private void checkRequired(AgsGroup group) {
    List<String> required = all.required(group.name());
    arePresent(group, required, "10b");
    for (AgsRow row : group.rows()) {
      required.stream()
          .filter(heading -> group.has(heading) && row.text(heading).isBlank())
          .forEach(heading -> breaches.add("10b", row.line(), "empty", heading));
    }
  }

  private boolean arePresent(AgsGroup group, List<String> headings, String rule) {
    List<String> absent = headings.stream().filter(heading -> !group.has(heading)).toList();
    absent.forEach(
        heading ->
            breaches.add(rule, group.lineOf("HEADING"), "heading-missing", group.name(), heading));
    return absent.isEmpty();
  }

  private void checkParents(AgsGroup group, String parent) {
    List<String> keys = all.keys(parent);
    if (parent.isEmpty()) {
      breaches.add("10c", group.lineOf("GROUP"), "parent-undefined", group.name());
    } else if (!groups.containsKey(parent)) {
      breaches.add("10c", group.lineOf("GROUP"), "parent-missing", group.name(), parent);
    } else if (keys.isEmpty()
        || !keys.stream().allMatch(key -> group.has(key) && groups.get(parent).has(key))) {
      breaches.add("10c", group.lineOf("HEADING"), "parent-keys", group.name(), parent);
    } else {
      Set<List<String>> present = counts(groups.get(parent), keys).keySet();
      group.rows().stream()
          .filter(row -> !present.contains(row.texts(keys)))
          .forEach(
              row ->
                  breaches.add(
                      "10c", row.line(), "orphan", parent, String.join("|", row.texts(keys))));
    }
  }

  private void checkLinks(AgsGroup group, String heading) {
    Transmission marks = Transmission.of(groups);
    Map<String, Map<List<String>, Long>> targets = new HashMap<>();
    for (AgsRow row : group.rows().stream().filter(linking -> linking.has(heading)).toList()) {
      for (String link : Transmission.split(row.text(heading), marks.concatenator())) {
        List<String> parts = Transmission.split(link, marks.delimiter());
        long found =
            targets
                .computeIfAbsent(
                    parts.getFirst(),
                    name ->
                        counts(groups.getOrDefault(name, new AgsGroup(name, 0)), all.keys(name)))
                .getOrDefault(parts.subList(1, parts.size()), 0L);
        if (found != 1) {
          breaches.add("11c", row.line(), "link", link, Long.toString(found));
        }
      }
    }
  }

  private static Map<List<String>, Long> counts(AgsGroup group, List<String> keys) {
    return group.rows().stream()
        .collect(Collectors.groupingBy(row -> row.texts(keys), Collectors.counting()));
  }
}
