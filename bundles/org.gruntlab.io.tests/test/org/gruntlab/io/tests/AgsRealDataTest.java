package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.io.ags.AgsExport;
import org.gruntlab.io.sheet.SheetImporter;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Ten real site investigations, against their laboratories' values and fits made apart from this
 * program.
 */
class AgsRealDataTest {
  private static final Map<String, OpenProject> SITES = new HashMap<>();

  private static OpenProject site(String name) throws FileException {
    if (!SITES.containsKey(name)) {
      SITES.put(name, AgsBench.open(SourceFile.read(Folders.realData("ags4/" + name))));
    }
    return SITES.get(name);
  }

  private static List<Checked> tests(OpenProject open, String method) {
    return Projects.tests(open.project()).stream()
        .filter(test -> test.getMethod().equals(method))
        .map(open::evaluate)
        .map(Checked::new)
        .toList();
  }

  @AfterAll
  static void forgetSites() {
    SITES.clear();
  }

  @Test
  void everyTriaxialSetAgrees() throws FileException {
    List<String[]> sets =
        Folders.read(Folders.realData("ags4/reference-fits.csv"))
            .lines()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[1].equals("TRET"))
            .toList();
    assertEquals(26, sets.size());
    for (String[] set : sets) {
      List<Checked> found =
          tests(site(set[0]), "triaxial").stream()
              .filter(
                  test -> {
                    Identity identity = Identity.of(test.evaluation().test());
                    return identity.borehole().equals(set[2].strip())
                        && identity.depth().orElseThrow().amount() == Double.parseDouble(set[3])
                        && identity.sample().equals(set[4])
                        && !identity.test().equals("UU");
                  })
              .toList();
      assertEquals(1, found.size(), String.join(",", set));
      found
          .getFirst()
          .assertValue("c", Double.parseDouble(set[10]), 0.6, "kPa")
          .assertValue("phi", Double.parseDouble(set[11]), 0.15, "deg");
    }
  }

  /** The bound is half a last digit of both void ratios and of m_v, as the file writes them. */
  @ParameterizedTest
  @CsvSource({
    "portadown-1.ags,80",
    "portadown-2.ags,60",
    "ardtrea-bridge.ags,8",
    "london-power-tunnels.ags,41"
  })
  void laterIncrementsAgreeWithinRounding(String name, int increments) throws FileException {
    List<Map<String, String>> rows = increments(Folders.read(Folders.realData("ags4/" + name)));
    int compared = 0;
    for (Checked test : tests(site(name), "oedometer")) {
      Identity identity = Identity.of(test.evaluation().test());
      List<Map<String, String>> own =
          rows.stream()
              .filter(
                  row ->
                      row.get("LOCA_ID").strip().equals(identity.borehole())
                          && number(row, "SAMP_TOP") == identity.depth().orElseThrow().amount())
              .sorted(Comparator.comparingDouble(row -> number(row, "CONS_INCN")))
              .toList();
      double[] ours = test.column("steps", "m_v");
      assertEquals(own.size(), ours.length, identity.toString());
      for (int step = 1; step < ours.length; step++) {
        Map<String, String> row = own.get(step);
        double megapascals =
            Math.abs(number(row, "CONS_INCF") - number(own.get(step - 1), "CONS_INCF")) / 1000;
        double bound =
            (half(row, "CONS_IVR") + half(row, "CONS_INCE"))
                    / (1 + number(row, "CONS_IVR"))
                    / megapascals
                + half(row, "CONS_INMV");
        assertEquals(
            Math.abs(number(row, "CONS_INMV")), Math.abs(ours[step]), bound, row.toString());
        compared++;
      }
    }
    assertEquals(increments, compared);
  }

  @ParameterizedTest
  @CsvSource({
    "portadown-1,39",
    "portadown-2,27",
    "ardtrea-bridge,9",
    "cranny-lane,3",
    "glasgow-blairtummock,35",
    "glasgow-barlanark,28",
    "london-power-tunnels,36",
    "hindley-mill,12",
    "pont-ar-dyfi,38",
    "borssele-wfs1-2a,1"
  })
  void aRoundTripKeepsTheResultsAndAddsNoBreach(String name, int boreholes, @TempDir Path folder)
      throws FileException {
    OpenProject before = site(name + ".ags");
    assertTrue(before.project().getBoreholes().size() >= boreholes);
    Path exported = folder.resolve("out.ags");
    AgsExport.write(before, exported);
    assertEquals(results(before), results(AgsBench.open(SourceFile.read(exported))));
    AgsCheck check = AgsBench.withDictionary();
    List<Text> old =
        check.check(Folders.realData("ags4/" + name + ".ags")).stream()
            .map(problem -> problem.finding().message())
            .toList();
    assertEquals(
        List.of(),
        check.check(exported).stream()
            .filter(problem -> !old.contains(problem.finding().message()))
            .toList());
  }

  @Test
  void theDemoIsExportedWithinTheRules(@TempDir Path folder) throws FileException, IOException {
    OpenProject open = AgsBench.open(SourceFile.read(Folders.demo("site.ags")));
    try (DirectoryStream<Path> sheets =
        Files.newDirectoryStream(
            Folders.demo(""), "BH-*-{physical,triaxial,oedometer,direct-shear}.csv")) {
      for (Path sheet : sheets) {
        open.importAll(
            List.of(
                new SheetImporter()
                    .read(SourceFile.read(sheet), AgsBench.BENCH.installation().methods())));
      }
    }
    AgsExport.write(open, folder.resolve("out.ags"));
    assertEquals(List.of(), AgsBench.withDictionary().check(folder.resolve("out.ags")));
  }

  private static List<String> results(OpenProject open) {
    return Projects.tests(open.project()).stream()
        .map(open::evaluate)
        .map(
            test ->
                test.text().english()
                    + test.outcome().results().stream()
                        .map(
                            result ->
                                result.output().key()
                                    + "="
                                    + (result instanceof Result.Numeric number
                                        ? number.value().quantity().amount()
                                        : result.text()))
                        .toList())
        .sorted()
        .toList();
  }

  /** The CONS rows that have a number, read without the importer. */
  private static List<Map<String, String>> increments(String text) {
    List<List<String>> lines =
        text.substring(text.indexOf("\"GROUP\",\"CONS\""))
            .lines()
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .map(line -> List.of(line.substring(1, line.lastIndexOf('"')).split("\",\"", -1)))
            .toList();
    return lines.stream()
        .skip(3)
        .map(
            line ->
                IntStream.range(0, line.size())
                    .boxed()
                    .collect(Collectors.toMap(lines.getFirst()::get, line::get)))
        .filter(row -> !row.get("CONS_INCN").isEmpty())
        .toList();
  }

  private static double number(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }

  private static double half(Map<String, String> row, String heading) {
    return new BigDecimal(row.get(heading)).ulp().doubleValue() / 2;
  }
}
