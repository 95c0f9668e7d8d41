package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.evaluate.Evaluator;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final Bench BENCH = Bench.of(new DirectShear());
  private static final int TESTS = 300;

  /** The n-th test has c = n kPa and tg φ = 0.5, and takes its e0 from the tg φ of the next. */
  private static List<LabTest> tests() {
    return BENCH.read(
        IntStream.range(0, TESTS)
            .mapToObj(
                n ->
                    "method,direct-shear\ntest,"
                        + n
                        + "\n"
                        + (n % 2 == 0 ? "e0,→ direct-shear / " + (n + 1) + " : tan_phi\n" : "")
                        + "\nnormal_stress [kPa],shear_stress [kPa]\n100,"
                        + (50 + n)
                        + "\n200,"
                        + (100 + n)
                        + "\n")
            .collect(Collectors.joining("\n")));
  }

  @Test
  void testsComputedTogetherKeepTheirOwnResultsTablesAndLinks() {
    List<LabTest> tests = tests();
    Evaluator evaluator = new Evaluator(BENCH.installation().methods());
    evaluator.evaluateAll(tests);
    for (int n = 0; n < TESTS; n++) {
      Checked test = new Checked(evaluator.evaluate(tests.get(n))).assertValue("c", n, 1e-9, "kPa");
      assertArrayEquals(
          new double[] {(50 + n) / 1000.0, (100 + n) / 1000.0},
          test.column("strengths", "tau"),
          1e-12);
      assertEquals(
          n % 2 == 0 ? "0.500" : "",
          test.evaluation().sheet().shown(SoilFields.VOID_RATIO).english());
    }
  }

  @Test
  void anEarlierOutcomeKeepsItsTablesAfterAnEdit() {
    LabTest test = tests().get(1);
    Evaluator evaluator = new Evaluator(BENCH.installation().methods());
    Checked before = new Checked(evaluator.evaluate(test));
    Stored.put(test, "readings", "shear_stress", "kPa", List.of(Datum.of(70), Datum.of(90)));
    evaluator.forget(test);
    assertArrayEquals(
        new double[] {0.07, 0.09},
        new Checked(evaluator.evaluate(test)).column("strengths", "tau"),
        1e-12);
    assertArrayEquals(new double[] {0.051, 0.101}, before.column("strengths", "tau"), 1e-12);
  }
}
