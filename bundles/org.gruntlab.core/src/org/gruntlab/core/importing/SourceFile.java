package org.gruntlab.core.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.gruntlab.core.FileException;

/**
 * A file that was read into memory.
 *
 * @param path as the user gave it
 */
public record SourceFile(Path path, byte[] content) {
  public static SourceFile read(Path path) throws FileException {
    try {
      return new SourceFile(path, Files.readAllBytes(path));
    } catch (IOException e) {
      throw FileException.of(path, e);
    }
  }

  public String sha256() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
