package org.gruntlab.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.Sha256;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a program that saves a project over and over. */
class KillTest {
  private static final int KILLS = 200;
  private static final int AT_ONCE = 2;

  /** Time for a few saves, so that a kill may fall anywhere in one. */
  private static final int LATEST_KILL_MICROSECONDS = 30_000;

  private static final byte[] EVIDENCE = new byte[100_000];

  @TempDir private static Path folder;
  private static Path original;
  private static List<String> quickStart;

  /** What a kill left. */
  private enum Left {
    WHOLE,
    WHOLE_AND_A_DRAFT,
    BROKEN
  }

  /** Signed jars and a cold JVM would take most of the time, so the classes are archived once. */
  @BeforeAll
  static void prepare() throws IOException, FileException, URISyntaxException {
    new Random(1).nextBytes(EVIDENCE);
    Project project = ProjectFile.read(FormatOneTest.FILE);
    project.setSite("0");
    project.getSources().getFirst().setContent(EVIDENCE);
    project.getSources().getFirst().setSha256(Sha256.of(EVIDENCE));
    original = folder.resolve("original.gruntlab");
    ProjectFile.write(project, original);

    Path jar = folder.resolve("child.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.setLevel(0);
      for (Class<?> one :
          List.of(
              ChildMain.class,
              ProjectFile.class,
              Project.class,
              Text.class,
              Notifier.class,
              EObject.class,
              XMLResource.class,
              ChangeDescription.class)) {
        pack(Path.of(one.getProtectionDomain().getCodeSource().getLocation().toURI()), zip);
      }
    }
    String archive = folder.resolve("child.jsa").toString();
    try (Child first =
        new Child(
            Child.command(
                List.of("-XX:ArchiveClassesAtExit=" + archive, "-cp", jar.toString()),
                "save-once",
                copy("first").toString()))) {
      first.await("1");
      first.rest();
    }
    quickStart = List.of("-XX:SharedArchiveFile=" + archive, "-cp", jar.toString());
  }

  @Test
  void aKillLeavesTheOldProjectOrTheNew() throws InterruptedException, ExecutionException {
    List<Left> left = kills("save", KILLS);
    assertEquals(-1, left.indexOf(Left.BROKEN), "The seed of a kill that broke the project");
    assertTrue(left.contains(Left.WHOLE_AND_A_DRAFT), "No kill fell within a write");
  }

  @Test
  void theSameKillsBreakASaveThatIsNotAtomic() throws InterruptedException, ExecutionException {
    assertTrue(kills("save-in-place", 8).contains(Left.BROKEN));
  }

  /** The system refuses to let the child's files grow past half the project's size. */
  @Test
  void aFullDiskLeavesTheOldProjectAndItsBackup() throws IOException {
    Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Path file = copy("full");
    Files.writeString(ProjectFile.backup(file), "older");
    List<String> command =
        new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -f 60; LC_MESSAGES=C exec \"$@\"", "sh"));
    command.addAll(Child.command(quickStart, "save-once", file.toString()));
    try (Child child = new Child(command)) {
      String said = child.rest().getLast();
      assertTrue(said.startsWith(file + ": error: "), said);
    }
    assertEquals(-1, Files.mismatch(original, file));
    assertEquals("older", Files.readString(ProjectFile.backup(file)));
    assertFalse(hasDraft(file));
  }

  private static List<Left> kills(String way, int count)
      throws InterruptedException, ExecutionException {
    List<Left> left = new ArrayList<>();
    try (ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE)) {
      for (Future<Left> one :
          pool.invokeAll(
              IntStream.range(0, count)
                  .<Callable<Left>>mapToObj(seed -> () -> kill(way, seed))
                  .toList())) {
        left.add(one.get());
      }
    }
    return left;
  }

  private static Left kill(String way, int seed) throws IOException, InterruptedException {
    Path file = copy(way + seed);
    int confirmed;
    try (Child child = new Child(Child.command(quickStart, way, file.toString()))) {
      child.await("1");
      Thread.sleep(
          Duration.ofNanos(1000L * new SplittableRandom(seed).nextInt(LATEST_KILL_MICROSECONDS)));
      child.kill();
      List<String> later = child.rest();
      later.forEach(line -> assertTrue(line.matches("\\d+"), line));
      confirmed = 1 + later.size();
    }
    boolean draft = hasDraft(file);
    try {
      OpenProject next = OpenProject.claim(file, new Methods(List.of()));
      next.release();
      int saved = number(next.project());
      assertTrue(
          saved == confirmed || saved == confirmed + 1,
          "Save " + saved + " is there after " + confirmed);
      if (way.equals("save")) {
        int backup = number(ProjectFile.read(ProjectFile.backup(file)));
        assertTrue(backup == saved - 1 || backup == saved, "Backup " + backup + " of " + saved);
        assertEquals(
            Set.of("a.gruntlab", "a.gruntlab.bak"), Set.of(file.getParent().toFile().list()));
      }
      return draft ? Left.WHOLE_AND_A_DRAFT : Left.WHOLE;
    } catch (FileException e) {
      return Left.BROKEN;
    }
  }

  private static int number(Project project) {
    assertArrayEquals(EVIDENCE, project.getSources().getFirst().getContent());
    return Integer.parseInt(project.getSite());
  }

  private static boolean hasDraft(Path file) {
    return Stream.of(file.getParent().toFile().list()).anyMatch(name -> name.endsWith(".tmp"));
  }

  private static Path copy(String name) throws IOException {
    return Files.copy(original, Files.createDirectory(folder.resolve(name)).resolve("a.gruntlab"));
  }

  private static void pack(Path classes, ZipOutputStream zip) throws IOException {
    try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
      Path top = jar == null ? classes : jar.getPath("/");
      try (Stream<Path> files = Files.walk(top.resolve("org"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          zip.putNextEntry(new ZipEntry(top.relativize(file).toString().replace('\\', '/')));
          Files.copy(file, zip);
        }
      }
    }
  }
}
