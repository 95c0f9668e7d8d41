package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.data.Datum;

/**
 * Makes the tests of one {@link Layout}. A shear or triaxial test is all rows of a sample, whatever
 * their SPEC_REF; an oedometer test is one specimen.
 */
final class StagedImport {
  private static final Pattern UNDRAINED = Pattern.compile("(?i)C[IA]?UC?M?");
  private static final Pattern DRAINED = Pattern.compile("(?i)C[IA]?DC?M?");
  private static final Pattern NO_METHOD = Pattern.compile("(?i)C[IA]?[UD]EM?|UUP?M?");

  private final Archive archive;
  private final AgsFile ags;
  private final Layout layout;
  private final List<AgsRow> blank = new ArrayList<>();

  StagedImport(Archive archive, Layout layout) {
    this.archive = archive;
    this.layout = layout;
    ags = archive.ags();
  }

  void read() throws FileException {
    List<AgsRow> all =
        Stream.concat(ags.rows(layout.stages()).stream(), ags.rows(layout.general()).stream())
            .toList();
    for (List<AgsRow> rows : Rows.grouped(all, this::testKey)) {
      for (List<AgsRow> ofTest : byScheme(rows)) {
        readTest(ofTest);
      }
    }
    if (!blank.isEmpty()) {
      ags.note(
          blank.getFirst().line(),
          Severity.INFO,
          "rows-blank",
          Text.of(layout.stages()),
          Text.of(blank.size()));
    }
  }

  private List<?> testKey(AgsRow row) {
    return List.of(
        archive.site().sampleOf(row),
        layout == Layout.OEDOMETER ? Rows.specimen(row) : Rows.testNumber(row));
  }

  /** Drained and undrained specimens of one sample are two tests. */
  private Collection<List<AgsRow>> byScheme(List<AgsRow> rows) {
    Map<List<String>, String> schemes = new HashMap<>();
    Rows.of("TREG", rows)
        .forEach(row -> schemes.put(Rows.specimen(row), scheme(row.text("TREG_TYPE"))));
    return Set.copyOf(schemes.values()).size() > 1
        ? Rows.grouped(rows, row -> schemes.getOrDefault(Rows.specimen(row), ""))
        : List.of(rows);
  }

  /** The scheme that a TREG_TYPE names, or else the type itself. */
  static String scheme(String type) {
    if (UNDRAINED.matcher(type).matches()) {
      return "CU";
    }
    return DRAINED.matcher(type).matches() ? "CD" : type;
  }

  private void readTest(List<AgsRow> rows) throws FileException {
    SequencedMap<String, AgsRow> stages = layout.labelled(rows);
    List<AgsRow> general = Rows.of(layout.general(), rows);
    String type = general.isEmpty() ? "" : general.getFirst().text("TREG_TYPE");
    if (stages.isEmpty() || NO_METHOD.matcher(type).matches()) {
      ags.note(
          rows.getFirst().line(),
          Severity.INFO,
          stages.isEmpty() ? "no-readings" : "no-method",
          Text.of(layout.general()),
          Text.of(rows.getFirst().text("LOCA_ID")),
          Text.of(rows.getFirst().text("SAMP_TOP")),
          Text.of(type));
      return;
    }
    Rows.of(layout.stages(), rows).stream()
        .filter(row -> !stages.containsValue(row))
        .forEach(blank::add);
    String scheme = schemeOf(type, stages.values());
    TestBuilder test =
        TestBuilder.of(
            ags, layout.method(), scheme.isEmpty() ? "1" : scheme, stages.firstEntry().getValue());
    test.words("scheme", scheme);
    describe(test, general);
    if (layout == Layout.SHEAR) {
      test.common(Layout.BOX_LENGTH, List.copyOf(stages.values()));
    } else if (layout == Layout.UNDRAINED) {
      test.mean(Layout.STAGE_CU, List.copyOf(stages.values()));
    }
    readStages(test, stages);
    if (layout != Layout.OEDOMETER) {
      readSpecimens(test, stages);
    }
    archive.add(test, rows);
  }

  private String schemeOf(String type, Collection<AgsRow> stages) {
    if (layout != Layout.EFFECTIVE) {
      return layout == Layout.UNDRAINED ? "UU" : "";
    }
    if (Set.of("CU", "CD").contains(scheme(type))) {
      return scheme(type);
    }
    // Unlike CD, CU assumes no pore pressure, so a wrong guess gives no wrong strength.
    ags.note(stages.iterator().next().line(), Severity.WARNING, "scheme-unknown", Text.of(type));
    return "CU";
  }

  private void describe(TestBuilder test, List<AgsRow> general) throws FileException {
    Wording.of(layout.general())
        .forEach(wording -> test.words(wording.key(), Rows.distinct(general, wording.headings())));
    test.words(RecordFields.APPARATUS.key(), Rows.distinct(general, List.of("SHBG_TYPE")));
    test.words("description", Rows.distinct(general, List.of("SPEC_DESC")));
    SpecimenFields.STRUCTURE
        .option(Rows.distinct(general, List.of(layout.general() + "_COND")))
        .ifPresent(option -> test.words(SpecimenFields.STRUCTURE.key(), option.choice().id()));
    for (Mapping mapping :
        Stream.concat(layout.fields().stream(), layout.reported().stream()).toList()) {
      test.common(mapping, general);
    }
  }

  private void readStages(TestBuilder test, SequencedMap<String, AgsRow> stages)
      throws FileException {
    TableWriter readings = test.table("readings");
    boolean residuals = stages.values().stream().anyMatch(row -> row.has("SHBT_RES"));
    int place = 0;
    for (Map.Entry<String, AgsRow> stage : stages.entrySet()) {
      AgsRow row = stage.getValue();
      if (row.has("SHBT_PEAK") || !row.has("SHBT_RES")) {
        test.addRow(readings, row, layout.readings());
        label(readings, stage.getKey(), ++place);
        readings.put("stage", residuals ? "first" : "");
        readings.put("note", row.text(layout.stages() + "_REM"));
      }
      if (row.has("SHBT_RES")) {
        test.addRow(readings, row, Layout.RESIDUAL);
        readings.put("specimen", stage.getKey());
        readings.put("stage", "residual");
      }
    }
    readings.store(test.test());
  }

  private void label(TableWriter readings, String label, int place) {
    if (layout == Layout.OEDOMETER) {
      readings.put("stage", new Mapping.Read(Datum.of(place), ONE.id()));
    } else {
      readings.put("specimen", label);
    }
  }

  private void readSpecimens(TestBuilder test, SequencedMap<String, AgsRow> stages)
      throws FileException {
    TableWriter specimens = test.table("specimens");
    for (Map.Entry<String, AgsRow> stage : stages.entrySet()) {
      test.addRow(specimens, stage.getValue(), layout.specimens());
      specimens.put("specimen", stage.getKey());
      specimens.put("failure_mode", stage.getValue().text(layout.stages() + "_MODE"));
    }
    specimens.store(test.test());
  }
}
