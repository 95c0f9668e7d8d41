package org.gruntlab.io.ags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;

/**
 * Copies the rows of the imported files, under the keys that their boreholes and samples now have.
 */
final class KeptRows {
  /** Written from the project, or anew. */
  private static final Set<String> OWN = Set.of("LOCA", "SAMP", "TRAN");

  /** Of these, equal entries are merged at the end. */
  private static final Set<String> LISTS = Set.of("PROJ", "ABBR", "DICT", "TYPE", "UNIT", "FILE");

  private final Document document;
  private final SiteExport site;
  private final Map<LabTest, Original> originals = new HashMap<>();

  /** A test as it was imported, and the copies of its rows. */
  record Original(LabTest test, List<AgsRow> rows) {}

  KeptRows(Document document, SiteExport site) {
    this.document = document;
    this.site = site;
  }

  Optional<Original> originalOf(LabTest test) {
    return Optional.ofNullable(originals.get(test));
  }

  /** Where two files have rows of one group for one place, those of the later file count. */
  void copy(List<Counterparts> files) {
    Map<List<?>, Counterparts> latest = new HashMap<>();
    files.forEach(file -> rowsOf(file).forEach(row -> latest.put(place(file, row), file)));
    files.forEach(
        file ->
            copy(
                file,
                row -> LISTS.contains(row.group().name()) || latest.get(place(file, row)) == file));
  }

  private void copy(Counterparts file, Predicate<AgsRow> isLatest) {
    Map<AgsRow, LabTest> owners = new HashMap<>();
    file.archive()
        .rowsOfTests()
        .forEach((test, rows) -> rows.forEach(row -> owners.put(row, test)));
    Map<String, Integer> left = new LinkedHashMap<>();
    for (AgsRow row : rowsOf(file)) {
      Optional<LabTest> owner = Optional.ofNullable(owners.get(row));
      if (file.isGone(row)
          || !owner.map(test -> file.test(test).isPresent()).orElseGet(() -> isLatest.test(row))) {
        left.merge(row.group().name(), 1, Integer::sum);
      } else if (!OWN.contains(row.group().name())) {
        AgsRow copy = copy(file, row);
        owner.ifPresent(
            test ->
                originals
                    .computeIfAbsent(
                        file.test(test).orElseThrow(), now -> new Original(test, new ArrayList<>()))
                    .rows()
                    .add(copy));
      }
    }
    file.renamings()
        .forEach(
            names ->
                document.note(
                    Severity.INFO,
                    "rows-follow",
                    Text.of(file.name()),
                    names.getFirst(),
                    names.getLast()));
    if (!left.isEmpty()) {
      document.note(
          Severity.INFO,
          "rows-left",
          Text.of(file.name()),
          Text.join(
              ", ",
              left.entrySet().stream()
                  .map(group -> Text.of(group.getKey() + " " + group.getValue()))
                  .toList()));
    }
  }

  private AgsRow copy(Counterparts file, AgsRow row) {
    AgsRow copy = document.copy(row);
    file.borehole(row)
        .ifPresent(borehole -> document.follow(copy, site.rowOf(borehole), List.of("LOCA_ID")));
    file.sample(row)
        .ifPresent(sample -> document.follow(copy, site.rowOf(sample), Rows.SAMPLE_KEY));
    return copy;
  }

  private static List<AgsRow> rowsOf(Counterparts file) {
    return file.archive().ags().groups().stream().flatMap(group -> group.rows().stream()).toList();
  }

  /**
   * Without a dictionary the keys of a group are not known, so this is what most keys begin with.
   */
  private static List<?> place(Counterparts file, AgsRow row) {
    AgsGroup group = row.group();
    if (OWN.contains(group.name())) {
      return List.of(row);
    }
    if (!group.has("LOCA_ID")) {
      return List.of(group.name(), row.texts(group.headings().stream().limit(1).toList()));
    }
    return List.of(
        group.name(),
        row.text("LOCA_ID").toLowerCase(Locale.ROOT),
        row.text("SPEC_REF"),
        file.sample(row).<List<?>>map(List::of).orElse(row.texts(Rows.SAMPLE_KEY)));
  }
}
