package org.gruntlab.core.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gruntlab.core.Limit;
import org.gruntlab.model.DataColumn;
import org.gruntlab.model.Entry;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;

/** Measures how far a test's links lead, so that following them cannot exhaust the stack. */
public final class LinkChain {
  private final Map<LabTest, Integer> lengths = new HashMap<>();

  private LinkChain() {}

  /** Whether a link to this test begins a chain that is longer than {@link Limit#LINK_CHAIN}. */
  public static boolean isTooLong(LabTest target) {
    return 1 + new LinkChain().length(target, 1) > Limit.LINK_CHAIN.most();
  }

  private int length(LabTest test, int followed) {
    // A cycle ends here; it is reported where it is evaluated.
    Integer known = lengths.putIfAbsent(test, 0);
    if (known != null || followed > Limit.LINK_CHAIN.most()) {
      return Objects.requireNonNullElse(known, 0);
    }
    int longest = 0;
    for (LabTest target : targets(test)) {
      longest = Math.max(longest, 1 + length(target, followed + 1));
    }
    lengths.put(test, longest);
    return longest;
  }

  private static List<LabTest> targets(LabTest test) {
    Stream<Datum> cells =
        test.getTables().stream()
            .flatMap(table -> table.getColumns().stream())
            .map(DataColumn::getCells)
            .flatMap(data -> data.textRows().stream().map(data::get));
    return Stream.concat(test.getEntries().stream().map(Entry::getValue), cells)
        .flatMap(
            value ->
                value instanceof Datum.Verbatim(String words)
                    ? LinkText.parse(words).stream()
                    : Stream.empty())
        .distinct()
        .map(link -> link.candidates(test))
        .filter(found -> found.size() == 1)
        .map(List::getFirst)
        .toList();
  }
}
