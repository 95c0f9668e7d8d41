package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.project.Projects;
import org.gruntlab.core.project.Stored;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.model.Project;
import org.gruntlab.model.data.Datum;
import org.gruntlab.testing.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTest {
  private final Fixture project = new Fixture();
  private Path file;

  @BeforeEach
  void saveOneTest(@TempDir Path folder) throws FileException {
    file = folder.resolve("a.gruntlab");
    project.take(Fixture.sheet("1", "110", "element,2\ndepth [m],1.5\nunheard_of,kept"));
    project.open().saveAs(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a;b%3B'c",
        "<&\"]]>",
        "two\nlines\r\n\tthree",
        "\\u0041 \u0001",
        "Щебень 😀",
        "1e999"
      })
  void anyTextSurvives(String text) throws FileException {
    project.open().project().setSite(text);
    Stored.put(
        project.tests().getFirst(),
        "readings",
        "note",
        "",
        List.of(Datum.NONE, Datum.of(text), Datum.of(0.1 + 0.2)));
    project.open().saveAs(file);
    Project read = ProjectFile.read(file);
    assertArrayEquals(
        project.open().project().getSources().getFirst().getContent(),
        read.getSources().getFirst().getContent());
    read.getSources()
        .getFirst()
        .setContent(project.open().project().getSources().getFirst().getContent());
    assertTrue(EcoreUtil.equals(project.open().project(), read));
  }

  @Test
  void aProjectOpensAndSavesWholeWithoutItsMethod() throws FileException {
    Fixture bare = new Fixture(OpenProject.read(file, Bench.of().installation().methods()));
    bare.check(0).assertText("phi", "26.6").assertFinding(Severity.WARNING, "not installed");
    bare.open().saveAs(file);
    assertTrue(
        EcoreUtil.equals(
            project.tests().getFirst().getTables(),
            Projects.tests(ProjectFile.read(file)).getFirst().getTables()));
    assertTrue(
        EcoreUtil.equals(
            project.tests().getFirst().getSnapshot(),
            Projects.tests(ProjectFile.read(file)).getFirst().getSnapshot()));
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNoOther() throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThrows(
        FileException.class,
        () ->
            AtomicFile.write(
                file,
                stream -> {
                  stream.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }));
    assertArrayEquals(before, Files.readAllBytes(file));
    assertArrayEquals(new String[] {"a.gruntlab"}, file.getParent().toFile().list());
  }

  @Test
  void aCutFileIsRefused() throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 700));
    assertTrue(
        assertThrows(FileException.class, () -> ProjectFile.read(file))
            .getMessage()
            .contains("damaged"));
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("format"), "99");
    }
    assertTrue(
        assertThrows(FileException.class, () -> ProjectFile.read(file))
            .getMessage()
            .contains("format 99"));
  }
}
