package org.gruntlab.report.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The headings of a document, for its bookmarks and its table of contents. */
public final class Contents {
  /** Deeper headings, one for each test, are bookmarks only. */
  private static final int DEEPEST_LISTED = 1;

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Part, String> anchors = new IdentityHashMap<>();
  private final Set<String> names = new HashSet<>();

  /** A heading; the levels count from 0. */
  public record Entry(int level, String title, String anchor) {}

  /** Adds a heading that leads to a part. */
  public void add(int level, String title, Part start) {
    String anchor = anchors.computeIfAbsent(start, part -> "part" + anchors.size());
    names.add(anchor);
    entries.add(new Entry(level, title, anchor));
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Empty if no heading leads to it. */
  public String anchor(Part part) {
    return anchors.getOrDefault(part, "");
  }

  public boolean hasAnchor(String name) {
    return names.contains(name);
  }

  /** The lines of the table of contents. */
  List<Part> lines() {
    return entries.stream()
        .filter(entry -> entry.level() <= DEEPEST_LISTED)
        .map(
            entry ->
                Part.of(
                    "title",
                    entry.title(),
                    "target",
                    entry.anchor(),
                    "section",
                    entry.level() == 0 ? entry.title() : ""))
        .toList();
  }
}
