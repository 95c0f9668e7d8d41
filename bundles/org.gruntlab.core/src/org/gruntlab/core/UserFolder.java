package org.gruntlab.core;

import java.nio.file.Path;
import java.util.Optional;

/** Where one user's settings are kept: the house style, templates, plugins and unsaved edits. */
public final class UserFolder {
  /** The system property that names another folder. */
  public static final String PROPERTY = "gruntlab.user";

  private UserFolder() {}

  /** The folder, which may not exist yet. */
  public static Path path() {
    return Optional.ofNullable(System.getProperty(PROPERTY))
        .map(Path::of)
        .orElseGet(
            () ->
                variable("XDG_CONFIG_HOME")
                    .or(() -> variable("APPDATA"))
                    .orElseGet(() -> home().resolve(".config"))
                    .resolve("gruntlab"));
  }

  /** As the start script finds it. Java's own property ignores HOME. */
  private static Path home() {
    return variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
