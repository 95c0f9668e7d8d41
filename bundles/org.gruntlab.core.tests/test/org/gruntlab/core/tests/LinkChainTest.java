package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.gruntlab.core.Limit;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Stored;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.data.Datum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkChainTest {
  /** Each test takes the cohesion of the one before as its shear stress at no load. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLongChainIsRefusedAtTheSameLinkInAnyOrder(boolean lastFirst) {
    Fixture project = new Fixture();
    for (int number = 0; number < 1_500; number++) {
      LabTest test = Models.test("direct-shear", "n" + number);
      Datum first =
          number == 0 ? Datum.of(10) : Datum.of("→ direct-shear / n" + (number - 1) + " : c");
      Stored.put(test, "readings", "normal_stress", "kPa", List.of(Datum.of(0), Datum.of(100)));
      Stored.put(test, "readings", "shear_stress", "kPa", List.of(first, Datum.of(60)));
      project.open().project().getCalculations().add(test);
    }
    List<LabTest> tests = project.tests();
    project.open().evaluate(lastFirst ? tests.getLast() : tests.getFirst());
    int most = Limit.LINK_CHAIN.most();
    project.check(most).assertValue("c", 0.01, 1e-9, "MPa");
    assertEquals(List.of(), project.open().evaluate(tests.get(most)).faults());
    for (LabTest test : List.of(tests.get(most + 1), tests.getLast())) {
      assertTrue(
          project.open().evaluate(test).faults().stream()
              .anyMatch(fault -> fault.message().english().contains("chain of links")));
    }
  }
}
