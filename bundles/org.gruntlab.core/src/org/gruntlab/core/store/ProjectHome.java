package org.gruntlab.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.model.Project;

/**
 * The file of a project that is being worked on. It knows which version the work began from, and so
 * does not save over another's.
 */
public final class ProjectHome {
  private static final String ABSENT = "";

  private final Path file;
  private String version;
  private Optional<ProjectLock> lock = Optional.empty();

  ProjectHome(Path file, String version) {
    this.file = file;
    this.version = version;
  }

  /** The file as it is now. Call this before reading it, so that no change slips in between. */
  public static ProjectHome at(Path file) throws FileException {
    return new ProjectHome(file, version(file));
  }

  public Path file() {
    return file;
  }

  /** Whether another name means the same file. */
  public boolean is(Path other) {
    return AtomicFile.real(file).equals(AtomicFile.real(other));
  }

  /**
   * Keeps other writers out until {@link #release}.
   *
   * @throws FileException naming whoever has the project
   */
  public void claim() throws FileException {
    if (lock.isEmpty()) {
      lock = ProjectLock.take(file);
    }
  }

  public boolean isClaimed() {
    return lock.isPresent();
  }

  public void release() {
    lock.ifPresent(ProjectLock::release);
    lock = Optional.empty();
  }

  /** Whether the file holds something else than was read or last saved. A deleted one does not. */
  public boolean isChanged() throws FileException {
    String now = version(file);
    return !now.equals(ABSENT) && !now.equals(version);
  }

  /**
   * Lets the next save replace what the file holds now.
   *
   * @throws FileException if that is damaged or newer: it may be mended, and must not displace the
   *     backup
   */
  public void allowReplacing() throws FileException {
    String now = version(file);
    if (Files.isRegularFile(file) && file.toFile().length() > 0) {
      try {
        ProjectFile.read(file);
      } catch (FileException unreadable) {
        throw new FileException(file, 0, ProjectFile.CAPTIONS.text("not-replaced"));
      }
    }
    version = now;
  }

  /** Saves, keeping the previous version, unless another has the project or has changed it. */
  public void save(Project project) throws FileException {
    boolean claimed = isClaimed();
    claim();
    try {
      if (isChanged()) {
        throw new FileException(file, 0, ProjectFile.CAPTIONS.text("changed"));
      }
      ProjectFile.write(
          project,
          file,
          Optional.of(ProjectFile.backup(file)).filter(backup -> file.toFile().length() > 0));
      version = version(file);
    } finally {
      if (!claimed) {
        release();
      }
    }
  }

  String version() {
    return version;
  }

  /** By content, since shares and sync tools keep poor times. */
  private static String version(Path file) throws FileException {
    try {
      if (!Files.isRegularFile(file)) {
        return ABSENT;
      }
      Limit.PROJECT_MEGABYTES.check(Limit.megabytes(Files.size(file)), file, 0);
      return Sha256.of(file);
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
  }
}
