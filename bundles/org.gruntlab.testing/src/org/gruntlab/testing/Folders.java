package org.gruntlab.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Where tests find files. The build sets the system properties. */
public final class Folders {
  private Folders() {}

  /** The root of the source tree. */
  public static Path root() {
    return Path.of(Objects.requireNonNull(System.getProperty("gruntlab.root"), "gruntlab.root"));
  }

  public static Path demo(String name) {
    return root().resolve("examples/demo").resolve(name);
  }

  /** A real laboratory file. Without such a folder the test is skipped. */
  public static Path realData(String name) {
    String folder = System.getProperty("gruntlab.data", "");
    assumeTrue(!folder.isEmpty(), "gruntlab.data is not set");
    return Path.of(folder, name);
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
