package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Import;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.project.Projects;
import org.gruntlab.io.ags.AgsCheck;
import org.gruntlab.io.ags.AgsImporter;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.physical.Physical;
import org.gruntlab.methods.soil.oedometer.Oedometer;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.methods.soil.triaxial.Triaxial;
import org.gruntlab.model.LabTest;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.gruntlab.testing.Folders;

/** Imports, exports and checks AGS4 with the four methods that it has groups for. */
final class AgsBench {
  static final Bench BENCH =
      Bench.of(new DirectShear(), new Triaxial(), new Oedometer(), new Physical());
  static final String SAMPLE = "LOCA_ID,SAMP_TOP,SAMP_REF,SAMP_TYPE,SAMP_ID";

  /** One borehole with one sample, whose key is {@code B1,2.00,1,U,}. */
  static final String SITE =
      group("PROJ", "PROJ_ID", "", "P")
          + group("LOCA", "LOCA_ID,LOCA_GL", ",m", "B1,10.00")
          + group("SAMP", SAMPLE, ",m,,,", "B1,2.00,1,U,");

  private static AgsCheck standard;

  private AgsBench() {}

  /** A group of text columns, from lines without quotes. */
  static String group(String name, String headings, String units, String... rows) {
    return Stream.concat(
                Stream.of(
                    "GROUP," + name,
                    "HEADING," + headings,
                    "UNIT," + units,
                    "TYPE," + headings.replaceAll("[^,]+", "X")),
                Stream.of(rows).map("DATA,"::concat))
            .map(line -> "\"" + line.replace(",", "\",\"") + "\"\r\n")
            .collect(Collectors.joining())
        + "\r\n";
  }

  /** A group of the sample of {@link #SITE}. Each row begins with its SPEC_REF. */
  static String tested(String name, String headings, String units, String... rows) {
    return group(
        name,
        SAMPLE + ",SPEC_REF," + headings,
        ",m,,,,," + units,
        Stream.of(rows).map("B1,2.00,1,U,,"::concat).toArray(String[]::new));
  }

  static SourceFile file(String text) {
    return new SourceFile(Path.of("site.ags"), text.getBytes(StandardCharsets.UTF_8));
  }

  static Import read(SourceFile file) throws FileException {
    return new AgsImporter().read(file, BENCH.installation().methods());
  }

  static OpenProject open(SourceFile... files) throws FileException {
    OpenProject open = new OpenProject(Models.project(), BENCH.installation().methods());
    for (SourceFile file : files) {
      open.importAll(List.of(read(file)));
    }
    return open;
  }

  static Checked only(OpenProject open, String method) {
    List<LabTest> tests =
        Projects.tests(open.project()).stream()
            .filter(test -> test.getMethod().equals(method))
            .toList();
    assertEquals(1, tests.size());
    return new Checked(open.evaluate(tests.getFirst()));
  }

  static void assertNote(List<Problem> notes, String words) {
    assertTrue(
        notes.stream().anyMatch(note -> note.text().english().contains(words)),
        () -> words + " in " + notes);
  }

  static AgsCheck withDictionary() throws FileException {
    if (standard == null) {
      standard =
          AgsCheck.with(
              Optional.of(Folders.realData("ags4-dictionary/Standard_dictionary_v4_1.ags")));
    }
    return standard;
  }

  static List<Problem> breaches(AgsCheck check, Path file) {
    return check.check(file).stream()
        .filter(problem -> problem.finding().severity() == Severity.WARNING)
        .toList();
  }
}
