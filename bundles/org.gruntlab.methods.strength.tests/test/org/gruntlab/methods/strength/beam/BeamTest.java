package org.gruntlab.methods.strength.beam;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.methods.strength.section.Section;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.gruntlab.testing.Robustness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are from separate double integration, or the textbook formulas named. */
class BeamTest {
  static final Bench BENCH = Bench.of(new Beam(), new Section());

  private static final Map<String, String> HEADINGS =
      Map.of(
          "supports", "kind,x [m],spring_stiffness [kN/m],settlement [mm]",
          "forces", "x [m],force [kN]",
          "couples", "x [m],moment [kN*m]",
          "distributed", "from [m],to [m],load [kN/m],load_end [kN/m]",
          "hinges", "x [m]");

  /** A sheet from its fields and tables, such as {@code forces:2,-5;4,-1}. */
  static String sheet(String fields, String tables) {
    StringBuilder sheet = new StringBuilder("method,beam\n" + fields.replace(';', '\n') + "\n");
    for (String table : tables.split(" +")) {
      String[] parts = table.split(":");
      sheet.append(
          "\ntable,%s\n%s\n%s\n"
              .formatted(parts[0], HEADINGS.get(parts[0]), parts[1].replace(';', '\n')));
    }
    return sheet.toString();
  }

  /** A beam of EJ = 2000 kN·m², with section K at a place. */
  static Checked beam(double length, double at, String tables) {
    return BENCH.run(sheet("EJ [kN*m2],2000;length [m]," + length + ";at [m]," + at, tables));
  }

