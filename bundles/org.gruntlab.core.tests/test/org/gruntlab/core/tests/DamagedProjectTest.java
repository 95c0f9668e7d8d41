package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.model.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedProjectTest {
  @TempDir private Path folder;
  private Path file;

  @BeforeEach
  void copy() throws IOException {
    file = Files.copy(FormatOneTest.FILE, folder.resolve("a.gruntlab"));
  }

  private void change(String part, UnaryOperator<String> change) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      String before = Files.readString(zip.getPath(part));
      assertNotEquals(before, change.apply(before));
      Files.writeString(zip.getPath(part), change.apply(before));
    }
  }

  private void assertRefused(String words) {
    String message = assertThrows(FileException.class, () -> ProjectFile.read(file)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      status="approved"        | status="signed"                        | “status” cannot be “signed”
      status="approved"        | state="approved"                       | “state” has no place
      methodVersion="3"        | methodVersion=""                       | “methodVersion” cannot be
      depthMetres="12.0"       | depthMetres="NaN"                      | “depthMetres” cannot be “NaN”
      value="71.4"             | value="71,4"                           | “value” cannot be “71,4”
      60.0;110.0               | 60.0;Infinity                          | “cells” cannot be
      2026-03-11T09:30:00Z     | yesterday                              | “time” cannot be
      time="2026-03-11T09:30:00Z" | ``                                  | “time” is missing
      >3<                      | >-3<                                   | “excludedRows” cannot be
      severity="WARNING"       | severity="GRAVE"                       | “severity” cannot be
      englishText="410"        | englishText="1e999999999"              | “englishText” cannot be
      source="first"           | source="third"                         | refers to “third”
      source="first"           | source="sample"                        | refers to “sample”
      source="first"           | source="first second"                  | “source” occurs twice
      source="first"           | source="other.xmi#first"               | refers to “other.xmi#first”
      <snapshot>               | <source href="other.xmi#a"/><snapshot> | “source” has no place
      <snapshot>               | <snapshot href="other.xmi#a">          | “href” has no place
      <snapshot>               | <snapshot/><snapshot>                  | “snapshot” occurs twice
      <snapshot>               | <xmi:Extension/><snapshot>             | “xmi:Extension” has no place
      <snapshot>               | <snapshot>words                        | “words” has no place
      <snapshot>               | <snapshot><snapshot>                   | “snapshot” has no place
      id="layer"               | id="borehole"                          | “borehole” occurs twice
      id="layer"               | ``                                     | “id” is missing
      key="remark"             | key="diameter"                         | “diameter” occurs twice
      name="first.csv"         | name="first.csv" content="00"          | “content” has no place
      sha256="                 | sha256="../../                         | is missing
      urn:gruntlab:project:1   | urn:gruntlab:project:2                 | “xmlns:gruntlab” has no place
      </boreholes>             | ``                                     | has no place
      </gruntlab:Project>      | ``                                     | malformed XML
      """)
  void nothingIllegalFallsBackToADefault(String sound, String illegal, String message)
      throws IOException {
    change("project.xmi", model -> model.replace(sound, illegal));
    assertRefused(message);
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.xml"), "<elements id=\"outside\"/>");
    change(
        "project.xmi",
        model ->
            model
                .replace("?>", "?><!DOCTYPE p [<!ENTITY more SYSTEM \"" + outside.toUri() + "\">]>")
                .replace("</boreholes>", "</boreholes>&more;"));
    assertRefused("malformed XML at line 1");
  }

  @Test
  void aChangedSourceFileIsNoEvidence() throws IOException, FileException {
    change(
        "sources/" + ProjectFile.read(file).getSources().getFirst().getSha256(), text -> "forged");
    assertRefused("the checksum of “first.csv” is wrong");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../escaped.txt", "forms/journal.rptdesign"})
  void aForeignPartIsNeitherUnpackedNorUsed(String name) throws IOException {
    file = Files.createDirectory(folder.resolve("inner")).resolve("a.gruntlab");
    try (ZipFile sound = new ZipFile(FormatOneTest.FILE.toFile());
        ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(sound.entries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        sound.getInputStream(entry).transferTo(zip);
      }
      zip.putNextEntry(new ZipEntry(name));
    }
    assertRefused("“" + name + "” has no place");
    assertFalse(Files.exists(file.resolveSibling(name)));
  }

  @Test
  void noFlippedBitChangesWhatIsRead() throws IOException, FileException {
    Project sound = ProjectFile.read(file);
    sound.getSources().forEach(source -> source.setContent(null));
    byte[] bytes = Files.readAllBytes(file);
    int refused = 0;
    for (int at = 0; at < bytes.length; at++) {
      byte[] flipped = bytes.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      // A name of its own, as the JDK remembers a zip's index by its name and time.
      Path damaged = Files.write(folder.resolve(at + ".gruntlab"), flipped);
      try {
        Project read = ProjectFile.read(damaged);
        read.getSources().forEach(source -> source.setContent(null));
        assertTrue(EcoreUtil.equals(sound, read), "Byte " + at);
      } catch (FileException e) {
        refused++;
      }
    }
    assertTrue(refused > bytes.length / 2);
  }

  @ParameterizedTest
  @CsvSource({"2, newer Gruntlab", "x, damaged"})
  void anUnreadableFileOffersItsBackupAndIsNeverRewritten(String format, String message)
      throws IOException, FileException {
    Methods methods = Fixture.BENCH.installation().methods();
    OpenProject.read(file, methods).saveAs(file);
    change("format", one -> format);
    byte[] unreadable = Files.readAllBytes(file);
    assertRefused(message);
    assertRefused("a.gruntlab.bak");
    assertThrows(FileException.class, () -> OpenProject.claim(file, methods));

    OpenProject backup = OpenProject.restoreBackup(file, methods);
    assertTrue(backup.isDirty() && backup.file().isEmpty());
    assertThrows(FileException.class, () -> backup.saveAs(file));
    assertArrayEquals(unreadable, Files.readAllBytes(file));
    assertArrayEquals(
        Files.readAllBytes(FormatOneTest.FILE), Files.readAllBytes(ProjectFile.backup(file)));
  }

  @Test
  void whatWouldNotOpenIsNotSaved() throws IOException, FileException {
    Project project = ProjectFile.read(file);
    project.getElements().clear();
    assertThrows(FileException.class, () -> ProjectFile.write(project, file));
    assertArrayEquals(Files.readAllBytes(FormatOneTest.FILE), Files.readAllBytes(file));
  }
}
