package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.Projects;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Sample;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;
import org.junit.jupiter.api.Test;

/** Real shear boxes against least-squares lines that were computed apart from this program. */
class ShearReferenceTest {
  @Test
  void everyShearSetAgrees() {
    List<String[]> sets =
        Folders.read(Folders.realData("ags4/reference-fits.csv"))
            .lines()
            .map(line -> line.split(",", -1))
            .filter(cells -> cells[1].equals("SHBT"))
            .toList();
    assertEquals(69, sets.size());
    Map<String, List<Checked>> files = new HashMap<>();
    for (String[] set : sets) {
      List<Checked> found =
          files
              .computeIfAbsent(
                  set[0], name -> Bench.of(new DirectShear()).run(Folders.realData("ags4/" + name)))
              .stream()
              .filter(test -> isOf(test.evaluation().test(), set))
              .toList();
      assertEquals(1, found.size(), String.join(",", set));
      found
          .getFirst()
          .assertValue("c", Double.parseDouble(set[10]), 0.01, "kPa")
          .assertValue("phi", Double.parseDouble(set[11]), 0.01, "deg");
    }
  }

  private static boolean isOf(LabTest test, String[] set) {
    Sample sample = Projects.sample(test).orElseThrow();
    return test.getMethod().equals("direct-shear")
        && Identity.of(test).borehole().equals(set[2])
        && sample.getDepthMetres() == Double.parseDouble(set[3])
        && sample.getName().equals(set[4])
        && sample.getKind().equals(set[5]);
  }
}
