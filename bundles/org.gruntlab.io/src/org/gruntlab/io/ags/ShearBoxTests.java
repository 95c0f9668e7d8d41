package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.Lines;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;
import org.gruntlab.model.data.Datum;

/**
 * Makes a {@code direct-shear} test of each sample's SHBG and SHBT rows, whatever their SPEC_REF.
 */
final class ShearBoxTests {
  private static final Mapping NORMAL = new Mapping("SHBT_NORM", "normal_stress", KPA, true);
  private static final List<Mapping> PEAK =
      List.of(
          NORMAL,
          new Mapping("SHBT_PEAK", "shear_stress", KPA, true),
          Mapping.of("SHBT_PDIS", "displacement", MM));
  private static final List<Mapping> RESIDUAL =
      List.of(
          NORMAL,
          new Mapping("SHBT_RES", "shear_stress", KPA, true),
          Mapping.of("SHBT_RDIS", "displacement", MM));
  private static final List<Mapping> SPECIMEN =
      List.of(
          Mapping.of("SHBT_HGT", "height", MM),
          Mapping.of("SHBT_MCI", "water_content", PERCENT),
          Mapping.of("SHBT_MCF", "final_water_content", PERCENT),
          Mapping.of("SHBT_BDEN", "density", G_PER_CM3),
          Mapping.of("SHBT_DDEN", "dry_density", G_PER_CM3),
          Mapping.of("SHBT_PDEN", "particle_density", G_PER_CM3),
          Mapping.of("SHBT_IVR", "e0", ONE),
          Mapping.of("SHBT_DISP", "rate", MM_PER_MIN));
  private static final List<Mapping> REPORTED =
      List.of(
          Mapping.of("SHBG_PHI", "reported_phi", DEG),
          Mapping.of("SHBG_PCOH", "reported_c", KPA),
          Mapping.of("SHBG_RPHI", "reported_phi_r", DEG),
          Mapping.of("SHBG_RCOH", "reported_c_r", KPA));

  /** AGS4 calls it a diameter, but laboratories put the side of a square box there too. */
  private static final Mapping LENGTH = Mapping.of("SHBT_DIA1", "box_length", MM);

  private final AgsFile ags;
  private final Site site;
  private final Import into;

  ShearBoxTests(AgsFile ags, Site site, Import into) {
    this.ags = ags;
    this.site = site;
    this.into = into;
  }

  void read() throws FileException {
    Map<Sample, List<AgsFile.Row>> general = bySample("SHBG");
    Map<Sample, List<AgsFile.Row>> stages = bySample("SHBT");
    for (Sample sample :
        Stream.concat(stages.keySet().stream(), general.keySet().stream()).distinct().toList()) {
      List<AgsFile.Row> summaries = general.getOrDefault(sample, List.of());
      List<AgsFile.Row> points = stages.getOrDefault(sample, List.of());
      LabTest test = Models.test("direct-shear", "1");
      Lines lines = new Lines((points.isEmpty() ? summaries : points).getFirst().line());
      describe(test, summaries);
      for (Mapping mapping : REPORTED) {
        putCommon(test, lines, mapping, summaries);
      }
      putCommon(test, lines, LENGTH, points);
      readPoints(test, lines, points);
      sample.getTests().add(test);
      into.lines().put(test, lines);
    }
  }

  private Map<Sample, List<AgsFile.Row>> bySample(String group) {
    return ags.rows(group).stream()
        .collect(Collectors.groupingBy(site::sampleOf, LinkedHashMap::new, Collectors.toList()));
  }

  private static void describe(LabTest test, List<AgsFile.Row> rows) {
    putWords(test, RecordFields.STANDARD.key(), distinct(rows, "SHBG_METH"));
    putWords(test, RecordFields.ORGANISATION.key(), distinct(rows, "SHBG_LAB", "SHBG_CRED"));
    putWords(test, RecordFields.APPARATUS.key(), distinct(rows, "SHBG_TYPE"));
    putWords(test, RecordFields.REMARK.key(), distinct(rows, "SPEC_PREP", "SHBG_CONS", "SHBG_REM"));
    putWords(test, "description", distinct(rows, "SPEC_DESC"));
    String condition = distinct(rows, "SHBG_COND");
    SpecimenFields.STRUCTURE
        .option(condition)
        .ifPresent(option -> putWords(test, SpecimenFields.STRUCTURE.key(), option.choice().id()));
  }

  private static String distinct(List<AgsFile.Row> rows, String... headings) {
    return Stream.of(headings)
        .flatMap(heading -> rows.stream().map(row -> row.text(heading)))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static void putWords(LabTest test, String key, String words) {
    if (!words.isEmpty()) {
      Stored.put(test, key, "", Datum.of(words));
    }
  }

  /**
   * A value that every row of the set repeats becomes a field. If they differ, none stands for all.
   */
  private void putCommon(LabTest test, Lines lines, Mapping mapping, List<AgsFile.Row> rows)
      throws FileException {
    Set<Mapping.Read> values = new HashSet<>();
    for (AgsFile.Row row : rows) {
      mapping.read(ags, row).ifPresent(values::add);
    }
    if (values.size() > 1) {
      ags.note(
          rows.getFirst().line(),
          Severity.WARNING,
          "rows-differ",
          Text.of(mapping.heading()),
          Text.of(distinct(rows, mapping.heading())));
    } else {
      values.forEach(
          read -> {
            Stored.put(test, mapping.key(), read.unit(), read.value());
            lines.field(mapping.key(), rows.getFirst().line());
          });
    }
  }

  private void readPoints(LabTest test, Lines lines, List<AgsFile.Row> rows) throws FileException {
    TableWriter readings = new TableWriter("readings", lines);
    TableWriter specimens = new TableWriter("specimens", lines);
    boolean residuals = rows.stream().anyMatch(row -> !row.text("SHBT_RES").isEmpty());
    List<String> labels = labels(rows);
    for (int i = 0; i < rows.size(); i++) {
      AgsFile.Row row = rows.get(i);
      addRow(specimens, row, labels.get(i), SPECIMEN);
      addRow(readings, row, labels.get(i), PEAK);
      readings.put("stage", residuals ? "first" : "");
      readings.put("note", row.text("SHBT_REM"));
      if (!row.text("SHBT_RES").isEmpty()) {
        addRow(readings, row, labels.get(i), RESIDUAL);
        readings.put("stage", "residual");
      }
    }
    readings.store(test);
    specimens.store(test);
  }

  /** Stage numbers if they tell the rows apart, else specimen references, else the order. */
  private static List<String> labels(List<AgsFile.Row> rows) {
    return Stream.of("SHBT_TESN", "SPEC_REF")
        .map(heading -> rows.stream().map(row -> row.text(heading)).toList())
        .filter(labels -> !labels.contains("") && Set.copyOf(labels).size() == rows.size())
        .findFirst()
        .orElseGet(
            () -> IntStream.rangeClosed(1, rows.size()).mapToObj(Integer::toString).toList());
  }

  private void addRow(TableWriter table, AgsFile.Row row, String label, List<Mapping> mappings)
      throws FileException {
    table.newRow(row.line());
    table.put("specimen", label);
    for (Mapping mapping : mappings) {
      mapping.read(ags, row).ifPresent(read -> table.put(mapping.key(), read));
    }
  }
}
