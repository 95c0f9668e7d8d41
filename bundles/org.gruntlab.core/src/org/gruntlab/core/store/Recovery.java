package org.gruntlab.core.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.core.UserFolder;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.model.Project;

/**
 * A copy of one project's unsaved state, in the user's folder. Its writer holds its lock, so a copy
 * whose lock is free was left by a crash.
 */
public final class Recovery {
  private static final String NOTE = ".properties";

  private final Path copy;
  private final Path note;
  private Optional<ProjectLock> lock = Optional.empty();

  /**
   * Which project a copy is of.
   *
   * @param name as the workbench shows it
   * @param file empty if it was never saved
   * @param version of that file, when the edits began
   */
  public record Origin(String name, Optional<Path> file, String version) {
    public static Origin of(String name, Optional<ProjectHome> home) {
      return new Origin(
          name,
          home.map(own -> AtomicFile.real(own.file())),
          home.map(ProjectHome::version).orElse(""));
    }

    public Optional<ProjectHome> home() {
      return file.map(own -> new ProjectHome(own, version));
    }
  }

  /** A place for a new copy. Nothing is written until {@link #keep}. */
  public Recovery() {
    this(UUID.randomUUID().toString());
  }

  private Recovery(String id) {
    copy = folder().resolve(id + ProjectFile.EXTENSION);
    note = folder().resolve(id + NOTE);
  }

  /**
   * The copies that crashed programs left, the oldest first. Each is the caller's until it is
   * discarded or released.
   */
  public static List<Recovery> abandoned() {
    List<Recovery> found = new ArrayList<>();
    for (String name : Objects.requireNonNullElse(folder().toFile().list(), new String[0])) {
      if (name.endsWith(NOTE)) {
        Recovery recovery = new Recovery(name.substring(0, name.length() - NOTE.length()));
        try {
          recovery.lock = ProjectLock.take(recovery.copy);
        } catch (FileException stillInUse) {
          continue;
        }
        if (Files.exists(recovery.copy)) {
          found.add(recovery);
        } else {
          recovery.discard();
        }
      }
    }
    found.sort(Comparator.comparing(Recovery::time));
    return found;
  }

  /** A warning, if a crash left unsaved edits of this project. */
  public static Optional<Problem> pending(Path project) {
    List<Recovery> abandoned = abandoned();
    abandoned.forEach(Recovery::release);
    return abandoned.stream()
        .filter(recovery -> recovery.origin().home().filter(home -> home.is(project)).isPresent())
        .findAny()
        .map(
            recovery ->
                new Problem(
                    project, 0, Finding.warning("", ProjectFile.CAPTIONS.text("edits-pending"))));
  }

  /** Writes the copy anew. */
  public synchronized void keep(Project project, Origin origin) throws FileException {
    if (lock.isEmpty()) {
      try {
        Files.createDirectories(copy.getParent());
      } catch (IOException e) {
        throw FileException.of(copy.getParent(), e);
      }
      lock = ProjectLock.take(copy);
    }
    // The note comes first, so that a copy never lacks one.
    if (!Files.exists(note)) {
      writeNote(origin);
    }
    ProjectFile.write(project, copy);
    // A later version is noted last: with the earlier one, a save would only ask once too often.
    if (!origin().equals(origin)) {
      writeNote(origin);
    }
  }

  public Project read() throws FileException {
    return ProjectFile.read(copy);
  }

  /** If the note is unreadable, the copy counts as a project that was never saved. */
  public Origin origin() {
    Properties noted = new Properties();
    try (InputStream stream = Files.newInputStream(note)) {
      noted.load(stream);
      return new Origin(
          noted.getProperty("name", ""),
          Optional.ofNullable(noted.getProperty("file")).map(Path::of),
          noted.getProperty("version", ""));
    } catch (IOException | IllegalArgumentException e) {
      return new Origin(copy.getFileName().toString(), Optional.empty(), "");
    }
  }

  /** When the copy was last written. */
  public Instant time() {
    return Instant.ofEpochMilli(copy.toFile().lastModified());
  }

  /** Deletes the copy, once its edits are saved or given up. */
  public synchronized void discard() {
    if (copy.toFile().delete() || !Files.exists(copy)) {
      Drafts.sweep(note);
      note.toFile().delete();
    }
    release();
  }

  /** Leaves the copy to be offered at the next start. */
  public synchronized void release() {
    lock.ifPresent(ProjectLock::release);
    lock = Optional.empty();
  }

  private void writeNote(Origin origin) throws FileException {
    Properties noted = new Properties();
    noted.setProperty("name", origin.name());
    noted.setProperty("version", origin.version());
    origin.file().ifPresent(file -> noted.setProperty("file", file.toString()));
    AtomicFile.write(note, stream -> noted.store(stream, null));
  }

  private static Path folder() {
    return UserFolder.path().resolve("recovery");
  }
}
