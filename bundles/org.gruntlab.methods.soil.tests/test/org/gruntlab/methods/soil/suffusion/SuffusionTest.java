package org.gruntlab.methods.soil.suffusion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.soil.compression.Sheets;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand. With h_ng = 20 mm, a strain of 0.01 is 0.2 mm. */
class SuffusionTest {
  private static final String HEIGHTS = "height [mm],21;overburden_height [mm],20";
  private static final String THREE = "scheme,three-curves;" + HEIGHTS;
  private static final String SALTS = ";salinity [%],5;dry_mass [g],150";
  private static final String LOADED =
      "pressure [MPa],state,settlement [mm];0.1,natural,0.2;0.2,,0.41";
  private static final String BY_SPECIMEN =
      "specimen,pressure [MPa],state,settlement [mm],filtrate_volume [l],residue [g/l];";
  private static final String TWO_CURVES =
      BY_SPECIMEN + "A,0.1,natural,0.2,,;,0.2,,0.4,,;B,0,soaked,-0.042,,;,0.1,,0.3,,;,0.2,,0.7,,";
  private static final String CURVES = TWO_CURVES + ";C,0.1,leached,0.46,,;,0.2,,0.98,,";
  private static final String FILTERED =
      "pressure [MPa],state,time [day],settlement [mm],filtrate_volume [l],residue [g/l];0.2,natural,1,0.4,,;,leached,";

  /** The portions are 1, 3, 0.75 and 0.25 g of salt. */
  private static final String FILTRATES =
      FILTERED + "1,0.6,0.05,20;,,4,0.98,0.25,4;,,11,0.99,0.25,2;,,18,0.995,0.25,0";

  private static Checked run(String fields, String readings) {
    return Sheets.BENCH.run(Sheets.sheet("suffusion", fields, readings));
  }

  @Test
  void oneCurveGivesCollapseAndSuffusion() {
    run(
            "height [mm],25;overburden_height [mm],24.8;e0,0.8;soil,loam",
            "pressure [MPa],state,settlement [mm];0.1,natural,0.2;0.2,,0.5;,soaked,0.9;,leached,1.65")
        .assertText("eps_sf", "0.030")
        .assertValue("eps_sf", 0.75 / 24.8, 1e-12, "1")
        .assertValue("eps_sl", 0.4 / 24.8, 1e-12, "1")
        .assertText("m0", "0.216")
        .assertValue("E_oed", 25.0 / 3, 1e-9, "MPa")
        .assertText("E_k", "5.0")
        .assertNoResult("p_sf");
  }

  @Test
  void withoutCollapseSuffusionCountsFromTheNaturalHeight() {
    run(HEIGHTS, LOADED + ";,leached,1.01")
        .assertValue("eps_sf", 0.03, 1e-12, "1")
        .assertNoResult("eps_sl");
    run(HEIGHTS, LOADED + ";,soaked,0.31;,leached,1.01")
        .assertValue("eps_sf", 0.03, 1e-12, "1")
        .assertValue("eps_sw", 0.005, 1e-12, "1")
        .assertNoResult("eps_sl");
  }

  @Test
  void theOverburdenGivesTheHeight() {
    run("height [mm],20.1;overburden [kPa],50", LOADED + ";,leached,1.01")
        .assertValue("overburden_height", 20, 1e-12, "mm")
        .assertValue("eps_sf", 0.03, 1e-12, "1");
  }

  @Test
  void threeCurvesGiveTheInitialPressure() {
    Checked test =
        run(THREE, CURVES)
            .assertValue("p_sf", 0.4 / 3, 1e-9, "MPa")
            .assertText("p_sf", "0.14")
            .assertValue("eps_sf", 0.014, 1e-12, "1")
            .assertValue("eps_sl", 0.015, 1e-12, "1")
            .assertValue("eps_sw0", 0.002, 1e-12, "1");
    assertArrayEquals(new double[] {0.008, 0.014}, test.column("processing", "eps_sf"), 1e-12);
    assertArrayEquals(new double[] {0.005, 0.015}, test.column("processing", "eps_sl"), 1e-12);
    assertEquals(List.of("0.14"), test.words("processing", "p_sf"));
    run(THREE + ";given_pressure [kPa],150", CURVES).assertValue("eps_sf", 0.011, 1e-12, "1");
  }

