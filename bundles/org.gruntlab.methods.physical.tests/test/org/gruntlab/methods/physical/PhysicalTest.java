package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.specimen.SandDensity;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Properties, parallels and links. Expected values are worked by hand in the comments. */
class PhysicalTest {
  static final Bench BENCH = Bench.of(new Physical());

  /** Runs a sheet whose lines are separated by semicolons. */
  static Checked run(String lines) {
    return BENCH.run("method,physical\n" + lines.replace(';', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "water_content [%],25;density [g/cm3],1.875;particle_density [g/cm3],2.7;liquid_limit [%],35;plastic_limit [%],20",
        "water_content [1],0.25;density [kg/m3],1875;particle_density [t/m3],2.7;liquid_limit [1],0.35;plastic_limit [%],20",
        "water_content [%],25;dry_density [g/cm3],1.5;particle_density [g/cm3],2.7;plasticity_index [%],15;plastic_limit [%],20"
      })
  void finishedValuesGiveTheIndices(String sheet) {
    // ρd = 1.875/1.25; e = 1.2/1.5; n = 1.2/2.7; Sr = 0.25·2.7/0.8; IL = 5/15.
    run(sheet)
        .assertValue("rho", 1.875, 1e-12, "g/cm3")
        .assertValue("rho_d", 1.5, 1e-12, "g/cm3")
        .assertValue("e", 0.8, 1e-12, "1")
        .assertValue("n", 0.444444, 1e-6, "1")
        .assertValue("S_r", 0.84375, 1e-12, "1")
        .assertValue("I_p", 0.15, 1e-12, "1")
        .assertValue("I_L", 0.333333, 1e-6, "1")
        .assertNotChecked("A.w")
        .assertNotChecked("parallels")
        .assertNoFinding(Severity.INFO);
  }

  @Test
  void weighingsGiveTheMeansOfTheirParallels() {
    // w = 4/20 and 4.2/20; ρ = 190/100 and 150.8/(25π); ρs = 15/5.55 and 0.998·15/5.55.
    Checked test =
        BENCH
            .run(
                """
        method,physical

        table,water_content
        tare_mass [g],wet_mass [g],dry_mass [g]
        20,44,40
        22,46.2,42

        table,density
        ring_mass [g],ring_and_soil_mass [g],ring_volume [cm3],ring_diameter [mm],ring_height [mm]
        40,230,100,,
        40,190.8,,50,40

        table,particle_density
        soil_mass [g],flask_with_soil [g],flask_with_liquid [g],liquid_density [g/cm3]
        15,139.45,130,
        15,139.45,130,0.998
        """)
            .assertValue("w", 20.5, 1e-9, "%")
            .assertValue("rho", 1.910023, 1e-6, "g/cm3")
            .assertValue("rho_s", 2.7, 1e-9, "g/cm3")
            .assertKept("parallels");
    assertEquals("20.00; 21.00", test.words("parallels", "values").getFirst());
    assertEquals(List.of("1.00", "0.020", "0.005"), test.words("parallels", "spread"));
    assertTrue(
        Trace.steps(List.of(test.outcome().result("w").orElseThrow())).stream()
            .allMatch(step -> Trace.formula(step).basis() == Basis.RECALLED));
  }

  @ParameterizedTest
  @CsvSource({
    "water_content, %, A.w, clay, 5, 0.2",
    "water_content, %, A.w, clay, 5.1, 0.6",
    "water_content, %, A.w, clay, 10, 0.6",
    "water_content, %, A.w, clay, 10.1, 2",
    "water_content, %, A.w, clay, 50, 2",
    "water_content, %, A.w, clay, 50.1, 4",
    "water_content, %, A.w, clay, 100, 4",
    "water_content, %, A.w, clay, 100.1, 5",
    "liquid_limit, %, A.w_L, clay, 79.9, 2",
    "liquid_limit, %, A.w_L, clay, 80, 4",
    "plastic_limit, %, A.w_P, clay, 39.9, 2",
    "plastic_limit, %, A.w_P, clay, 40, 4",
    "density, g/cm3, A.rho, loam, 1.9, 0.03",
    "density, g/cm3, A.rho, sand, 1.9, 0.04",
    "particle_density, g/cm3, A.rho_s, clay, 2.74, 0.02",
    "particle_density, g/cm3, A.rho_s, clay, 2.75, 0.03"
  })
  void parallelsMayDifferByTheirAllowance(
      String key, String unit, String rule, String soil, double mean, double allowed) {
    String sheet = "soil,%s;;table,%s;%2$s [%s];%s;%s";
    run(sheet.formatted(soil, key, unit, mean - allowed / 2, mean + allowed / 2)).assertKept(rule);
    run(sheet.formatted(soil, key, unit, mean - allowed * 0.52, mean + allowed * 0.52))
        .assertBroken(rule);
  }

  @Test
  void theDensityOfAnUnknownSoilIsJudgedOnlyWhereBothLimitsAgree() {
    String sheet = ";table,density;density [g/cm3];1.9;";
    run(sheet + "1.93").assertKept("A.rho");
    run(sheet + "1.935").assertNotChecked("A.rho");
    run(sheet + "1.95").assertBroken("A.rho");
  }

  @Test
  void oneDeterminationIsTooFew() {
    run(";table,water_content;water_content [%];20")
        .assertValue("w", 20, 1e-9, "%")
        .assertBroken("parallels")
        .assertNotChecked("A.w");
  }

  @Test
  void weighingsWinOverAFinishedValue() {
    run("water_content [%],30;;table,water_content;tare_mass [g],wet_mass [g],dry_mass [g];20,44,40")
        .assertValue("w", 20, 1e-9, "%")
        .assertFinding(Severity.WARNING, "30 %");
  }

  @Test
  void saturationAboveOneIsShownAndDoubted() {
    // ρd = 1.6; e = 0.6875; Sr = 0.81/0.6875.
    run("water_content [%],30;density [g/cm3],2.08;particle_density [g/cm3],2.7")
        .assertValue("S_r", 1.178182, 1e-6, "1")
        .assertFinding(Severity.WARNING, "above 1");
  }

  @Test
  void fractionsTypedAsPerCentAreDoubted() {
    run("water_content [%],0.22;liquid_limit [%],31;plastic_limit [%],18")
        .assertFinding(Severity.WARNING, "check the value and its unit");
    run("water_content [1],22").assertFinding(Severity.WARNING, "check the value and its unit");
    run("liquid_limit [%],0.35;plastic_limit [%],0.2")
        .assertFinding(Severity.WARNING, "check the value and its unit")
        .assertNoResult("name");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "water_content [%],5;density [g/cm3],2.9;particle_density [g/cm3],2.7 | e | not below",
        "liquid_limit [%],20;plastic_limit [%],30 | I_p | above the liquid limit",
        "soil,clay;;table,water_content;tare_mass [g],wet_mass [g],dry_mass [g];20,40,44 | w | tin with dry soil",
        "soil,clay;;table,water_content;tare_mass [g],wet_mass [g],dry_mass [g];20,44,40;20,44, | w | dry_mass",
        "soil,clay;;table,density;ring_mass [g],ring_and_soil_mass [g],ring_volume [cm3];230,40,100 | rho | ring with soil",
        "soil,clay;;table,density;ring_mass [g],ring_and_soil_mass [g],ring_volume [cm3];40,230,10 | rho | not possible",
        "soil,clay;;table,particle_density;soil_mass [g],flask_with_soil [g],flask_with_liquid [g];15,130,139 | rho_s | pycnometer",
        "borehole,1 | name | No property"
      })
  void impossibleInputIsRefused(String sheet, String result, String reason) {
    run(sheet).assertNoResult(result).assertFinding(Severity.ERROR, reason);
  }

