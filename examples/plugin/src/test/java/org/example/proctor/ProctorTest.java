package org.example.proctor;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.gruntlab.method.conformance.Conformance;
import org.gruntlab.method.input.TestInputs;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.junit.jupiter.api.Test;

class ProctorTest {
  private final Proctor proctor = new Proctor();

  /** Points on ρ_d = 1.8 − 0.004·(w − 14.5)², whose top is known. */
  private static TestInputs points(double... percents) {
    TestInputs test = new TestInputs("proctor");
    test.fields().set("mould_volume", CM3.of(1000)).set("mould_mass", GRAM.of(4000));
    for (double w : percents) {
      double dry = 1.8 - 0.004 * Math.pow(w - 14.5, 2);
      test.addRow("points")
          .set("w", PERCENT.of(w))
          .set("mass", GRAM.of(4000 + 1000 * dry * (1 + w / 100)));
    }
    return test;
  }

  @Test
  void conforms() {
    Conformance.check(proctor, points(10, 12, 14, 16, 18));
  }

  @Test
  void findsTheTopBetweenUnevenPoints() {
    Outcome outcome = run(points(17, 10, 12, 14, 19));
    assertEquals(14.5, value(outcome, "w_opt").in(PERCENT), 1e-9);
    assertEquals(1.8, value(outcome, "rho_d_max").in(G_PER_CM3), 1e-9);
    assertEquals(List.of(), outcome.findings());
  }

  @Test
  void givesNoOptimumWhileTheDensityStillRises() {
    Outcome outcome = run(points(6, 8, 10, 12, 14));
    assertEquals(List.of(), outcome.results());
    assertEquals(Proctor.TERMS.text("no-peak"), outcome.findings().getFirst().message());
  }

  private Outcome run(TestInputs test) {
    return proctor.run(test.sheet(proctor.declaration()));
  }

  private static Value value(Outcome outcome, String key) {
    return ((Result.Numeric) outcome.result(key).orElseThrow()).value();
  }
}