  @Test
  void specimensWithNoStateTakeTheirOrder() {
    run(HEIGHTS, "specimen,pressure [MPa],settlement [mm];1,0.2,0.4;2,0.2,0.7;3,0.2,0.98")
        .assertValue("eps_sf", 0.014, 1e-12, "1");
  }

  @Test
  void eachSpecimenHasItsOwnHeight() {
    run(THREE, CURVES + ";;table,specimens;specimen,height [mm];C,10.5")
        .assertValue("eps_sf", 0.098 - 0.035, 1e-12, "1");
  }

  @Test
  void theSecondSpecimenIsAlsoLeachedUnderLoad() {
    run(THREE, CURVES.replace(";C,", ";,,leached,1,,;C,"))
        .assertValue("eps_sf_under_load", 0.015, 1e-12, "1")
        .assertValue("eps_sf", 0.014, 1e-12, "1");
  }

  @ParameterizedTest
  @CsvSource({"0.4,0.8,not reached by 0.2 MPa", "0.6,1.2,less than 0.1 MPa"})
  void theInitialPressureIsNeverExtrapolated(double first, double second, String bound) {
    run(THREE, TWO_CURVES + ";C,0.1,leached," + first + ",,;,0.2,," + second + ",,")
        .assertNoResult("p_sf")
        .assertText("p_sf_bound", bound);
  }

  @Test
  void filtratesGiveTheDegreeOfLeaching() {
    Checked test =
        run(HEIGHTS + SALTS + ";final_dry_mass [g],144;final_salinity [1],0.012", FILTRATES)
            .assertText("beta_t", "0.667")
            .assertText("D0", "0.0515")
            .assertText("beta_t_corrected", "0.647");
    assertArrayEquals(
        new double[] {1 / 7.5, 4 / 7.5, 4.75 / 7.5, 5 / 7.5},
        test.column("processing", "beta_t"),
        1e-12);
    assertArrayEquals(
        new double[] {0.01, 0.019, 0.0005, 0.00025},
        test.column("processing", "eps_sf_gain"),
        1e-12);
  }

