package org.gruntlab.methods.mine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;

class DemoTest {
  /** In the order of their links. */
  private static final List<String> SHEETS =
      List.of(
          "rock-strength",
          "mine-class",
          "mine-class-layered",
          "mine-frame",
          "mine-frame-steel",
          "mine-monitoring",
          "mine-ground-reaction",
          "mine-loose-ground");

  @Test
  void everySheetGivesResultsWithNoWarning() {
    // The uniaxial test is another bundle's, so its strength is typed in.
    String all =
        SHEETS.stream()
            .map(name -> Folders.read(Folders.demo(name + ".csv")))
            .collect(Collectors.joining("\n"))
            .replace("R_c,→ uniaxial / BH-2 / 203", "R_c [MPa],4.05");
    List<Checked> tests =
        Sheets.BENCH.read(all).stream()
            .map(test -> new Checked(Sheets.BENCH.evaluate(test)))
            .toList();
    assertEquals(SHEETS.size(), tests.size());
    tests.forEach(
        test -> assertFalse(test.assertNoFinding(Severity.WARNING).outcome().plots().isEmpty()));
  }
}
