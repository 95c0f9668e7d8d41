package org.gruntlab.io.ags;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gruntlab.io.ags.format.AgsRow;

/** Questions about the rows of one test. */
final class Rows {
  /** Begins the SPEC_REF of a test that was exported, so that two tests of a sample stay two. */
  static final String OWN_TEST = "GL:";

  static final List<String> SAMPLE_KEY =
      List.of("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID");
  static final List<String> SPECIMEN_KEY = List.of("SPEC_REF", "SPEC_DPTH");

  private Rows() {}

  static List<AgsRow> of(String group, List<AgsRow> rows) {
    return rows.stream().filter(row -> row.group().name().equals(group)).toList();
  }

  /** The number under which the row's test was exported, if it was. */
  static Optional<String> testNumber(AgsRow row) {
    return Optional.of(row.text("SPEC_REF"))
        .filter(reference -> reference.startsWith(OWN_TEST))
        .map(reference -> reference.substring(OWN_TEST.length()).replaceFirst("#\\d+$", ""));
  }

  static List<String> specimen(AgsRow row) {
    return row.texts(SPECIMEN_KEY);
  }

  /** The different texts under some headings, joined. */
  static String distinct(List<AgsRow> rows, List<String> headings) {
    Set<String> texts = new LinkedHashSet<>();
    headings.forEach(heading -> rows.forEach(row -> texts.add(row.text(heading))));
    texts.remove("");
    return String.join("; ", texts);
  }

  /** Rows in groups of one key, in the order of the file. */
  static Collection<List<AgsRow>> grouped(List<AgsRow> rows, Function<AgsRow, ?> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
