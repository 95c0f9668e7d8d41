package org.gruntlab.io.tests;

import static org.gruntlab.io.tests.AgsBench.SAMPLE;
import static org.gruntlab.io.tests.AgsBench.SITE;
import static org.gruntlab.io.tests.AgsBench.assertNote;
import static org.gruntlab.io.tests.AgsBench.file;
import static org.gruntlab.io.tests.AgsBench.group;
import static org.gruntlab.io.tests.AgsBench.only;
import static org.gruntlab.io.tests.AgsBench.open;
import static org.gruntlab.io.tests.AgsBench.read;
import static org.gruntlab.io.tests.AgsBench.tested;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.DataTable;
import org.gruntlab.model.Layer;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small awkward files. Expected values are worked by hand. */
class AgsImportTest {
  private static final String SHEAR =
      tested(
          "SHBT",
          "SHBT_NORM,SHBT_PEAK,SHBT_RES",
          "kPa,kPa,kPa",
          "a,100,70,25",
          "b,200,120,50",
          "c,300,170,75");

  private static String layer(String description) {
    return SITE
        + group(
            "GEOL",
            "LOCA_ID,GEOL_TOP,GEOL_DESC,GEOL_BASE",
            ",m,,m",
            "B1,0.00," + description + ",3.00");
  }

  private static Layer layerOf(Import read) {
    return read.content().getBoreholes().getFirst().getLayers().getFirst();
  }

