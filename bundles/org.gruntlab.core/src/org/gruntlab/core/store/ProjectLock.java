package org.gruntlab.core.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.method.text.Text;

/**
 * The right to write one project: a lock of the operating system on a hidden file beside it, which
 * names the holder. The system lifts it when the holder dies, so it is never stale.
 */
final class ProjectLock {
  private static final int LONGEST_NOTE = 500;
  private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

  /** On POSIX, a process loses its lock if it merely opens and closes that file once more. */
  private static final Map<Path, ProjectLock> HELD = new HashMap<>();

  private final Path file;
  private final FileChannel channel;
  private final String note;

  private ProjectLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
    note =
        String.join(
            "\n",
            System.getProperty("user.name", "?"),
            computer(),
            Long.toString(ProcessHandle.current().pid()),
            LocalDateTime.now().format(MINUTE),
            "");
  }

  /**
   * Takes the lock. Gives none in a folder that cannot hold one, such as a read-only one.
   *
   * @throws FileException if another has it
   */
  static synchronized Optional<ProjectLock> take(Path project) throws FileException {
    Path real = AtomicFile.real(project);
    Path file = real.resolveSibling("." + real.getFileName() + ".lock");
    if (HELD.containsKey(file)) {
      throw heldBy(project, HELD.get(file).note);
    }
    try {
      while (!HELD.containsKey(file)) {
        attempt(project, file);
      }
    } catch (IOException noLocksHere) {
      return Optional.empty();
    }
    Drafts.sweep(real);
    return Optional.of(HELD.get(file));
  }

  void release() {
    synchronized (ProjectLock.class) {
      if (HELD.remove(file, this)) {
        try (channel) {
          Files.deleteIfExists(file);
        } catch (IOException e) {
          // A lock file that nobody holds is taken over by the next writer.
        }
      }
    }
  }

  /** Comes to nothing if the last holder deletes the file just then. */
  private static void attempt(Path project, Path file) throws IOException, FileException {
    create(file);
    FileChannel channel = null;
    try {
      Object identity = identity(file);
      channel =
          FileChannel.open(
              file, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      // Past the note, since Windows lets nobody else read what is locked.
      if (channel.tryLock(LONGEST_NOTE, 1, false) == null) {
        ByteBuffer note = ByteBuffer.allocate(LONGEST_NOTE);
        channel.read(note);
        throw heldBy(project, StandardCharsets.UTF_8.decode(note.flip()).toString());
      }
      if (Objects.equals(identity, identity(file))) {
        ProjectLock lock = new ProjectLock(file, channel);
        channel.truncate(0).write(StandardCharsets.UTF_8.encode(lock.note));
        HELD.put(file, lock);
      }
    } catch (NoSuchFileException justReleased) {
      // The caller tries again.
    } finally {
      if (channel != null && !HELD.containsKey(file)) {
        channel.close();
      }
    }
  }

  private static void create(Path file) throws IOException {
    try {
      Files.createFile(file);
      // A colleague must be able to take it over after a crash.
      file.toFile().setReadable(true, false);
      file.toFile().setWritable(true, false);
    } catch (FileAlreadyExistsException e) {
      // Held or left behind: only trying to lock it will tell.
    }
  }

  private static Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .fileKey();
  }

  private static FileException heldBy(Path project, String note) {
    Text[] holder =
        Stream.concat(note.lines(), Stream.generate(() -> "?"))
            .limit(4)
            .map(Text::of)
            .toArray(Text[]::new);
    return new FileException(project, 0, ProjectFile.CAPTIONS.text("locked", holder));
  }

  /** Not by way of the network, which may take seconds to answer. */
  private static String computer() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException notLinux) {
      return Stream.of("COMPUTERNAME", "HOSTNAME")
          .map(System::getenv)
          .filter(Objects::nonNull)
          .findFirst()
          .orElse("?");
    }
  }
}
