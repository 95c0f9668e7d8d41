package org.gruntlab.core.tests;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.edit.OpenProject;
import org.gruntlab.core.importing.Batch;
import org.gruntlab.core.plugins.Methods;
import org.gruntlab.core.project.Models;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.core.store.Recovery;
import org.gruntlab.model.Project;

/** What a {@link Child} does. The first argument says what, and the second to which file. */
final class ChildMain {
  private ChildMain() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[1]);
    try {
      switch (arguments[0]) {
        case "save-once" -> save(open(file), 1, false);
        case "save" -> save(open(file), Integer.MAX_VALUE, false);
        case "save-in-place" -> save(open(file), Integer.MAX_VALUE, true);
        case "edit" -> editAndWait(file);
        default -> readEach(file);
      }
    } catch (FileException e) {
      System.out.println(e.getMessage());
    }
  }

  private static OpenProject open(Path file) throws FileException {
    return OpenProject.claim(file, new Methods(List.of()));
  }

  /** The site's name counts the saves, and is printed after each. */
  private static void save(OpenProject open, int times, boolean inPlace)
      throws FileException, IOException {
    Path file = open.file().orElseThrow();
    for (int count = 1; count <= times; count++) {
      open.project().setSite(Integer.toString(count));
      if (inPlace) {
        writeInPlace(open.project(), file);
      } else {
        open.saveAs(file);
      }
      System.out.println(count);
    }
    open.release();
  }

  /** The wrong way, which the kills must show up. */
  private static void writeInPlace(Project project, Path file) throws FileException, IOException {
    Path whole = file.resolveSibling("whole");
    try (OutputStream stream = Files.newOutputStream(file)) {
      ProjectFile.write(project, whole);
      Files.copy(whole, stream);
    }
  }

  /** Leaves edits of the file, and of a project that was never saved. */
  private static void editAndWait(Path file) throws FileException, IOException {
    OpenProject open = open(file);
    open.project().setSite("edited");
    new Recovery()
        .keep(open.detachedCopy().project(), Recovery.Origin.of("a.gruntlab", open.home()));
    Project unsaved = Models.project();
    unsaved.setSite("never saved");
    new Recovery().keep(unsaved, Recovery.Origin.of("без имени.gruntlab", Optional.empty()));
    System.out.println("ready");
    System.in.read();
  }

  private static void readEach(Path folder) {
    for (File file : folder.toFile().listFiles()) {
      Batch batch = Batch.read(Fixture.BENCH.installation(), List.of(file.toPath()));
      System.out.println(
          batch.failures().isEmpty()
              ? file + ": read"
              : batch.failures().getFirst().text().english());
    }
  }
}