  @Test
  void aBoreholeWithOneLayerImports() throws FileException {
    Import read = read(file(layer("CLAY")));
    assertEquals(3.0, layerOf(read).getBaseMetres());
    assertEquals(List.of(), read.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Firm\nCLAY", "Gravel up to 2\" across"})
  void aLineBreakOrALoneQuoteShiftsNoColumn(String description) throws FileException {
    Import read = read(file(layer(description)));
    assertEquals(description, layerOf(read).getDescription());
    assertEquals(3.0, layerOf(read).getBaseMetres());
    assertNote(read.notes(), "site.ags:23: warning");
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Суглинок тугопластичный",
    "windows-1252,Argile très raide",
    "UTF-16,Глина",
    "UTF-16LE,Глина",
    "UTF-8,Глина"
  })
  void theEncodingIsDetected(String charset, String words) throws FileException {
    byte[] bytes =
        ((charset.equals("UTF-8") ? "\uFEFF" : "") + layer(words))
            .getBytes(Charset.forName(charset));
    assertEquals(words, layerOf(read(new SourceFile(Path.of("a.ags"), bytes))).getDescription());
  }

  @Test
  void theUserMayNameTheEncoding() throws FileException {
    Charset greek = Charset.forName("windows-1253");
    assertEquals(
        "Άργιλος",
        layerOf(
                read(
                    new SourceFile(
                        Path.of("a.ags"), layer("Άργιλος").getBytes(greek), Optional.of(greek))))
            .getDescription());
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of("\"**PROJ\"\r\n\"*PROJ_ID\"\r\n\"P\"\r\n", "AGS3"),
        Arguments.of("", "not an AGS4 file"),
        Arguments.of(
            group("LOCA", "LOCA_ID,LOCA_ID", ",", "a,b"),
            ":2: error: the heading LOCA_ID appears twice"),
        Arguments.of(SITE + SITE, "PROJ appears a second time"),
        Arguments.of(
            group("LOCA", "LOCA_ID,LOCA_GL", ",m", "a"), ":5: error: the row has 1 fields"),
        Arguments.of(SITE + SHEAR.replace("kPa", "mm"), "SHBT_NORM has no usable unit"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aFileWhoseMeaningIsNotPlainIsRefused(String text, String words) {
    assertNote(List.of(assertThrows(FileException.class, () -> read(file(text))).problem()), words);
  }

  @Test
  void paddingInsideQuotesIsTrimmed() throws FileException {
    String padded = layer("CLAY").replaceAll("\"(\\w+)\"", "\" $1 \"");
    assertEquals("CLAY", layerOf(read(file(padded))).getDescription());
  }

  @Test
  void aDamagedHeadingIsNamed() throws FileException {
    assertNote(read(file(SITE + SHEAR.replace("SHBT_RES", "SHBT RES"))).notes(), "“SHBT RES”");
  }

  @Test
  void unitsAreReadGroupByGroup() throws FileException {
    String text =
        SITE + group("LDEN", SAMPLE + ",LDEN_BDEN", ",cm,,,,kN/m3", "B1,200,1,U,,19.6133");
    assertNote(read(file(text)).notes(), "unit weight");
    OpenProject open = open(file(text));
    only(open, "physical").assertValue("rho", 2, 1e-9, "g/cm3");
    assertEquals(1, Projects.samples(open.project()).size());
  }

  @Test
  void orphansAreListedAndNoneIsMerged() throws FileException {
    Import read =
        read(
            file(
                SITE
                    + group(
                        "LNMC",
                        SAMPLE + ",LNMC_MC",
                        ",m,,,,%",
                        " B1 ,2.0,1,U,,20",
                        "B1,4.00,,,,21",
                        "B1,5.00,,,,22")));
    assertEquals(
        List.of(1, 1, 1),
        Projects.samples(read.content()).stream().map(sample -> sample.getTests().size()).toList());
    assertEquals(2, read.notes().size());
    assertNote(read.notes(), "at 5.00 has no SAMP row");
  }

  @Test
  void gapsAndQualifiersStay() throws FileException {
    Checked physical =
        only(
            open(
                file(
                    SITE
                        + tested("LLPL", "LLPL_LL,LLPL_PL", "%,%", "1,,NP")
                        + tested("LPDN", "LPDN_PDEN", "Mg/m3", "1,#2.65")
                        + tested("LNMC", "LNMC_MC", "%", "1,<0.1"))),
            "physical");
    assertEquals(
        Set.of("'NP", "'#2.65", "'<0.1"),
        physical.evaluation().test().getEntries().stream()
            .map(entry -> entry.getValue().encode())
            .collect(Collectors.toSet()));
    physical.assertNoResult("w").assertNoResult("w_L").assertNoResult("rho_s");
  }

  @Test
  void physicalGroupsMakeOneTest() throws FileException {
    only(
            open(
                file(
                    SITE
                        + tested("LNMC", "LNMC_MC,LNMC_ISNT", "%,", "1,24,Y", "2,26,", "3,60,N")
                        + tested("LDEN", "LDEN_BDEN,LDEN_DDEN", "Mg/m3,Mg/m3", "4,2.00,1.60")
                        + tested("LLPL", "LLPL_LL,LLPL_PL,LLPL_PI", "%,%,", "5,40,20,25")
                        + tested(
                            "GRAT",
                            "GRAT_SIZE,GRAT_PERP",
                            "mm,%",
                            "6,0.002,10",
                            "6,0.05,60",
                            "6,2,100"))),
            "physical")
        .assertValue("w", 25, 1e-9, "%")
        .assertValue("rho_d", 1.6, 1e-9, "g/cm3")
        .assertValue("C_u", 25, 1e-6, "1")
        .assertFinding(
            Severity.WARNING, "Plasticity index is 0.200 here, but the laboratory gives 0.25");
  }

  @Test
  void aPlasticLimitOfZeroMeansNotPlastic() throws FileException {
    only(
            open(file(SITE + tested("LLPL", "LLPL_LL,LLPL_PL,LLPL_PI", "%,%,", "1,23,0,0.0"))),
            "physical")
        .assertNoFinding(Severity.ERROR)
        .assertNoResult("I_p");
  }

  @Test
  void anUndrainedTestNeedsNoPorePressureAndBlankRowsAreCounted() throws FileException {
    String text =
        SITE
            + tested(
                "TRIT",
                "TRIT_TESN,TRIT_CELL,TRIT_DEVF,TRIT_CU",
                ",kPa,kPa,kPa",
                "1,,,,",
                "1,1,100,90,45");
    assertNote(read(file(text)).notes(), "TRIT rows with no reading are skipped: 1");
    only(open(file(text)), "triaxial")
        .assertValue("cu", 45, 1e-9, "kPa")
        .assertNoFinding(Severity.ERROR);
  }

  /** σ′1 = 3σ′3, so φ′ = 30°. */
  @ParameterizedTest
  @CsvSource({"CUM,350,400", "CDM,,"})
  void eachStageIsASpecimen(String type, String first, String second) throws FileException {
    String cells = first == null ? "350,;400," : "400," + first + ";500," + second;
    Checked test =
        only(
            open(
                file(
                    SITE
                        + tested("TREG", "TREG_TYPE", "", "1," + type)
                        + tested(
                            "TRET",
                            "TRET_TESN,TRET_CONP,TRET_DEVF,TRET_CELL,TRET_PWPF,TRET_BVAL,TRET_STRR,TRET_MODE",
                            ",kPa,kPa,kPa,kPa,,%/hr,",
                            "1,2,100,200," + cells.split(";")[1] + ",,,",
                            "1,1,50,100," + cells.split(";")[0] + ",0.97,0.6,Brittle"))),
            "triaxial");
    test.assertValue("phi", 30, 1e-6, "deg").assertValue("c", 0, 1e-6, "kPa");
    assertEquals(List.of("1", "2"), test.words("failures", "specimen"));
    DataTable specimens = Stored.table(test.evaluation().test(), "specimens").orElseThrow();
    assertEquals(
        List.of(Datum.of(50), Datum.of(0.97), Datum.of(0.6), Datum.of("Brittle")),
        Stream.of("consolidation_pressure", "skempton_b", "strain_rate", "failure_mode")
            .map(key -> Stored.column(specimens, key).orElseThrow().getCells().get(0))
            .toList());
  }

  @Test
  void anExtensionTestIsNotTakenForCompression() throws FileException {
    Import read =
        read(
            file(
                SITE
                    + tested("TREG", "TREG_TYPE", "", "1,CAUE")
                    + tested("TRET", "TRET_CELL,TRET_DEVF", "kPa,kPa", "1,100,50")));
    assertEquals(0, read.lines().size());
    assertNote(read.notes(), "CAUE");
  }

  @Test
  void peakAndResidualAreBothKept() throws FileException {
    only(open(file(SITE + SHEAR)), "direct-shear")
        .assertValue("tan_phi", 0.5, 1e-9, "1")
        .assertValue("c", 20, 1e-6, "kPa")
        .assertValue("tan_phi_r", 0.25, 1e-9, "1");
  }

  /** Ours are 26.57° and 20 kPa. */
  @ParameterizedTest
  @CsvSource({"27.5,23,0", "27.6,23,1", "25.5,16.9,2"})
  void onlyARealDifferenceIsAFinding(String phi, String cohesion, long findings)
      throws FileException {
    Checked test =
        only(
            open(
                file(
                    SITE
                        + tested(
                            "SHBG", "SHBG_PHI,SHBG_PCOH", "deg,kPa", "a," + phi + "," + cohesion)
                        + SHEAR)),
            "direct-shear");
    assertEquals(
        findings,
        test.outcome().findings().stream()
            .filter(finding -> finding.message().english().contains("laboratory gives"))
            .count());
  }

  @Test
  void stepsGoByNumberAndUnloadingIsKept() throws FileException {
    Checked test =
        only(
            open(
                file(
                    SITE
                        + tested(
                            "CONS",
                            "CONS_INCN,CONS_IVR,CONS_INCF,CONS_INCE",
                            ",,kPa,",
                            "1,10,0.805,50,0.823",
                            "1,1,1.000,100,0.900",
                            "1,2,0.900,200,0.805"))),
            "oedometer");
    assertArrayEquals(new double[] {0.1, 0.2, 0.05}, test.column("steps", "pressure"), 1e-9);
    test.assertValue("m0", 0.95, 1e-9, "1/MPa").assertNoResult("m0_reload");
  }
}
