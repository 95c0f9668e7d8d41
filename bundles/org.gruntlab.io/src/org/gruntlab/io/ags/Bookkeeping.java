package org.gruntlab.io.ags;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.io.ags.format.AgsGroup;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.io.ags.format.DataType;
import org.gruntlab.io.ags.format.Listing;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;

/** Writes the groups that describe the file itself, and makes the whole keep the format's rules. */
record Bookkeeping(Document document) {
  private static final List<String> FIRST =
      List.of("PROJ", "TRAN", "ABBR", "DICT", "FILE", "TYPE", "UNIT", "LOCA", "GEOL", "SAMP");
  private static final Map<String, List<String>> LIST_KEYS =
      Map.of(
          "ABBR",
          Listing.ABBR.keys(),
          "UNIT",
          Listing.UNIT.keys(),
          "TYPE",
          Listing.TYPE.keys(),
          "DICT",
          List.of("DICT_TYPE", "DICT_GRP", "DICT_HDNG"),
          "FILE",
          List.of("FILE_FSET", "FILE_NAME"));

  /** The first file's PROJ row stands for all. */
  void writeProject(Project project) {
    List<AgsRow> rows = document.rows("PROJ");
    AgsRow row = rows.isEmpty() ? document.newRow("PROJ") : rows.getFirst();
    for (AgsRow other : rows.stream().skip(1).toList()) {
      document.remove(other);
      if (!other.text("PROJ_ID").equals(row.text("PROJ_ID"))) {
        document.note(
            Severity.WARNING,
            "other-project",
            Text.of(other.text("PROJ_ID")),
            Text.of(row.text("PROJ_ID")));
      }
    }
    if (row.has("PROJ_NAME") || !project.getSite().equals(row.text("PROJ_ID"))) {
      document.text(row, "PROJ_NAME", project.getSite());
    }
    if (!row.has("PROJ_ID")) {
      document.text(row, "PROJ_ID", "1");
    }
  }

  /** The marks stay those of the first file, whose links and abbreviations use them. */
  void writeTransmission(Project project, Optional<AgsRow> first) {
    AgsRow row = document.newRow("TRAN");
    document.text(row, "TRAN_ISNO", "1");
    document.text(row, "TRAN_DATE", LocalDate.now().toString());
    document.text(
        row,
        "TRAN_PROD",
        project.getOrganisation().isBlank() ? "Gruntlab" : project.getOrganisation());
    document.text(row, "TRAN_STAT", "Not stated");
    document.text(row, "TRAN_AGS", "4.1");
    document.text(row, "TRAN_RECV", "Not stated");
    Map.of("TRAN_DLIM", "|", "TRAN_RCON", "+")
        .forEach(
            (heading, usual) ->
                document.text(
                    row,
                    heading,
                    first
                        .filter(old -> old.has(heading))
                        .map(old -> old.text(heading))
                        .orElse(usual)));
  }

  /** Adds the SAMP and LOCA rows that rows passed on from a file never had. */
  void addParents() {
    addParents("SAMP", Rows.SAMPLE_KEY, "SAMP_TOP");
    addParents("LOCA", List.of("LOCA_ID"), "LOCA_ID");
  }

  /** The last step: after it, no row may change. */
  void finish() {
    document.groups().values().removeIf(group -> group.rows().isEmpty());
    LIST_KEYS.forEach(
        (name, keys) -> {
          Set<List<String>> seen = new HashSet<>();
          document.rows(name).stream()
              .filter(row -> !seen.add(row.texts(keys)))
              .forEach(document::remove);
        });
    document.groups().values().forEach(Bookkeeping::fitTypes);
    Stream.of(Listing.ABBR, Listing.UNIT, Listing.TYPE).forEach(this::complete);
    document.groups().values().forEach(Bookkeeping::sortHeadings);
    FIRST.reversed().stream()
        .filter(document.groups()::containsKey)
        .forEach(name -> document.groups().putFirst(name, document.groups().get(name)));
  }

  private void addParents(String parent, List<String> keys, String needed) {
    Set<List<String>> present =
        document.rows(parent).stream().map(row -> row.texts(keys)).collect(Collectors.toSet());
    List<AgsRow> orphans =
        document.groups().values().stream()
            .filter(group -> group.headings().containsAll(keys))
            .flatMap(group -> group.rows().stream())
            .filter(row -> row.has(needed) && present.add(row.texts(keys)))
            .toList();
    orphans.forEach(orphan -> document.follow(document.newRow(parent), orphan, keys));
    if (!orphans.isEmpty()) {
      document.note(Severity.INFO, "parents-added", Text.of(parent), Text.of(orphans.size()));
    }
  }

  /** No value is rounded to fit its column: the column takes a wider type. */
  private static void fitTypes(AgsGroup group) {
    for (String heading : group.headings()) {
      DataType type = group.type(heading);
      if (type.code().isEmpty() || !group.misfits(heading).isEmpty()) {
        boolean numbers =
            group.rows().stream()
                .allMatch(row -> !row.has(heading) || DataType.isNumber(row.text(heading)));
        String numeric = numbers ? "U" : "XN";
        group.describe(
            heading, group.unit(heading), type.code().matches("\\d.*|U|MC") ? numeric : "X");
      }
    }
  }

  private void complete(Listing listing) {
    for (List<String> entry : listing.missing(document.groups()).keySet()) {
      AgsRow row = document.newRow(listing.name());
      IntStream.range(0, entry.size())
          .forEach(index -> row.set(listing.keys().get(index), entry.get(index)));
    }
    for (AgsRow row : document.rows(listing.name())) {
      if (!row.has(listing + "_DESC")) {
        document.text(
            row, listing + "_DESC", Headings.describe(listing, row.text(listing.keys().getLast())));
      }
    }
  }

  private static void sortHeadings(AgsGroup group) {
    List<String> standard = Headings.of(group.name()).stream().map(Headings.Heading::name).toList();
    group
        .headings()
        .sort(
            Comparator.comparingInt(
                heading ->
                    standard.contains(heading) ? standard.indexOf(heading) : standard.size()));
  }
}
