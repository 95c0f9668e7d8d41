package org.gruntlab.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** A file cannot be read, accepted or written. The problem says where and why, for the user. */
public final class FileException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final Captions CAPTIONS = Captions.of(FileException.class);

  private final transient Problem problem;

  public FileException(Problem problem) {
    super(problem.text().english());
    this.problem = problem;
  }

  public FileException(Path file, int line, Text cause) {
    this(Problem.error(file, line, cause));
  }

  /** Words a failure of the file system. */
  public static FileException of(Path file, IOException failure) {
    Text cause =
        switch (failure) {
          case NoSuchFileException missing -> CAPTIONS.text("no-such-file");
          case AccessDeniedException denied -> CAPTIONS.text("access-denied");
          case FileSystemException other when other.getReason() != null ->
              Text.of(other.getReason());
          default -> Text.of(String.valueOf(failure.getMessage()));
        };
    return new FileException(file, 0, cause);
  }

  /** For a file that is within every {@link Limit}, and still too much for this machine. */
  public static FileException outOfMemory(Path file) {
    long megabytes = Limit.megabytes(Runtime.getRuntime().maxMemory());
    return new FileException(
        file, 0, CAPTIONS.text("out-of-memory", Text.of(Long.toString(megabytes))));
  }

  public Problem problem() {
    return problem;
  }
}
