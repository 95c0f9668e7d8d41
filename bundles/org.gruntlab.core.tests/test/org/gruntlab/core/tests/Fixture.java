package org.gruntlab.core.tests;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.SiteEdits;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.importing.Account;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Table;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.model.LabTest;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;

/** An open project that takes sheets as text. */
record Fixture(OpenProject open) {
  static final Bench BENCH = Bench.of(new DirectShear());

  Fixture() {
    this(new OpenProject(Models.project(), BENCH.installation().methods()));
  }

  /** A shear test of BH1 with τ = 60 kPa at σ = 100 kPa, and this τ at σ = 200 kPa. */
  static String sheet(String sample, String shearKpa, String fields) {
    return """
        method,direct-shear
        borehole,BH1
        sample,%s
        %s

        specimen,normal_stress [kPa],shear_stress [kPa]
        1,100,60
        2,200,%s
        """
        .formatted(sample, fields, shearKpa);
  }

  Account take(String... sheets) throws FileException {
    List<Import> imports = new ArrayList<>();
    for (String sheet : sheets) {
      SourceFile file =
          new SourceFile(Path.of(imports.size() + ".csv"), sheet.getBytes(StandardCharsets.UTF_8));
      imports.add(
          BENCH.installation().importers().stream()
              .filter(importer -> importer.recognises(file))
              .findFirst()
              .orElseThrow()
              .read(file, BENCH.installation().methods()));
    }
    return open.importAll(imports);
  }

  List<LabTest> tests() {
    return Projects.tests(open.project());
  }

  Checked check(int test) {
    return new Checked(open.evaluate(tests().get(test)));
  }

  SiteEdits site() {
    return new SiteEdits(open);
  }

  TestEdits edits(int test) {
    return new TestEdits(open, tests().get(test));
  }

  Table readings() {
    return check(0).evaluation().declaration().table("readings").orElseThrow();
  }

  void typeShear(int test, int row, String text) {
    edits(test)
        .setCells(
            readings(),
            List.of(
                new TestEdits.Typed(row, readings().column("shear_stress").orElseThrow(), text)));
  }
}