  @Test
  void aFiltrateNeedsNoGaugeReading() {
    Checked test =
        run(
                HEIGHTS + SALTS + ";feed_residue [mg/l],1000",
                FILTERED + "1,,0.05,21;,,2,0.7,0.1,;,,4,0.98,0.15,5")
            .assertValue("beta_t", 4 / 7.5, 1e-12, "1");
    assertArrayEquals(
        new double[] {0.05, 0.1, 0.15}, test.column("readings", "filtrate_volume"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ERROR|marked as leached|" + HEIGHTS + "|" + LOADED,
        "ERROR|overburden_height|height [mm],21|" + LOADED + ";,leached,1",
        "ERROR|must stay under|" + HEIGHTS + "|" + LOADED + ";0.3,leached,1",
        "ERROR|cannot follow|" + HEIGHTS + "|" + LOADED + ";,leached,1;,soaked,1.1",
        "ERROR|pressure falls|" + HEIGHTS + "|" + LOADED + ";0.1,leached,1",
        "ERROR|the scheme takes 1|scheme,one-curve;" + HEIGHTS + "|" + CURVES,
        "ERROR|both a soaked and a leached|" + THREE + "|" + TWO_CURVES,
        "ERROR|also loaded|" + THREE + "|" + TWO_CURVES + ";C,0.1,soaked,0.4,,",
        "ERROR|dry_mass|" + HEIGHTS + "|" + FILTRATES,
        "ERROR|not less than|"
            + HEIGHTS
            + SALTS
            + ";final_dry_mass [g],151;final_salinity [%],1|"
            + FILTRATES,
        "WARNING|more salt has left|" + HEIGHTS + ";salinity [%],3;dry_mass [g],150|" + FILTRATES,
        "WARNING|has no residue|" + HEIGHTS + SALTS + "|" + FILTRATES + ";,,25,1,0.25,",
        "WARNING|is negative|" + HEIGHTS + "|" + LOADED + ";,leached,0.3",
        "WARNING|unlikely|height [mm],21;overburden_height [mm],24|" + LOADED
      })
  void slipsAreReported(Severity severity, String words, String fields, String readings) {
    run(fields, readings).assertFinding(severity, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5.5.1.1|kept|soil,sand;sand_grade,coarse|" + LOADED,
        "5.5.1.1|broken|soil,clay|" + LOADED,
        "5.5.1.3|kept|diameter [mm],71.4|" + LOADED,
        "5.5.1.3|broken|diameter [mm],60|" + LOADED,
        "5.5.2.2|kept|seating_pressure [kPa],2|" + LOADED,
        "5.5.2.2|broken|seating_pressure [kPa],3|" + LOADED,
        "5.5.2.3|broken|test,1|"
            + LOADED
            + ";;table,deformation;pressure [MPa],correction [mm];0.5,0",
        "5.5.3.2|kept|permeability [m/day],0.1;salt_composition,gypsum|" + LOADED,
        "5.5.3.2|not-checked|test,1|" + LOADED,
        "5.5.4.3|kept|test,1|" + LOADED + ";0.3,,0.5;0.4,,0.6;0.5,,0.7",
        "5.5.4.3|broken|test,1|" + LOADED,
        "5.5.4.4|kept|test,1|"
            + CURVES
            + ";;table,specimens;specimen,dry_density [g/cm3];A,1.5;B,1.55;C,1.52",
        "5.5.4.4|broken|test,1|"
            + CURVES
            + ";;table,specimens;specimen,dry_density [g/cm3];A,1.5;B,1.56",
        "5.5.4.4|broken|test,1|" + TWO_CURVES,
        "5.5.4.4|not-checked|dry_density [g/cm3],1.5|" + CURVES,
        "5.5.4.5|kept|soil,loam|" + TWO_CURVES + ";C,0,leached,0,1,4.875;,0.2,,1,,",
        "5.5.4.5|broken|soil,loam|" + TWO_CURVES + ";C,0,leached,0,1,4.8;,0.2,,1,,",
        "5.5.4.6|kept|test,1|" + FILTRATES,
        "5.5.4.6|broken|test,1|" + FILTRATES + ";,,19,1.02,,",
        "5.5.4.6|broken|test,1|" + FILTERED + "1,0.6,0.05,20",
        "5.5.4.6|not-checked|test,1|" + FILTERED + "1,0.6,1,5",
        "5.5.4.7|kept|test,1|" + FILTERED + "0.01,0.5,,;,,0.02,0.6,,;,,0.03,0.7,,",
        "5.5.4.7|broken|test,1|" + FILTRATES,
        "5.5.4.8|kept|solubility,readily-soluble|" + FILTRATES,
        "5.5.4.8|broken|solubility,readily-soluble|" + FILTRATES + ";,,32,1,0.2,0",
        "5.5.4.8|kept|solubility,moderately-soluble|" + FILTRATES + ";,,32,1,0.2,0",
        "5.5.4.8|broken|test,1|" + FILTERED + "1,0.6,0.2,20"
      })
  void rules(String clause, String state, String fields, String readings) {
    Sheets.assertRule(run(HEIGHTS + SALTS + ";" + fields, readings), clause, state);
  }

  @ParameterizedTest
  @CsvSource({
    "sand,4.9,0.8",
    "sand,31,1",
    "sandy-loam,10,0.7",
    "sandy-loam,10.5,0.8",
    "loam,20,0.75",
    "loam,30,0.85"
  })
  void theProgrammeGivesTheDegreeOfTheTable(String soil, double salinity, String degree) {
    Checked test =
        Sheets.BENCH.run(
            "method,suffusion\nscheme,three-curves\nsoil," + soil + "\nsalinity [%]," + salinity);
    assertEquals(
        degree,
        test.words("programme", "prescribed")
            .get(test.words("programme", "clause").indexOf("5.5.4.5")));
  }

  @Test
  void theDemoIsSound() {
    Sheets.demo("BH-2-202-suffusion.csv")
        .assertKept("5.5.2.3")
        .assertKept("5.5.4.6")
        .assertNoFinding(Severity.WARNING);
  }

  @Test
  void spoiledSheetsAreAnswered() {
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "suffusion",
            "height [mm],21;overburden [MPa],0.1;final_dry_mass [g],144;final_salinity [%],1"
                + SALTS,
            FILTRATES));
    Robustness.check(
        Sheets.BENCH,
        Sheets.sheet(
            "suffusion",
            THREE + SALTS + ";given_pressure [MPa],0.15",
            TWO_CURVES
                + ";,,leached,1,1,4;C,0,leached,0,1,5;,0.1,,0.46,,;,0.2,,0.98,,;;table,specimens;specimen,height [mm];C,21"));
  }
}
