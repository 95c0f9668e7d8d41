package org.gruntlab.core.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.gruntlab.core.FileException;

/** Replaces a file in one step: a crash or a full disk leaves the old content or the new. */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  private AtomicFile() {}

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  public static void write(Path file, Content content) throws FileException {
    write(file, Optional.empty(), content);
  }

  /** The same, with the replaced content left in a backup of the same folder. */
  static void write(Path file, Optional<Path> backup, Content content) throws FileException {
    Path target = real(file);
    try {
      boolean exists = Files.exists(target);
      if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw new AccessDeniedException(file.toString());
      }
      Drafts.sweepOld(target.getParent());
      Path draft = Drafts.of(target);
      try {
        Files.createFile(draft);
        keepPermissions(target, draft);
        writeSynced(draft, content);
        if (exists && backup.isPresent()) {
          duplicate(target, backup.get());
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      syncFolder(target.getParent());
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
  }

  /** Through a link, it is the file behind it that is meant. It need not exist. */
  static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException absent) {
      Path folder = absolute.getParent();
      return folder == null ? absolute : real(folder).resolve(absolute.getFileName());
    }
  }

  /** The file keeps its own name throughout, so there is no moment without it. */
  private static void duplicate(Path file, Path copy) throws IOException {
    Path draft = Drafts.of(file);
    try {
      try {
        Files.createLink(draft, file);
      } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
        Files.createFile(draft);
        keepPermissions(file, draft);
        writeSynced(draft, stream -> Files.copy(file, stream));
      }
      Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeSynced(Path draft, Content content) throws IOException {
    try (OutputStream stream =
        new BufferedOutputStream(Files.newOutputStream(draft), BUFFER_BYTES)) {
      content.writeTo(stream);
    }
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Makes the new name outlast a power cut. */
  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some shares cannot sync a folder; the file is in place all the same.
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }
}
