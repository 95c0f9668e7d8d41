package org.gruntlab.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.methods.physical.Physical;
import org.gruntlab.methods.soil.oedometer.Oedometer;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.methods.soil.triaxial.Triaxial;
import org.gruntlab.model.LabTest;
import org.gruntlab.model.Project;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** A project of some sheets. */
record Site(OpenProject open) {
  private static final Bench BENCH =
      Bench.of(new Physical(), new DirectShear(), new Oedometer(), new Triaxial());

  static Site of(String sheets) {
    return of(Projects.project(BENCH.read(sheets.strip()).getFirst()).orElseThrow());
  }

  static Site of(Project project) {
    return new Site(new OpenProject(project, BENCH.installation().methods()));
  }

  /** The head of a sheet of element 1, whose sample lies as many metres down as its number. */
  static String head(String method, int sample) {
    return "\nmethod,"
        + method
        + "\nborehole,B\nsample,"
        + sample
        + "\ndepth [m],"
        + sample
        + "\nelement,1\n";
  }

  static String shear(int sample, String fields, String shears) {
    String[] each = shears.split("/");
    return head("direct-shear", sample)
        + fields
        + "\n\nnormal_stress [kPa],shear_stress [kPa]\n"
        + IntStream.range(0, each.length)
            .mapToObj(i -> 100 * (i + 1) + "," + each[i] + "\n")
            .collect(Collectors.joining());
  }

  List<LabTest> tests() {
    return Projects.tests(open.project());
  }

  List<Characteristic> all(String key) {
    return ElementStatistics.of(open.project().getElements().getFirst(), open::evaluate)
        .characteristics()
        .stream()
        .filter(one -> (one.key() + " ").startsWith(key + " "))
        .toList();
  }

  Characteristic only(String key) {
    assertEquals(1, all(key).size(), key);
    return all(key).getFirst();
  }

  Checked checked(String key) {
    return new Checked(only(key).evaluation());
  }
}