  @Test
  void anotherTestOfTheSampleTakesEveryLinkedField() {
    Sheet loam = linked("BH-1-101-physical.csv", "101");
    assertEquals(Soil.LOAM, loam.get(SoilFields.SOIL));
    assertEquals(
        "суглинок тяжёлый пылеватый, тугопластичный",
        loam.find(SoilFields.SOIL_NAME).orElseThrow().russian());
    assertEquals(13, loam.get(SoilFields.PLASTICITY_INDEX).in(PERCENT), 0.05);
    assertEquals(0.687, loam.get(SoilFields.VOID_RATIO).in(ONE), 0.002);
    assertEquals(
        List.of("sand_grade", "sand_density"),
        SoilFields.SECTION.fields().stream()
            .filter(field -> !loam.has(field))
            .map(Field::key)
            .toList());
    Sheet sand = linked("BH-1-103-physical.csv", "103");
    assertEquals(SandGrade.MEDIUM, sand.get(SoilFields.SAND_GRADE));
    assertEquals(SandDensity.MEDIUM_DENSE, sand.get(SoilFields.SAND_DENSITY));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BH-1-101", "BH-1-103", "BH-2-202"})
  void demosAreSoundAndSpoiltOnesGetAnAnswer(String demo) {
    String sheet = Folders.read(Folders.demo(demo + "-physical.csv"));
    BENCH.run(sheet).assertNoFinding(Severity.WARNING);
    Robustness.check(BENCH, sheet);
  }

  private static Sheet linked(String demo, String sample) {
    String physical = Folders.read(Folders.demo(demo));
    String depth =
        physical.lines().filter(line -> line.startsWith("depth")).findFirst().orElseThrow();
    return Bench.of(new Physical(), new Borrower())
        .run(physical + "\nmethod,borrower\nborehole,BH-1\nsample," + sample + "\n" + depth + "\n")
        .evaluation()
        .sheet();
  }

  /** A method that has only the linked fields. */
  private static final class Borrower implements Method {
    @Override
    public Declaration declaration() {
      return new Declaration(
          "borrower",
          1,
          Text.of("borrower"),
          Standard.gost12248(""),
          List.of(SoilFields.SECTION),
          List.of(),
          List.of(),
          List.of());
    }

    @Override
    public void compute(Sheet sheet, OutcomeBuilder out) {
      // The test reads the sheet itself.
    }
  }
}
