package org.gruntlab.io.ags.format;

import java.util.Arrays;
import java.util.List;

/** A DATA row. A heading that its group lacks reads as empty. */
public final class AgsRow {
  private final AgsGroup group;
  private final int line;

  /** By the group's slots; null where nothing was set. */
  private String[] cells;

  AgsRow(AgsGroup group, int line) {
    this.group = group;
    this.line = line;
    cells = new String[group.headings().size()];
  }

  public AgsGroup group() {
    return group;
  }

  public int line() {
    return line;
  }

  public String text(String heading) {
    int slot = group.findSlot(heading);
    return slot < 0 || slot >= cells.length || cells[slot] == null ? "" : cells[slot];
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
    int slot = group.slot(heading);
    if (slot >= cells.length) {
      cells = Arrays.copyOf(cells, slot + 1);
    }
    cells[slot] = text;
  }
}
