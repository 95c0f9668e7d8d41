package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.methods.soil.triaxial.Sheets.first;
import static org.gruntlab.methods.soil.triaxial.Sheets.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Published curves: CU tests by J. M. Q. Mafra, the Karlsruhe fine sand database of Wichtmann and
 * Triantafyllidis, and a GDS log published by J. Serrano. Our own regression was repeated in
 * Python.
 */
class RealDataTest {
  private static final Pattern XLSX_ROW = Pattern.compile("<row .*?</row>");
  private static final Pattern XLSX_NUMBER =
      Pattern.compile("<c r=\"([A-Z]+)\\d+\"(?: s=\"\\d+\")?><v>([^<]*)");

  private static Stream<String> rows(String file, int headerLines, String separator) {
    return Folders.read(Folders.realData("triaxial/" + file))
        .lines()
        .skip(headerLines)
        .filter(line -> !line.isBlank())
        .map(line -> line.strip().replaceAll(separator, ","));
  }

  private static Checked mafra(String fields) {
    return run(
        "CU",
        fields
            + ";table,readings;specimen,axial_strain [1],excess_pore_pressure [kPa],deviator [kPa],cell_pressure [kPa]"
            + IntStream.rangeClosed(1, 4)
                .boxed()
                .flatMap(
                    n ->
                        rows("mafra-cu/cisalhamento_cp" + n + ".csv", 1, ";")
                            .map(row -> ";" + n + "," + row))
                .collect(Collectors.joining()));
  }

  @Test
  void mafraByTheStandard() {
    mafra("")
        .assertValue("phi", 37.5568, 1e-4, "deg")
        .assertValue("c", 16.0044, 1e-4, "kPa")
        .assertNoFinding(Severity.ERROR);
  }

  /** The author takes the whole curve, and fits the circles' radii to their centres. */
  @ParameterizedTest
  @CsvSource({
    "deviator, 38.3273, 10.5001, 38.6, 9.4, 0.05",
    "stress-ratio, 35.9123, 29.4159, 36.05, 28.93, 0.005"
  })
  void mafrasFailurePointsGiveTheAuthorsLine(
      String criterion,
      double phi,
      double cohesion,
      double authorsPhi,
      double authorsCohesion,
      double tolerance) {
    Checked test =
        mafra("strain_limit [%],100;failure_criterion," + criterion)
            .assertValue("phi", phi, 1e-4, "deg")
            .assertValue("c", cohesion, 1e-4, "kPa");
    double[] minor = test.column("failures", "effective_cell_pressure");
    double[] deviator = test.column("failures", "deviator");
    Line line =
        Line.fit(List.of(0, 1, 2, 3), i -> minor[i] + deviator[i] / 2, i -> deviator[i] / 2)
            .orElseThrow();
    double angle = Math.asin(line.slope());
    assertEquals(authorsPhi, Math.toDegrees(angle), tolerance);
    assertEquals(authorsCohesion, 1000 * line.intercept() / Math.cos(angle), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"1, 15, 32.76, 2.71", "1, 100, 33.22, 2.68", "21, 15, 40.39, 12.60"})
  void karlsruheDrained(int firstFile, int limit, double phi, double cohesion) {
    String rows =
        IntStream.range(firstFile, firstFile + 5)
            .boxed()
            .flatMap(
                n ->
                    rows("karlsruhe/TMD" + n + ".dat", 3, "\\s+")
                        .map(row -> row.split(","))
                        .map(
                            cells ->
                                ";"
                                    + String.join(
                                        ",", n.toString(), cells[0], cells[1], cells[5], cells[6])))
            .collect(Collectors.joining());
    run(
            "CD",
            "strain_limit [%],"
                + limit
                + ";table,readings;specimen,axial_strain [%],volumetric_strain [%],deviator [kPa],mean_stress [kPa]"
                + rows)
        .assertValue("phi", phi, 0.005, "deg")
        .assertValue("c", cohesion, 0.005, "kPa")
        .assertNoFinding(Severity.ERROR);
  }

  @Test
  void karlsruheUndrainedGivesTheFilesEffectiveStresses() {
    List<String[]> rows =
        rows("karlsruhe/TMU-MT2.dat", 3, "\\s+").map(row -> row.split(",")).toList();
    Checked test =
        run(
            "CU",
            ";table,readings;axial_strain [%],cell_pressure [kPa],pore_pressure [kPa],deviator [kPa]"
                + rows.stream()
                    .map(cells -> ";" + String.join(",", cells[0], cells[1], cells[5], cells[7]))
                    .collect(Collectors.joining()));
    Plot paths =
        test.outcome().plots().stream()
            .filter(plot -> plot.key().equals("paths"))
            .findFirst()
            .orElseThrow();
    assertArrayEquals(
        rows.stream().mapToDouble(cells -> Double.parseDouble(cells[6])).toArray(),
        paths.series().getFirst().points().stream()
            .mapToDouble(point -> 1000 * point.x())
            .toArray(),
        0.002);
  }

  @Test
  void theRawChannelsOfAGdsLogGiveItsOwnDeviator() throws IOException {
    List<Map<String, String>> shear =
        gdsRows().stream()
            .filter(row -> "3".equals(row.get("A")) && row.containsKey("AK"))
            .toList();
    Checked test =
        run(
            "CU",
            "diameter [mm],50;height [mm],100;net_force,yes;consolidation_settlement [mm],2.0518;consolidation_volume_change [mm3],4323.5"
                + ";table,readings;time [s],cell_pressure [kPa],axial_force [kN],pore_pressure [kPa],axial_gauge [mm]"
                + shear.stream()
                    .map(
                        row ->
                            Stream.of("C", "D", "H", "I", "J")
                                .map(row::get)
                                .collect(Collectors.joining(",", ";", "")))
                    .collect(Collectors.joining()));
    assertArrayEquals(
        shear.stream().mapToDouble(row -> Double.parseDouble(row.get("AK")) / 1000).toArray(),
        test.column("readings", "deviator"),
        3e-5);
    assertEquals(60.35, 1000 * first(test, "failures", "deviator"), 0.03);
    assertEquals(28.10, 1000 * first(test, "failures", "effective_cell_pressure"), 0.005);
    // The log's 3.67 % counts from before consolidation.
    assertEquals((3.67 - 2.0518) / 97.9482, first(test, "failures", "axial_strain"), 1e-4);
    test.assertFinding(Severity.WARNING, "anisotropic");
  }

  /** The numbers of the workbook's first sheet, by column letter. */
  private static List<Map<String, String>> gdsRows() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Folders.realData("triaxial/gds-cu-10m.xlsx"))) {
      return XLSX_ROW
          .matcher(Files.readString(zip.getPath("xl/worksheets/sheet1.xml")))
          .results()
          .map(
              row ->
                  XLSX_NUMBER
                      .matcher(row.group())
                      .results()
                      .collect(Collectors.toMap(cell -> cell.group(1), cell -> cell.group(2))))
          .toList();
    }
  }
}
