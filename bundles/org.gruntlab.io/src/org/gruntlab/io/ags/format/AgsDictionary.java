package org.gruntlab.io.ags.format;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;

/** The groups and headings that DICT rows define. Of two definitions, the first counts. */
final class AgsDictionary {
  private final Map<String, String> parents = new HashMap<>();
  private final Map<String, SequencedMap<String, String>> statuses = new HashMap<>();

  /** Adds the definitions of a file's DICT group, if it has one. */
  AgsDictionary with(Map<String, AgsGroup> groups) {
    for (AgsRow row : groups.containsKey("DICT") ? groups.get("DICT").rows() : List.<AgsRow>of()) {
      if (row.text("DICT_TYPE").equalsIgnoreCase("GROUP")) {
        parents.putIfAbsent(row.text("DICT_GRP"), row.text("DICT_PGRP"));
      } else {
        statuses
            .computeIfAbsent(row.text("DICT_GRP"), group -> new LinkedHashMap<>())
            .putIfAbsent(row.text("DICT_HDNG"), row.text("DICT_STAT").toUpperCase(Locale.ROOT));
      }
    }
    return this;
  }

  /** The parent as written: a dash for none. Nothing if the group is not defined. */
  Optional<String> parent(String group) {
    return Optional.ofNullable(parents.get(group));
  }

  List<String> headings(String group) {
    return marked(group, "");
  }

  List<String> keys(String group) {
    return marked(group, "KEY");
  }

  List<String> required(String group) {
    return marked(group, "REQUIRED");
  }

  boolean hasAnywhere(String heading) {
    return statuses.values().stream().anyMatch(headings -> headings.containsKey(heading));
  }

  private List<String> marked(String group, String status) {
    return statuses.getOrDefault(group, new LinkedHashMap<>()).entrySet().stream()
        .filter(heading -> heading.getValue().contains(status))
        .map(Map.Entry::getKey)
        .toList();
  }
}