  private static void assertBothWays(Checked test, String key, double expected, String unit) {
    test.assertValue(key + "_at", expected, 1e-5 * Math.abs(expected), unit)
        .assertValue(key + "_mohr", expected, 1e-5 * Math.abs(expected), unit)
        .assertKept("4.3.1");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 2.5, 3})
  void aCantileverFollowsTable41(double x) {
    double a = 2;
    double v = x <= a ? x * x * (6 * a * a - 4 * a * x + x * x) / 24 : a * a * a * (4 * x - a) / 24;
    double theta = x <= a ? x * (3 * a * a - 3 * a * x + x * x) / 6 : a * a * a / 6;
    Checked test =
        beam(3, x, "supports:clamp,0 distributed:0,2,-10")
            .assertValue("M_hogging", -20, 1e-9, "kN*m")
            .assertNoResult("M_sagging")
            .assertValue("v_max", 0.016667, 5e-7, "m")
            .assertValue("theta_max", 0.0066667, 5e-8, "rad");
    assertBothWays(test, "v", -10 * v / 2000, "m");
    assertBothWays(test, "theta", -10 * theta / 2000, "rad");
  }

  @Test
  void aBeamWithAnOverhangAndEveryKindOfLoad() {
    String tables = "supports:pin,0;pin,4 couples:1,8 distributed:2,4,-10 forces:6,-5";
    Checked test =
        beam(6, 2, tables)
            .assertValue("M_sagging", 9.0125, 1e-9, "kN*m")
            .assertValue("M_hogging", -10, 1e-9, "kN*m")
            .assertValue("M_max", 10, 1e-9, "kN*m")
            .assertValue("x_M", 4, 0, "m")
            .assertValue("Q_max", 19.5, 1e-9, "kN")
            .assertText("redundancy", "0");
    assertArrayEquals(new double[] {0.5, 24.5}, test.column("reactions", "R"), 1e-9);
    assertTrue(test.words("stations", "x").contains("2.05"));
    assertBothWays(test, "v", -0.0063333, "m");
    assertBothWays(beam(6, 0, tables), "theta", -0.0043333, "rad");
    assertBothWays(beam(6, 6, tables), "v", -0.00066667, "m");
  }

  @Test
  void aProppedCantilever() {
    Checked test =
        beam(4, 2, "supports:clamp,0;pin,4 distributed:0,4,-10")
            .assertValue("M_hogging", -20, 1e-9, "kN*m")
            .assertValue("M_sagging", 11.25, 1e-9, "kN*m")
            .assertValue("x_v", 4 * (15 - Math.sqrt(33)) / 16, 1e-9, "m")
            .assertText("redundancy", "1")
            .assertFinding(Severity.INFO, "set by the operator");
    // At the greatest deflection the slope is zero, not a remainder of rounding.
    beam(4, 4 * (15 - Math.sqrt(33)) / 16, "supports:clamp,0;pin,4 distributed:0,4,-10")
        .assertText("theta_mohr", "0");
    assertArrayEquals(new double[] {25, 15}, test.column("reactions", "R"), 1e-9);
    assertArrayEquals(new double[] {-20}, test.column("reactions", "C"), 1e-9);
    assertBothWays(test, "v", -0.0066667, "m");
  }

  /** With l = 4 m, and a load of 12 kN, kN/m or kN·m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // F·l/8 and F·l³/192
        "supports:clamp,0;clamp,4 forces:2,-12 | 6 | 2",
        // q·l²/6 and q·l⁴/30, where Simpson's formula alone is 4 % off
        "supports:clamp,0 distributed:0,4,-12,0 | 32 | 51.2",
        "supports:clamp,4 distributed:0,4,0,-12 | 32 | 51.2",
        // C·l²/2
        "supports:clamp,0 couples:4,12 | 12 | 48",
        // F·l/2 and F·l³/12
        "supports:clamp,0;guide,4 forces:4,-12 | 24 | 32",
        // The hinge passes 12 kN to a 2 m cantilever: q·a²/2 + F·a, and q·a⁴/8 + F·a³/3
        "supports:clamp,0;roller,4 hinges:2 distributed:0,4,-12 | 48 | 28",
        // A spring as stiff as the cantilever, 3·EJ/l³, takes half of the force
        "supports:clamp,0;spring,4,93.75 forces:4,-12 | 24 | 64",
        // 3·EJ·s/l²
        "supports:clamp,0;pin,4,,16 | 6 | 16",
        // A force over a support bends nothing
        "supports:pin,0;pin,1.3;pin,4 forces:1.3,-12 | 0 | 0"
      })
  void textbookBeams(String tables, double moment, double millimetres) {
    BENCH
        .run(sheet("length [m],4;EJ [kN*m2],2000", tables))
        .assertValue("M_max", moment, 1e-9 * moment, "kN*m")
        .assertValue("v_max", millimetres, 1e-9 * millimetres, "mm")
        .assertKept("4.3.1")
        .assertNoFinding(Severity.INFO);
  }

  @Test
  void aRigidBeamOnSpringsKeepsItsSmallForces() {
    // By the lever rule the springs take 4 ± 12·1.3·2/8 kN at the ends, and 4 kN in the middle.
    Checked test =
        BENCH.run(
            sheet(
                "length [m],4;EJ [kN*m2],1e16",
                "supports:spring,0,1000;spring,2,1000;spring,4,1000 forces:3.3,-12"));
    assertArrayEquals(new double[] {0.1, 4, 7.9}, test.column("reactions", "R"), 1e-6);
    test.assertValue("M_max", 7.9 * 0.7, 1e-6, "kN*m").assertKept("4.3.1");
  }

  @Test
  void aSettlementDoesNotBendADeterminateBeam() {
    beam(4, 1, "supports:pin,0.7,,3;roller,3.1,,11")
        .assertValue("M_max", 0, 1e-9, "kN*m")
        .assertValue("v_at", -4, 1e-9, "mm")
        .assertValue("v_max", 14, 1e-9, "mm")
        .assertKept("4.3.1");
  }

  @Test
  void fortySupportsKeepTheirDigits() {
    // Over many equal spans the first inner moment tends to q·l²·(3 − √3)/12.
    String supports =
        IntStream.range(0, 40).mapToObj(x -> "pin," + x).collect(Collectors.joining(";"));
    beam(39, 38.5, "supports:" + supports + " distributed:0,39,-12")
        .assertValue("M_max", 3 - Math.sqrt(3), 1e-6, "kN*m")
        .assertKept("4.3.1");
  }

  @Test
  void manyLoadsAddUpToADistributedOne() {
    // 5·q·l⁴/384
    String forces =
        IntStream.range(0, 2000)
            .mapToObj(i -> (2 * i + 1) / 1000.0 + ",-0.024")
            .collect(Collectors.joining(";"));
    beam(4, 2, "supports:pin,0;pin,4 forces:" + forces)
        .assertValue("v_max", 20, 1e-5, "mm")
        .assertKept("4.3.1");
  }

  @Test
  void theOldUnitsGiveTheSameBeam() {
    // F·l³/(48·E·J) = 1000·70³/(48·2e6·100) cm; F·l/(4·W) = 875 kgf/cm².
    BENCH
        .run(
            """
        method,beam
        length [m],0.7
        E [kgf/cm2],2000000
        J [cm4],100
        W [mm3],20000

        table,supports
        kind,x [cm]
        pin,0
        roller,70

        table,forces
        x [mm],force [tf]
        350,-1
        """)
        .assertValue("v_max", 343 / 9600.0, 1e-12, "cm")
        .assertValue("sigma_max", 875, 1e-9, "kgf/cm2")
        .assertNoResult("verdict");
  }

  /** σ = 20 kN·m/200 cm³ = 100 MPa, and v = 10 mm. */
  @ParameterizedTest
  @CsvSource({"100, 10, true, true", "99, 10, false, true", "100, 9.9, true, false"})
  void theVerdictFollowsBothLimits(
      double stress, double deflection, boolean strong, boolean rigid) {
    Checked test =
        BENCH.run(
            sheet(
                "length [m],2;EJ [kN*m2],2000;W [cm3],200;allowable_stress [MPa],"
                    + stress
                    + ";allowable_deflection [mm],"
                    + deflection,
                "supports:clamp,0 distributed:0,2,-10"));
    Map.of("[σ]", strong, "[v]", rigid)
        .forEach(
            (clause, kept) -> {
              if (kept) {
                test.assertKept(clause);
              } else {
                test.assertBroken(clause);
              }
            });
    assertEquals(
        strong && rigid ? "holds" : "fails",
        ((Result.Verbal) test.outcome().result("verdict").orElseThrow()).code());
  }

  @Test
  void aLimitThatCannotBeCheckedLeavesNoVerdict() {
    BENCH
        .run(
            sheet(
                "length [m],2;EJ [kN*m2],2000;allowable_stress [MPa],160;allowable_deflection [mm],20",
                "supports:clamp,0 distributed:0,2,-10"))
        .assertFinding(Severity.ERROR, "(W) is needed")
        .assertNotChecked("[σ]")
        .assertKept("[v]")
        .assertNoResult("verdict");
  }

  @Test
  void withNoStiffnessTheForcesAreStillFound() {
    BENCH
        .run(sheet("length [m],4", "supports:clamp,0;pin,4 distributed:0,4,-10"))
        .assertValue("M_max", 20, 1e-9, "kN*m")
        .assertNoResult("v_max")
        .assertNotChecked("4.3.1")
        .assertFinding(Severity.ERROR, "enter EJ");
    BENCH
        .run(sheet("length [m],4", "supports:clamp,0;pin,4,,5 distributed:0,4,-10"))
        .assertNoResult("M_max")
        .assertFinding(Severity.ERROR, "depend on its stiffness");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "forces:2,-1 | needs 2 restraints and has 0",
        "supports:pin,2 forces:2,-1 | needs 2 restraints and has 1",
        "supports:pin,0;pin,4 hinges:2 forces:1,-1 | needs 3 restraints and has 2",
        "supports:guide,0;guide,4 forces:2,-1 | can move without bending",
        "supports:clamp,0;pin,1 hinges:2 forces:1,-1 | can move without bending",
        "supports:clamp,0;clamp,4 hinges:1;2;3 forces:1,-1 | mechanism",
        "supports:pin,1;pin,1 forces:2,-1 | at one place",
        "supports:pin,0;pin,5 forces:2,-1 | off the beam",
        "supports:clamp,0 forces:-1,-1 | off the beam",
        "supports:clamp,0 distributed:3,1,-1 | to the right of its start",
        "supports:clamp,0;pin,4 hinges:4 forces:2,-1 | cannot be at an end",
        "supports:clamp,0;pin,4 hinges:2 couples:2,1 | exactly at the hinge",
        "supports:clamp,2;pin,4 hinges:2 forces:1,1 | exactly at the hinge",
        "supports:clamp,0;spring,4 forces:2,-1 | (spring_stiffness) is needed",
        "supports:clamp,0 forces:2,-1;3,1O | not a number",
        "supports:clamp,0 | has no load"
      })
  void anImpossibleBeamGivesItsCauseAndNoNumbers(String tables, String cause) {
    beam(4, 1, tables)
        .assertFinding(Severity.ERROR, cause)
        .assertNoResult("M_max")
        .assertNoResult("v_max");
  }

  @Test
  void slipsAreReported() {
    beam(4, 1, "supports:clamp,0 forces:2,5").assertFinding(Severity.INFO, "acts upwards");
    beam(4, 1, "supports:pin,0;pin,4,100 forces:2,-5")
        .assertFinding(Severity.WARNING, "(spring_stiffness) is filled in");
    beam(4, 9, "supports:clamp,0 forces:2,-5")
        .assertFinding(Severity.ERROR, "off the beam")
        .assertNoResult("v_at")
        .assertValue("M_max", 10, 1e-9, "kN*m");
  }

  /** F·l³/(3·E·J) and F·l/W. The angle bends obliquely, so its J_z must not be taken unasked. */
  @ParameterizedTest
  @CsvSource({
    "Bar, 1000000, 20000",
    "Angle, 1021590.909, 17156.489",
    "Angle : J_z, 1512500, 17156.489"
  })
  void aLinkedSectionGivesStiffnessAndStress(String link, double inertia, double modulus) {
    Checked test =
        BENCH
            .run(
                """
        method,section
        test,Bar

        shape,b [mm],h [mm]
        rectangle,12,100

        method,section
        test,Angle

        shape,b [mm],h [mm],z [mm]
        rectangle,10,100,0
        rectangle,50,10,10

        """
                    + sheet(
                        "length [m],1;E [GPa],200;J,→ section / " + link,
                        "supports:clamp,0 forces:1,-3"))
            .assertValue("v_max", 5e6 / inertia, 1e-6, "mm")
            .assertValue("sigma_max", 3e6 / modulus, 1e-4, "MPa")
            .assertNoFinding(Severity.WARNING);
    assertTrue(
        Trace.lines(test.outcome().results()).stream()
            .anyMatch(line -> line.english().contains("b·h³/12")));
  }

  @Test
  void theDemoIsSound() {
    List<Checked> tests = BENCH.run(Folders.demo("section.csv"), Folders.demo("beam.csv"));
    assertEquals(3, tests.size());
    tests.forEach(test -> test.assertNoFinding(Severity.WARNING));
    tests.getLast().assertKept("[σ]").assertKept("[v]");
  }

  @Test
  void spoiltSheetsGetAnAnswer() {
    Robustness.check(
        BENCH,
        sheet(
            "length [m],6;E [GPa],200;J [cm4],900;W [cm3],90;at [m],1;allowable_stress [MPa],160;allowable_deflection [mm],9",
            "supports:clamp,0;spring,4,500;pin,6,,3 hinges:3 forces:5,-4 couples:1,8 distributed:2,4,-10,-3"));
  }
}
