package org.gruntlab.io.ags.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A DATA row. A heading that its group lacks reads as empty. */
public final class AgsRow {
  private final AgsGroup group;
  private final int line;
  private final Map<String, String> cells = new HashMap<>();

  AgsRow(AgsGroup group, int line) {
    this.group = group;
    this.line = line;
  }

  public AgsGroup group() {
    return group;
  }

  public int line() {
    return line;
  }

  public String text(String heading) {
    return cells.getOrDefault(heading, "");
  }

  public List<String> texts(List<String> headings) {
    return headings.stream().map(this::text).toList();
  }

  public boolean has(String heading) {
    return !text(heading).isEmpty();
  }

  /** The unit that the group gives a heading, as written. */
  public String unit(String heading) {
    return group.unit(heading);
  }

  public void set(String heading, String text) {
    cells.put(heading, text);
  }
}
