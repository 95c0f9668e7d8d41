package org.gruntlab.cli;

import static org.gruntlab.cli.Paper.assertHas;
import static org.gruntlab.cli.Paper.text;
import static org.gruntlab.cli.Paper.unzipped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.gruntlab.core.plugins.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir private Path folder;

  private Path report(String name, String sheets) throws IOException {
    Run.of("report", Run.file(folder, "a.csv", sheets), "--out", folder.resolve(name).toString())
        .assertCode(0);
    return folder.resolve(name);
  }

  @Test
  void theJournalHasEveryTestEverySpecimenAndItsOwnFonts() throws IOException {
    Path pdf =
        report(
            "a.pdf",
            Run.SHEET
                + Run.SHEET.replace(
                    "BH01", "BH02\nstandard,BS 1377\nreported_phi [deg],21.5\nsynthetic,yes"));
    assertHas(
        text(pdf),
        "Журнал испытаний грунта методом одноплоскостного среза",
        "Предварительное уплотнение дисперсных и оттаивающих грунтов» не заполнена",
        "Горизонтальная срезающая нагрузка Q, кН",
        "Номер образца 3",
        "0,300 0,600 0,148",
        "20,6°",
        "0,036 МПа",
        "BH02",
        "по другому стандарту: BS 1377",
        "21,5°",
        "Данные синтетические",
        "Проверил",
        "Лист 1 из");
    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      for (PDPage page : document.getPages()) {
        for (COSName font : page.getResources().getFontNames()) {
          assertTrue(page.getResources().getFont(font).isEmbedded());
        }
        for (COSName picture : page.getResources().getXObjectNames()) {
          assertFalse(page.getResources().isImageXObject(picture), "A graph is not a vector");
        }
      }
    }
  }

  @Test
  void aLongTableLosesNoRowAndNoNote() throws IOException {
    String note = "Образец осмотрен после опыта, плоскость среза ровная";
    String rows =
        IntStream.range(100, 190)
            .mapToObj(i -> "1,100," + i + "," + i / 50.0 + ",\n")
            .collect(Collectors.joining());
    String text =
        text(
            report(
                "a.pdf",
                "method,direct-shear\ndiameter [mm],71\n\nspecimen,normal_stress [kPa],shear_stress [kPa],displacement [mm],note\n"
                    + rows
                    + "2,200,300,1,\""
                    + note
                    + "\"\n"));
    assertHas(text, IntStream.range(100, 190).mapToObj(i -> "0," + i).toArray(String[]::new));
    assertHas(text, note);
    assertTrue(text.split("Номеробразца1").length > 3, "The header is not repeated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.html", "a.docx", "a.xlsx"})
  void aUsersTextStaysText(String name) throws IOException {
    Path file = report(name, Run.SHEET.replace("sample,7", "sample,7\nsite,=1+<b>2</b>"));
    String content = name.endsWith("html") ? Files.readString(file) : unzipped(file);
    assertTrue(content.matches("(?s).*=1\\+&lt;b(&gt;|>)2.*"));
    assertFalse(content.contains("<b>2") || content.contains("<f>"));
    assertTrue(content.contains(name.endsWith("html") ? "data:image/svg" : "media/"), "No graph");
  }

  @Test
  void theWholeDemoPrintsAndEachTestSaysItIsSynthetic() throws IOException {
    Path pdf = folder.resolve("demo.pdf");
    Run.of("report", Installation.demoFolder().toString(), "--out", pdf.toString()).assertCode(0);
    int tests = Run.of("calc", Installation.demoFolder().toString(), "--json").json().size();
    assertEquals(tests, text(pdf).split("Данныесинтетические:").length - 1);
  }

  @Test
  void aBlankJournalHasItsHeadingsAndNoResults() throws IOException {
    Run.of("template", "direct-shear", "--out", folder.resolve("a.pdf").toString()).assertCode(0);
    assertHas(text(folder.resolve("a.pdf")), "Срез грунта", "Испытание провел");
    assertFalse(text(folder.resolve("a.pdf")).contains("Замечания"));
  }
}
