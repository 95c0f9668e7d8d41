package org.gruntlab.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.project.Stored;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.methods.soil.shear.DirectShear;
import org.gruntlab.testing.Bench;
import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One test as people save it, and the sheets that must be refused. Its line is τ = 0.5·σ + 10.5
 * kPa.
 */
class SavedSheetsTest {
  private static final Bench BENCH = Bench.of(new DirectShear());
  private static final String RUSSIAN =
      """
      Ведомость испытаний;;
      Метод;Одноплоскостной срез;
      Глубина, м;2,5;
      ;;
      Образец;Нормальное напряжение, кПа;Касательное напряжение, кПа
      1;100;60,5
      2;1 000;510,5
      """;

  @TempDir private Path folder;

  private Path file(String text, String encoding) throws IOException {
    return Files.write(folder.resolve("sheet.csv"), text.getBytes(Charset.forName(encoding)));
  }

  private void assertLine(Path file) {
    BENCH
        .run(file)
        .getFirst()
        .assertValue("tan_phi", 0.5, 1e-12, "1")
        .assertValue("c", 10.5, 1e-9, "kPa");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
  void russianExcelInAnyEncoding(String encoding) throws IOException {
    assertLine(file(RUSSIAN.replace("\n", "\r\n"), encoding));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFmethod,direct-shear\n\nnormal_stress [kPa],shear_stress [kPa]\n100,60.5\n200,110.5",
        "METHOD\tDirect Shear\nNormal Stress (KPA)\tShear stress (kPa)\n100\t60.5\n\n200\t110.5\n",
        ",method,direct-shear\n,normal_stress,shear_stress\n,MPa,kPa\n,0.1,60.5\n,0.2,110.5\n",
        "method,direct-shear\rshear_stress [kPa],normal_stress [kPa]\r\"60,5\",100\r\"110,5\",200\r"
      })
  void otherLayouts(String text) throws IOException {
    assertLine(file(text, "UTF-8"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method,direct-sheer|1|direct-sheer",
        "method,direct-shear/diameter,71|2|no unit",
        "method,direct-shear/diameter [kPa],71|2|not a unit",
        "method,direct-shear/height [mm],20/height [mm],30|3|twice",
        "method,direct-shear//normal_stress,shear_stress [kPa]/100,60|3|no unit",
        "method,direct-shear//normal_stress [kPa],shear_stress [kPa]/100,60,5|4|3 cells",
        "method;direct-shear//normal_stress [kPa];shear_stress [kPa]/100;60.5/1,000;510.5|5|1,000"
      })
  void refusalsNameTheLineAndTheCause(String lines, int line, String cause) throws IOException {
    List<Problem> failures =
        Batch.read(BENCH.installation(), List.of(file(lines.replace('/', '\n'), "UTF-8")))
            .failures();
    assertEquals(List.of(line), failures.stream().map(Problem::line).toList());
    assertTrue(
        failures.getFirst().text().english().contains(cause), failures.getFirst().text().english());
  }

  @Test
  void aMisspeltKeyIsKeptAndReported() {
    Checked test =
        BENCH.run(
            "method,direct-shear\nfrictoin [kPa],2\n\nnormal_stress [kPa],shear_stress [kPa]\n100,60\n200,110\n");
    test.assertFinding(Severity.WARNING, "frictoin");
    assertTrue(Stored.entry(test.evaluation().test(), "frictoin [kPa]").isPresent());
  }
}
