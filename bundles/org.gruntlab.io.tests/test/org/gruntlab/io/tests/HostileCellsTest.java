package org.gruntlab.io.tests;

import static org.gruntlab.io.tests.Laboratory.INSTALLATION;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.project.Projects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reader takes or refuses whatever stands in any one cell, and never throws anything else. */
class HostileCellsTest {
  private static final List<String> CELLS =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e-320",
          "1e100",
          "1e-100",
          "99999999999999999999",
          "99999999999:99:99",
          "31.02.99999",
          "\"",
          "x [",
          "x [1/]",
          "→ /:",
          "5 %",
          "1e308 GPa",
          "km",
          "1 000".repeat(3));
  private static final Pattern CELL = Pattern.compile("[^,;\\t\\r\\n\"]+");
  private static final Path SEEDS =
      Path.of(System.getProperty("gruntlab.root"), "releng/fuzz-seeds");

  @ParameterizedTest
  @ValueSource(strings = {"sheet.csv", "site.csv", "groups.ags", "rig.log", "table.csv"})
  void inTheFuzzersSeeds(String seed, @TempDir Path folder) throws Exception {
    String sound = Files.readString(SEEDS.resolve(seed));
    Reading reading =
        new Laboratory(folder)
            .mapping(seed.equals("table.csv") ? "as direct-shear" : "")
            .reading(INSTALLATION);
    Path file = folder.resolve(seed);
    take(Files.writeString(file, sound), reading);
    Map<String, String> faults = new TreeMap<>();
    for (MatchResult cell : CELL.matcher(sound).results().toList()) {
      for (String hostile : CELLS) {
        try {
          take(
              Files.writeString(
                  file, sound.substring(0, cell.start()) + hostile + sound.substring(cell.end())),
              reading);
        } catch (FileException refused) {
          assertEquals(file, refused.problem().file());
        } catch (RuntimeException e) {
          faults.putIfAbsent(
              e.getClass()
                  + " at "
                  + Stream.of(e.getStackTrace())
                      .filter(frame -> frame.getClassName().startsWith("org.gruntlab."))
                      .limit(4)
                      .toList(),
              cell.group() + " → " + hostile);
        }
      }
    }
    assertEquals(Map.of(), faults);
  }

  private static void take(Path file, Reading reading) throws FileException {
    OpenProject open = OpenProject.of(reading.readAll(List.of(file)), INSTALLATION.methods());
    Projects.tests(open.project()).forEach(test -> open.evaluate(test).text());
  }
}
