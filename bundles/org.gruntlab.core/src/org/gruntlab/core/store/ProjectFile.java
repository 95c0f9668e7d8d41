package org.gruntlab.core.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.model.Project;

/**
 * Reads and writes {@code .gruntlab} files. To edit one among other users, see {@link ProjectHome}.
 */
public final class ProjectFile {
  public static final String EXTENSION = ".gruntlab";
  public static final int FORMAT = 1;

  static final Captions CAPTIONS = Captions.of(ProjectFile.class);

  private ProjectFile() {}

  /** Whether a file is named as a project. */
  public static boolean isProject(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  /** Where a save leaves the version before it. */
  public static Path backup(Path file) {
    return Path.of(AtomicFile.real(file) + ".bak");
  }

  /** Replaces whatever the file holds, with no lock and no backup. */
  public static void write(Project project, Path file) throws FileException {
    write(project, file, Optional.empty());
  }

  static void write(Project project, Path file, Optional<Path> backup) throws FileException {
    AtomicFile.write(file, backup, stream -> ProjectArchive.write(project, stream));
  }

  /** Reads a project whole, or not at all. A refusal of its content names the backup, if any. */
  public static Project read(Path file) throws FileException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new Damage("zip");
      }
      Limit.PROJECT_MEGABYTES.check(Limit.megabytes(Files.size(file)), file, 0);
      return unpack(file);
    } catch (FileSystemException e) {
      throw FileException.of(file, e);
    } catch (Damage e) {
      throw refusal(file, CAPTIONS.text("damaged", e.text()));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw refusal(file, CAPTIONS.text("damaged", new Damage("zip").text()));
    } catch (IOException e) {
      throw refusal(file, CAPTIONS.text("damaged", Text.of(String.valueOf(e.getMessage()))));
    } catch (OutOfMemoryError e) {
      throw FileException.outOfMemory(file);
    }
  }

  private static Project unpack(Path file) throws IOException, FileException {
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ProjectArchive archive = new ProjectArchive(zip);
      int format = archive.format();
      if (format != FORMAT) {
        throw refusal(file, CAPTIONS.text("other-format", Text.of(format), Text.of(FORMAT)));
      }
      Limit.PROJECT_MEGABYTES.check(Limit.megabytes(archive.unpackedBytes()), file, 0);
      return archive.project();
    }
  }

  private static FileException refusal(Path file, Text cause) {
    Path backup = backup(file);
    return new FileException(
        file,
        0,
        Files.isRegularFile(backup)
            ? CAPTIONS.text("has-backup", cause, Text.of(backup.getFileName().toString()))
            : cause);
  }
}
