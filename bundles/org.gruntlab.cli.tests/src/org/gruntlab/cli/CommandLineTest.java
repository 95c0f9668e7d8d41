package org.gruntlab.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.edit.TestEdits;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.plugins.InstalledMethod;
import org.gruntlab.core.project.Projects;
import org.gruntlab.method.declare.Table;
import org.gruntlab.model.LabTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir private Path folder;

  @Test
  void aFaultInAProjectNamesItsTestAndRow() throws IOException, FileException {
    String project = folder.resolve("site.gruntlab").toString();
    Path sheet = Path.of(Run.file(folder, "a.csv", Run.SHEET));
    OpenProject open =
        OpenProject.of(
            new Importers(Demo.INSTALLATION).readAll(List.of(sheet)), Demo.INSTALLATION.methods());
    LabTest test = Projects.tests(open.project()).getFirst();
    Table table = open.evaluate(test).declaration().tables().getFirst();
    new TestEdits(open, test)
        .setCells(
            table,
            List.of(new TestEdits.Typed(1, table.column("shear_force").orElseThrow(), "O.46")));
    open.saveAs(Path.of(project));
    for (Run run :
        List.of(
            Run.of("check", project),
            Run.of(
                "report",
                project,
                "--form",
                "summary",
                "--out",
                folder.resolve("a.html").toString()))) {
      assertTrue(
          (run.out() + run.err()).matches("(?s).*sample 7[^\n]*Row 2 of “readings”[^\n]*O\\.46.*"),
          run.toString());
    }
  }

  private String sheet(String text) throws IOException {
    return Run.file(folder, "a.csv", text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ru"})
  void jsonIsTheSameInEitherLanguage(String language) throws IOException {
    JsonObject test =
        Run.of("calc", sheet(Run.SHEET), "--json", "--lang", language)
            .assertCode(0)
            .json()
            .getFirst();
    assertEquals(
        "BH01 7 2.0 1",
        Stream.of("borehole", "sample", "depth", "test")
            .map(key -> test.get(key).getAsString())
            .collect(Collectors.joining(" ")));
    JsonObject angle = test.getAsJsonObject("results").getAsJsonObject("phi");
    assertEquals(Math.toDegrees(Math.atan(0.375)), angle.get("value").getAsDouble(), 1e-9);
    assertEquals(
        "deg 20.6", angle.get("unit").getAsString() + " " + angle.get("text").getAsString());
    assertEquals("kept", test.getAsJsonObject("rules").get("5.1.1.3").getAsString());
  }

  @Test
  void explainGivesTheFormulasAndTheTables() throws IOException {
    assertTrue(
        Run.of("calc", sheet(Run.SHEET), "--explain")
            .out()
            .contains("(5.3)  τ = 10·Q/A = 0.075 MPa"));
    JsonObject tables =
        Run.of("calc", sheet(Run.SHEET), "--explain", "--json")
            .json()
            .getFirst()
            .getAsJsonObject("tables");
    assertEquals(
        "0.113",
        tables
            .getAsJsonArray("strengths")
            .get(1)
            .getAsJsonObject()
            .getAsJsonObject("tau")
            .get("text")
            .getAsString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.46|O.46|10|O.46",
        "area [cm2]|area|5|no unit",
        "direct-shear|vane|1|vane",
        "0.8,0.46/1.2,0.60|0.4,0.31|9|two different normal stresses"
      })
  void badInputGetsOneMessageAndChangesNoProject(
      String sound, String spoilt, int line, String cause) throws IOException {
    String project = folder.resolve("p.gruntlab").toString();
    Run.of("import", sheet(Run.SHEET), "--into", project).assertCode(0);
    byte[] before = Files.readAllBytes(Path.of(project));
    String bad = Run.file(folder, "bad.csv", Run.SHEET.replace(sound.replace('/', '\n'), spoilt));
    for (Run run : List.of(Run.of("calc", bad), Run.of("import", bad, "--into", project))) {
      assertEquals(1, run.assertCode(1).err().lines().count(), run.err());
      assertTrue(
          run.err().startsWith(bad + ":" + line + ": error") && run.err().contains(cause),
          run.err());
    }
    assertArrayEquals(before, Files.readAllBytes(Path.of(project)));
  }

  @Test
  void theRestIsPrintedPastAMissingFile() throws IOException {
    Run run = Run.of("calc", "absent.csv", sheet(Run.SHEET), "--json").assertCode(1);
    assertEquals(1, run.json().size());
    assertTrue(run.err().startsWith("absent.csv: error"));
  }

  @Test
  void checkFailsOnABrokenRule() throws IOException {
    Run.of("check", sheet(Run.SHEET)).assertCode(0);
    assertTrue(
        Run.of("check", sheet(Run.SHEET.replace("area [cm2],40", "diameter [mm],56")))
            .assertCode(1)
            .out()
            .contains("a.csv:5: warning [5.1.1.6]"));
  }

  @Test
  void optionsPickTests() throws IOException {
    Run.file(folder, "b.csv", Run.SHEET.replace("BH01", "BH02"));
    sheet(Run.SHEET);
    assertEquals(
        "BH02",
        Run.of("calc", folder.toString(), "--borehole", "bh02", "--json")
            .json()
            .getLast()
            .get("borehole")
            .getAsString());
    Run.of("calc", folder.toString(), "--sample", "8").assertCode(1);
    Run.of("calc", folder.toString(), "--colour").assertCode(2);
  }

  @Test
  void cyrillicIsExportedToAgsOnlyOnRequest() throws IOException {
    String sheet = sheet(Run.SHEET.replace("BH01", "Скв-1"));
    Path ags = folder.resolve("a.ags");
    Run.of("export", sheet, "--out", ags.toString()).assertCode(0);
    assertFalse(Files.readString(ags).contains("Скв-1"));
    Run.of("export", sheet, "--out", ags.toString(), "--utf8").assertCode(0);
    assertTrue(Files.readString(ags).contains("Скв-1"));
  }

  @Test
  void everyDeclaredMethodLoads() {
    assertEquals(
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.gruntlab.core.methods")
            .length,
        Run.of("methods", "--json").json().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "ru"})
  void everyBlankSheetIsReadBackWithNoUnknownKey(String language) throws IOException {
    Installation installation = Installation.load();
    for (InstalledMethod method : installation.methods().all()) {
      Batch batch =
          Batch.read(
              installation,
              List.of(Path.of(sheet(Run.of("template", method.id(), "--lang", language).out()))));
      assertEquals(List.of(), batch.failures(), method.id());
      List<String> messages =
          batch.items(test -> true).getFirst().evaluation().outcome().findings().stream()
              .map(finding -> finding.message().english())
              .toList();
      assertTrue(
          !messages.isEmpty()
              && messages.stream().noneMatch(message -> message.startsWith("The method")),
          method.id() + messages);
    }
  }

  @Test
  void theDemoHasEveryMethodAndKeepsItsResultsInAProject() {
    String project = folder.resolve("demo.gruntlab").toString();
    Run.of("import", Installation.demoFolder().toString(), "--into", project).assertCode(0);
    List<JsonObject> tests =
        Run.of("calc", Installation.demoFolder().toString(), "--json").assertCode(0).json();
    assertEquals(
        Installation.load().methods().all().stream()
            .map(InstalledMethod::id)
            .collect(Collectors.toSet()),
        tests.stream().map(test -> test.get("method").getAsString()).collect(Collectors.toSet()));
    assertEquals(results(tests), results(Run.of("calc", project, "--json").assertCode(0).json()));
  }

  private static List<String> results(List<JsonObject> tests) {
    return tests.stream().map(test -> test.get("results").toString()).sorted().toList();
  }
}
