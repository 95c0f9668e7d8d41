package org.gruntlab.core.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gruntlab.core.Problem;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;

/** The lines of a file on which one test's inputs stand, so that a finding can name its line. */
public final class Lines {
  private final int first;
  private final Pages pages;
  private final Map<Address, Integer> byPlace = new HashMap<>();

  /** Starts with the line that stands for the test as a whole. */
  public Lines(int first) {
    this(first, new Pages());
  }

  /** The same, for lines that run through worksheets or several files. */
  public Lines(int first, Pages pages) {
    this.first = first;
    this.pages = pages;
  }

  /** A finding at its line of the file. */
  public Problem problem(Path file, Finding finding) {
    return pages.locate(new Problem(file, of(finding.place()), finding));
  }

  public void field(String key, int line) {
    byPlace.put(new Address("", -1, key), line);
  }

  /** Row −1 is the table's header. */
  public void row(String table, int row, int line) {
    byPlace.put(new Address(table, row, ""), line);
  }

  public int of(Optional<Address> place) {
    return place
        .map(
            address ->
                address.isField() ? address : new Address(address.table(), address.row(), ""))
        .map(byPlace::get)
        .orElse(first);
  }
}
