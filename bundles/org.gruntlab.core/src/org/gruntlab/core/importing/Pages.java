package org.gruntlab.core.importing;

import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gruntlab.core.Problem;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Text;

/** Files or worksheets whose lines are numbered on, as if they were one file. */
public final class Pages {
  private final NavigableMap<Integer, Page> byOffset = new TreeMap<>();

  private record Page(Path file, String worksheet) {}

  /** Adds a page whose line 1 counts as {@code offset + 1}. A text file's worksheet is empty. */
  public Pages add(int offset, Path file, String worksheet) {
    byOffset.put(offset, new Page(file, worksheet));
    return this;
  }

  /** The problem at the file, worksheet and line that its running line number stands for. */
  public Problem locate(Problem problem) {
    Map.Entry<Integer, Page> entry = byOffset.lowerEntry(problem.line());
    if (entry == null) {
      return problem;
    }
    Page page = entry.getValue();
    Finding finding = problem.finding();
    Text message =
        page.worksheet().isEmpty()
            ? finding.message()
            : Importers.CAPTIONS.text("on-worksheet", Text.of(page.worksheet()), finding.message());
    return new Problem(
        page.file(),
        problem.line() - entry.getKey(),
        new Finding(finding.severity(), finding.clause(), message, finding.place()));
  }
}
