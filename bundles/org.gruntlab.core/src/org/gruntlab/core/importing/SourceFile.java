package org.gruntlab.core.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.core.store.Sha256;

/**
 * A file that was read into memory.
 *
 * @param path as the user gave it
 * @param encoding the one that the user named, in place of the detected one
 */
public record SourceFile(Path path, byte[] content, Optional<Charset> encoding) {
  public SourceFile(Path path, byte[] content) {
    this(path, content, Optional.empty());
  }

  public static SourceFile read(Path path) throws FileException {
    return read(path, Optional.empty());
  }

  public static SourceFile read(Path path, Optional<Charset> encoding) throws FileException {
    try (InputStream stream = Files.newInputStream(path)) {
      // A pipe or a device has no size to ask for.
      byte[] content = stream.readNBytes(Limit.INPUT_MEGABYTES.mostBytes() + 1);
      Limit.INPUT_MEGABYTES.check(Limit.megabytes(content.length), path, 0);
      return new SourceFile(path, content, encoding);
    } catch (IOException e) {
      throw FileException.of(path, e);
    }
  }

  /** The file's name without its ending. */
  public String stem() {
    return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public String sha256() {
    return Sha256.of(content);
  }
}
