package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.gruntlab.core.FileException;
import org.gruntlab.core.UserFolder;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.Recovery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two programs with one project, and what is left when one of them dies. */
class SharingTest {
  private static final Methods METHODS = Fixture.BENCH.installation().methods();

  @TempDir private Path folder;
  @TempDir private Path user;
  private Path file;
  private String usualUser;

  @BeforeEach
  void prepare() throws IOException {
    file = Files.copy(FormatOneTest.FILE, folder.resolve("a.gruntlab"));
    usualUser = UserFolder.path().toString();
    System.setProperty(UserFolder.PROPERTY, user.toString());
  }

  @AfterEach
  void putBack() {
    System.setProperty(UserFolder.PROPERTY, usualUser);
  }

  private void saveSite(OpenProject open, String site) throws FileException {
    open.project().setSite(site);
    open.saveAs(file);
  }

  @Test
  void aSecondWriterIsToldWhoHasTheProjectUntilThatOneDies() throws IOException, FileException {
    OpenProject reader;
    try (Child first = new Child(Child.command("edit", file.toString()))) {
      first.await("ready");
      String told =
          assertThrows(FileException.class, () -> OpenProject.claim(file, METHODS)).getMessage();
      assertTrue(
          told.contains(System.getProperty("user.name") + " has had")
              && told.contains("process " + first.pid()),
          told);
      Path link = Files.createSymbolicLink(folder.resolve("link.gruntlab"), file);
      assertThrows(FileException.class, () -> OpenProject.claim(link, METHODS));
      reader = OpenProject.read(file, METHODS);
      assertThrows(FileException.class, () -> reader.saveAs(file));
      assertThrows(FileException.class, () -> new Fixture().open().saveAs(file));
      assertEquals(List.of(), Recovery.abandoned());
    }
    saveSite(reader, "second");
    assertEquals("second", ProjectFile.read(file).getSite());
  }

  @Test
  void aRefusalWithinOneProgramDoesNotLoseTheLock() throws IOException, FileException {
    OpenProject first = OpenProject.claim(file, METHODS);
    assertThrows(FileException.class, () -> OpenProject.claim(file, METHODS));
    saveSite(first, "first");
    try (Child other = new Child(Child.command("save-once", file.toString()))) {
      assertTrue(other.rest().getLast().contains("process " + ProcessHandle.current().pid()));
    }
    first.release();
    assertEquals(Set.of("a.gruntlab", "a.gruntlab.bak"), Set.of(folder.toFile().list()));
  }

  @Test
  void aFileChangedOnDiskIsNotOverwrittenUnasked() throws FileException {
    OpenProject mine = OpenProject.read(file, METHODS);
    saveSite(OpenProject.read(file, METHODS), "theirs");
    assertTrue(
        assertThrows(FileException.class, () -> saveSite(mine, "mine"))
            .getMessage()
            .contains("has changed the file"));
    assertEquals("theirs", ProjectFile.read(file).getSite());
    mine.home().orElseThrow().allowReplacing();
    saveSite(mine, "mine");
    assertEquals("mine", ProjectFile.read(file).getSite());
    assertEquals("theirs", ProjectFile.read(ProjectFile.backup(file)).getSite());
  }

  @Test
  void unsavedEditsOutliveAKill() throws IOException, FileException {
    try (Child child = new Child(Child.command("edit", file.toString()))) {
      child.await("ready");
    }
    assertTrue(Recovery.pending(file).isPresent());
    Map<String, Recovery> left =
        Recovery.abandoned().stream()
            .collect(Collectors.toMap(one -> one.origin().name(), one -> one));
    assertEquals(Set.of("a.gruntlab", "без имени.gruntlab"), left.keySet());
    OpenProject unsaved = OpenProject.restore(left.get("без имени.gruntlab"), METHODS);
    assertEquals("never saved", unsaved.project().getSite());
    assertTrue(unsaved.isDirty() && unsaved.file().isEmpty());

    OpenProject edited = OpenProject.restore(left.get("a.gruntlab"), METHODS);
    OpenProject outdated = OpenProject.restore(left.get("a.gruntlab"), METHODS);
    edited.saveAs(file);
    assertFalse(edited.isDirty());
    assertEquals("edited", ProjectFile.read(file).getSite());
    assertThrows(FileException.class, () -> outdated.saveAs(file));
    left.values().forEach(Recovery::discard);
    assertArrayEquals(new String[0], user.resolve("recovery").toFile().list());
  }

  @Test
  void onlyOldDraftsOfOtherFilesAreSwept() throws IOException, FileException {
    Path old = Files.createFile(folder.resolve(".gruntlab-old.tmp"));
    Files.setLastModifiedTime(old, FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    Path inUse = Files.createFile(folder.resolve(".gruntlab-new.tmp"));
    OpenProject.read(file, METHODS).saveAs(file);
    assertFalse(Files.exists(old));
    assertTrue(Files.exists(inUse));
  }
}
