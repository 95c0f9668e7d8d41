package org.gruntlab.report;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.gruntlab.core.FileException;
import org.gruntlab.core.UserFolder;
import org.gruntlab.core.store.AtomicFile;

/**
 * The user's folder and the installation's: the only places that a style or a template comes from.
 */
final class Settings {
  private Settings() {}

  static Optional<Path> find(String name) {
    Path installation = new File(Platform.getInstallLocation().getURL().getFile()).toPath();
    return Stream.of(UserFolder.path(), installation)
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .findFirst();
  }

  static URL url(Path file) {
    try {
      return file.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Path file, AtomicFile.Content content) throws FileException {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw FileException.of(file, e);
    }
    AtomicFile.write(file, content);
  }
}
