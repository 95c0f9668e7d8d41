package org.gruntlab.cli;

import static org.gruntlab.cli.Paper.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.gruntlab.report.HouseStyle;
import org.gruntlab.report.Template;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bureau's own letterhead and templates. */
class HouseStyleTest {
  @TempDir private Path folder;

  @AfterEach
  void forgetThem() throws IOException {
    Files.deleteIfExists(HouseStyle.file());
    for (Template template : Template.all(Demo.INSTALLATION.methods())) {
      if (template.replacement().isPresent()) {
        Files.delete(template.replacement().get());
      }
    }
  }

  private Run report(String form, String name) throws IOException {
    return Run.of(
        "report",
        Run.file(folder, "a.csv", Run.SHEET),
        "--form",
        form,
        "--out",
        folder.resolve(name).toString());
  }

  private String printed(String form) throws IOException {
    report(form, "a.pdf").assertCode(0);
    return Paper.text(folder.resolve("a.pdf"));
  }

  private static Path edit(String template, String from, String to) throws IOException {
    Path copy = Path.of(Run.of("forms", "--copy", template).assertCode(0).out().strip());
    String design = Files.readString(copy);
    assertTrue(design.contains(from), from);
    return Files.writeString(copy, design.replace(from, to));
  }

  @ParameterizedTest
  @ValueSource(strings = {"journal", "protocol", "note", "summary", "log", "appendix"})
  void theStyleIsSetOnceForAllForms(String form) throws IOException {
    Path logo = folder.resolve("знак.png");
    ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
    Run.of("style", "--organisation", "ООО <Грунт>", "--logo", logo.toString()).assertCode(0);
    Run.of("style", "--accreditation", "Аттестат 17", "--signatory", "Начальник=А. Б.")
        .assertCode(0);
    Files.delete(logo);
    assertHas(printed(form), "ООО <Грунт>", "Аттестат 17", "Начальник", "А. Б.");
    assertTrue(
        Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1)
            .contains("/Subtype/Image"),
        "No logo");
  }

  @Test
  void aLogoThatIsNoPictureIsRefusedAndTheStyleStays() throws IOException {
    Run.of("style", "--organisation", "Прежняя").assertCode(0);
    Run run =
        Run.of("style", "--organisation", "Новая", "--logo", Run.file(folder, "logo.png", "words"))
            .assertCode(1);
    assertTrue(run.err().contains("logo.png"), run.err());
    Run.of("style", "--organisation", "Новая", "--signatory", "А. Б.").assertCode(2);
    assertTrue(Run.of("style").out().contains("Прежняя"));
  }

  @ParameterizedTest
  @CsvSource({
    "summary,summary,Сводная ведомость",
    "journal-direct-shear,journal,Срез грунта",
    "gruntlab,journal,подпись"
  })
  void anEditedCopyIsUsedUntilItIsDeleted(String template, String form, String words)
      throws IOException {
    assertFalse(printed(form).contains("Наши"));
    Path copy = edit(template, words, "Наши");
    assertHas(printed(form), "Наши");
    Files.delete(copy);
    assertFalse(printed(form).contains("Наши"));
  }

  @ParameterizedTest
  @CsvSource({
    "summary,</body>,,a.pdf",
    "summary,form.text(,form.absent(,a.pdf",
    "summary,form.text(,form.absent(,a.docx",
    "summary,form.subjects(),0,a.xlsx",
    "summary,gruntlab.wideTables,gruntlab.absent,a.pdf",
    "gruntlab,</library>,,a.html",
    "gruntlab,form.text(,form.absent(,a.pdf"
  })
  void aBrokenTemplateIsNamedAndTheOldDocumentStays(
      String template, String from, String to, String name) throws IOException {
    Run.file(folder, name, "old");
    Path copy = edit(template, from, to == null ? "" : to);
    String message = report("appendix", name).assertCode(1).err();
    assertTrue(message.contains(copy.toString()), message);
    assertEquals("old", Files.readString(folder.resolve(name)));
  }
}
