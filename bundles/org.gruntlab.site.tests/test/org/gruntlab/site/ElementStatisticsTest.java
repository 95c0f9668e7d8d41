package org.gruntlab.site;

import static org.gruntlab.method.unit.Units.KPA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.evaluate.Snapshots;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.statistics.StatisticsInputs;
import org.gruntlab.methods.statistics.modulus.DesignModulus;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementStatisticsTest {
  private static final String STRENGTH = "direct-shear.tan_phi";
  private static final String MODULUS = "design-modulus.E";
  private static final List<String> SHEARS =
      List.of("62/98/141", "58/104/135", "66/101/146", "55/95/132", "63/108/139", "60/97/144");

  private static String shears() {
    return IntStream.range(0, 6)
        .mapToObj(i -> Site.shear(i + 1, "scheme,slow", SHEARS.get(i)))
        .collect(Collectors.joining());
  }

  private static Site densities() {
    String[] values = "1920 1950 1970 1940 1960 1930 1980 2150".split(" ");
    return Site.of(
        IntStream.range(0, 8)
            .mapToObj(i -> Site.head("physical", i + 1) + "density [kg/m3]," + values[i] + "\n")
            .collect(Collectors.joining()));
  }

  /** From 0.1 to 0.2 MPa, a specimen of 20 mm settles by this much. */
  private static String oedometer(int sample, String fields, double millimetres) {
    return Site.head("oedometer", sample)
        + fields
        + "\nheight [mm],20\n\npressure [MPa],settlement [mm]\n0.1,0.3\n0.2,"
        + (0.3 + millimetres)
        + "\n";
  }

  @Test
  void aQuantityKeepsItsUnitAndItsOutlierInView() {
    Site site = densities();
    site.checked("physical.rho").assertValue("design_095", 1.9342, 5e-5, "g/cm3");
    assertEquals(8, site.only("physical.rho").members().size());
    assertEquals(Set.copyOf(site.tests().subList(0, 7)), site.only("physical.rho").counted());
  }

  @Test
  void strengthIsTreatedEitherWay() {
    Site site = Site.of(shears());
    site.checked(STRENGTH).assertValue("c_095", 17.92, 5e-3, "kPa");
    assertEquals(
        List.of("0.018", "20.9", "0.382"),
        site.only(STRENGTH).lines().stream()
            .map(line -> line.capacity().orElseThrow().text().english())
            .toList());
    Treatments.choose(site.open(), site.only(STRENGTH), StatisticsInputs.WAY, "all-points");
    site.checked(STRENGTH).assertValue("c_095", 20.62, 5e-3, "kPa");
    site.open().history().undo();
    site.checked(STRENGTH).assertValue("c_095", 17.92, 5e-3, "kPa");
  }

  @Test
  void aReadingMovesTheDesignValueAndTheTraceLeadsBackToIt() {
    Site site = Site.of(shears());
    LabTest test = site.tests().get(3);
    Table readings = site.open().evaluate(test).declaration().table("readings").orElseThrow();
    Field shear = readings.column("shear_stress").orElseThrow();
    new TestEdits(site.open(), test)
        .setCells(readings, List.of(new TestEdits.Typed(1, shear, "104")));
    // The middle point leaves tg φ alone, and lifts that test's c by 9/3 kPa.
    Checked moved = site.checked(STRENGTH).assertValue("c", 21.389 + 0.5, 5e-4, "kPa");
    Value design = ((Result.Numeric) moved.outcome().result("c_095").orElseThrow()).value();
    assertTrue(design.in(KPA) > 18);
    assertTrue(
        readingsBehind(design, "")
            .contains(Map.entry(test.getId(), new Address("readings", 1, "shear_stress"))));
  }

  private static Set<Map.Entry<String, Address>> readingsBehind(Value value, String test) {
    return value.origin() instanceof Origin.Reading(Address place)
        ? Set.of(Map.entry(test, place))
        : value.inputs().stream()
            .flatMap(
                input ->
                    readingsBehind(
                        input, value.origin() instanceof Origin.Link link ? link.test() : test)
                        .stream())
            .collect(Collectors.toSet());
  }

  @Test
  void testsOfDifferentConditionsAreNeverAveraged() {
    Site site =
        Site.of(
            shears()
                + Site.shear(7, "scheme,quick", "40/50/60")
                + Site.shear(8, "scheme,slow\nsaturated,yes", "45/70/95")
                + Site.shear(9, "scheme,slow\nsoil_structure,remoulded", "41/71/96"));
    assertEquals(
        List.of(1, 6, 1, 1), site.all(STRENGTH).stream().map(one -> one.counted().size()).toList());
  }

  @Test
  void anExclusionHoldsForOneCharacteristicAndSurvivesSaving(@TempDir Path folder)
      throws FileException {
    Site site = Site.of(shears());
    Treatments.exclude(site.open(), site.only(STRENGTH), site.tests().getFirst(), true);
    Treatments.choose(site.open(), site.only(STRENGTH), StatisticsInputs.CRITERION, "original");
    ProjectFile.write(site.open().project(), folder.resolve("a.gruntlab"));
    Site read = Site.of(ProjectFile.read(folder.resolve("a.gruntlab")));
    read.checked(STRENGTH)
        .assertValue("n", 5, 0, "1")
        .assertNoResult("c_095")
        .assertFinding(Severity.INFO, "B / 1 is excluded");
    assertEquals(
        Datum.of("original"), Treatments.chosen(read.only(STRENGTH), StatisticsInputs.CRITERION));
  }

  @Test
  void aCopiedTestIsNotCountedTwiceUnseen() {
    Site.of(shears() + Site.shear(7, "scheme,slow", SHEARS.getFirst()))
        .checked(STRENGTH)
        .assertFinding(Severity.WARNING, "same readings");
  }

  @Test
  void testsThatFailedOrBrokeARuleAreNamed() {
    Site.of(
            shears()
                + Site.shear(7, "scheme,slow", "6O/98/141")
                + Site.shear(8, "scheme,slow", "61/99"))
        .checked(STRENGTH)
        .assertFinding(
            Severity.WARNING, "sample 7, 7.00 m, test 1 has an error and gave no such value")
        .assertFinding(Severity.INFO, "sample 8, 8.00 m, test 1 (in all: 1)");
  }

  @Test
  void aVoidRatioThatTheSpecimensContradictIsDoubted() {
    // e = 2.7/1.6 − 1
    Site.of(
            oedometer(1, "soil,loam\ne0,1.0", 0.2)
                + Site.head("physical", 2)
                + "dry_density [g/cm3],1.6\nparticle_density [g/cm3],2.7\n")
        .checked(MODULUS)
        .assertFinding(Severity.WARNING, "e = 0.688, and the oedometer's specimens have e = 1.000")
        .assertFinding(Severity.WARNING, "e = 0.688 rests on fewer than six");
  }

  @Test
  void triaxialStrengthComesFromItsFailurePoints() {
    // σ1 = 4·σ3 − 30 is refitted through the origin: N = (100·370 + 200·770)/(100² + 200²) = 3.82.
    Site.of(
            Site.head("triaxial", 1)
                + "scheme,cd\n\nspecimen,cell_pressure [kPa],deviator [kPa]\n1,100,270\n2,200,570\n")
        .checked("triaxial.tan_phi")
        .assertValue("tan_phi", 2.82 / (2 * Math.sqrt(3.82)), 1e-9, "1")
        .assertValue("c", 0, 0, "kPa");
  }

  @Test
  void theDesignModulusTakesTheElementsSoilAndVoidRatio() {
    // E_oed is 10 and 8 MPa; a loam at e = 0.70 has m_oed = 2.55.
    Site.of(oedometer(1, "soil,loam\ne0,0.65", 0.2) + oedometer(2, "soil,loam\ne0,0.75", 0.25))
        .checked(MODULUS)
        .assertValue("E", 2.55 * 9, 1e-9, "MPa")
        .assertKept("R1")
        .assertFinding(Severity.WARNING, "six are needed");
  }

  @Test
  void mixedSoilsNeedTheEngineersWord() {
    Site site =
        Site.of(
            oedometer(1, "soil,loam\ne0,0.75", 0.2)
                + oedometer(2, "soil,sandy-loam\ne0,0.75", 0.2));
    site.checked(MODULUS).assertNoResult("E").assertFinding(Severity.INFO, "different soils");
    Treatments.choose(site.open(), site.only(MODULUS), SoilFields.SOIL, "sandy-loam");
    site.checked(MODULUS).assertValue("E", 21, 1e-9, "MPa");
  }

  @ParameterizedTest
  @CsvSource({"1,2.5", "3,2.7778"})
  void theElementsTriaxialTestsGiveTheFactor(int sample, double factor) {
    // E = 25 MPa: against its own sample's 10 MPa, or else against the mean of 10 and 8.
    Site site =
        Site.of(
            oedometer(1, "", 0.2)
                + oedometer(2, "", 0.25)
                + Site.head("triaxial", sample)
                + "scheme,cd\npurpose,deformability\ncell_pressure [kPa],100\n\naxial_strain [%],deviator [kPa]\n0,0\n0.08,20\n0.16,40\n0.24,60\n0.32,80\n0.4,100\n0.8,200\n");
    Treatments.choose(site.open(), site.only(MODULUS), DesignModulus.SOURCE, "triaxial");
    site.checked(MODULUS).assertValue("m_oed", factor, 5e-5, "1");
  }

  @Test
  void theResultsOfAnUnknownMethodAreTreatedToo() {
    Site site = densities();
    site.tests()
        .forEach(
            test -> {
              Snapshots.renew(site.open().evaluate(test));
              test.setMethod("plugin");
            });
    Site.of(site.open().project())
        .checked("plugin.rho")
        .assertValue("normative", 1.95, 1e-9, "g/cm3")
        .assertFinding(Severity.WARNING, "not installed");
  }
}
