package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;

/**
 * Makes one {@code physical} test of each sample's water contents, densities, limits and grading.
 */
final class PhysicalImport {
  static final String METHOD = "physical";
  static final List<String> GENERAL = List.of("LNMC", "LDEN", "LPDN", "LLPL", "GRAG");
  static final Mapping WATER = Mapping.of("LNMC_MC", "water_content", PERCENT);
  static final Mapping DENSITY = Mapping.of("LDEN_BDEN", "density", G_PER_CM3);
  static final Mapping PARTICLES = Mapping.of("LPDN_PDEN", "particle_density", G_PER_CM3);
  static final Mapping LIQUID = Mapping.of("LLPL_LL", "liquid_limit", PERCENT);
  static final Mapping PLASTIC = Mapping.of("LLPL_PL", "plastic_limit", PERCENT);
  static final Mapping DRY_DENSITY = Mapping.of("LDEN_DDEN", "reported_rho_d", G_PER_CM3);
  static final Mapping PLASTICITY = Mapping.of("LLPL_PI", "reported_I_p", PERCENT);
  static final List<Mapping> SIEVE =
      List.of(Mapping.of("GRAT_SIZE", "size", MM), Mapping.of("GRAT_PERP", "passing", PERCENT));

  static final Mapping WATER_OF_DENSITY = Mapping.of("LDEN_MC", "water_content", PERCENT);

  private final Archive archive;
  private final AgsFile ags;

  PhysicalImport(Archive archive) {
    this.archive = archive;
    ags = archive.ags();
  }

  void read() throws FileException {
    List<AgsRow> all =
        Stream.concat(GENERAL.stream(), Stream.of("GRAT"))
            .flatMap(group -> ags.rows(group).stream())
            .toList();
    for (List<AgsRow> rows :
        Rows.grouped(all, row -> List.of(archive.site().sampleOf(row), Rows.testNumber(row)))) {
      readTest(usable(rows));
    }
  }

  /** Less the water contents that are not natural, and the gradings after the first. */
  private List<AgsRow> usable(List<AgsRow> rows) {
    Optional<List<String>> graded = Rows.of("GRAT", rows).stream().findFirst().map(Rows::specimen);
    boolean several = Rows.grouped(Rows.of("GRAT", rows), Rows::specimen).size() > 1;
    List<AgsRow> usable = new ArrayList<>();
    for (AgsRow row : rows) {
      if (row.text("LNMC_ISNT").equalsIgnoreCase("N")) {
        ags.note(
            row.line(),
            Severity.INFO,
            "not-natural",
            Text.of(row.text("LOCA_ID")),
            Text.of(row.text("SAMP_TOP")));
      } else if (several
          && row.group().name().startsWith("GRA")
          && !graded.equals(Optional.of(Rows.specimen(row)))) {
        ags.note(
            row.line(),
            Severity.WARNING,
            "second-grading",
            Text.of(row.text("LOCA_ID")),
            Text.of(row.text("SAMP_TOP")));
      } else {
        usable.add(row);
      }
    }
    return usable;
  }

  private void readTest(List<AgsRow> rows) throws FileException {
    if (rows.isEmpty()) {
      return;
    }
    TestBuilder test = TestBuilder.of(ags, METHOD, "1", rows.getFirst());
    for (Mapping mapping :
        List.of(
            filled(WATER, rows).isEmpty() ? WATER_OF_DENSITY : WATER,
            DENSITY,
            PARTICLES,
            LIQUID,
            PLASTIC)) {
      readProperty(test, mapping, filled(mapping, rows));
    }
    List<AgsRow> limits = filled(PLASTIC, rows);
    if (!limits.isEmpty() && limits.stream().allMatch(PhysicalImport::isZeroForNonPlastic)) {
      ags.note(limits.getFirst().line(), Severity.INFO, "zero-limit");
      test.words(PLASTIC.key(), "NP");
    }
    readDerived(test, DRY_DENSITY, "dry_density", List.of("density", "water_content"), rows);
    readDerived(test, PLASTICITY, "plasticity_index", List.of("plastic_limit"), rows);
    TableWriter grading = test.table("grading");
    for (AgsRow row : filled(SIEVE.getLast(), rows)) {
      test.addRow(grading, row, SIEVE);
    }
    grading.store(test.test());
    if (test.test().getEntries().isEmpty() && test.test().getTables().isEmpty()) {
      AgsRow row = rows.getFirst();
      ags.note(
          row.line(),
          Severity.INFO,
          "no-readings",
          Text.of(row.group().name()),
          Text.of(row.text("LOCA_ID")),
          Text.of(row.text("SAMP_TOP")));
      return;
    }
    GENERAL.stream()
        .flatMap(group -> Wording.of(group).stream())
        .collect(
            Collectors.groupingBy(
                Wording::key,
                TreeMap::new,
                Collectors.flatMapping(
                    wording -> wording.headings().stream(), Collectors.toList())))
        .forEach((key, headings) -> test.words(key, Rows.distinct(rows, headings)));
    archive.add(test, rows);
  }

  private static boolean isZeroForNonPlastic(AgsRow row) {
    return Stream.of(PLASTIC, PLASTICITY)
        .allMatch(mapping -> Typing.number(row.text(mapping.heading())).equals(Optional.of(0.0)));
  }

  /** One value is a field; several numbers are parallels. */
  private static void readProperty(TestBuilder test, Mapping mapping, List<AgsRow> rows)
      throws FileException {
    if (rows.size() < 2
        || rows.stream().noneMatch(row -> Typing.number(row.text(mapping.heading())).isPresent())) {
      test.common(mapping, rows);
      return;
    }
    TableWriter parallels = test.table(mapping.key());
    for (AgsRow row : rows) {
      test.addRow(parallels, row, List.of(mapping));
    }
    parallels.store(test.test());
  }

  /**
   * A value that the method derives is the laboratory's own, or an input if it cannot be derived.
   */
  private static void readDerived(
      TestBuilder test, Mapping reported, String input, List<String> needed, List<AgsRow> rows)
      throws FileException {
    boolean derived =
        needed.stream()
            .allMatch(
                key ->
                    Stored.entry(test.test(), key).isPresent()
                        || Stored.table(test.test(), key).isPresent());
    test.mean(
        derived ? reported : Mapping.of(reported.heading(), input, reported.like()),
        filled(reported, rows));
  }

  static List<AgsRow> filled(Mapping mapping, List<AgsRow> rows) {
    return rows.stream().filter(row -> row.has(mapping.heading())).toList();
  }
}
