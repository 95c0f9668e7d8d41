package org.gruntlab.core.importing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.gruntlab.core.FileException;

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
    try {
      return new SourceFile(path, Files.readAllBytes(path), encoding);
    } catch (IOException e) {
      throw FileException.of(path, e);
    }
  }

  /** The file's name without its ending. */
  public String stem() {
    return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
