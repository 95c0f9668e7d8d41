package org.gruntlab.core.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.UserFolder;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** The folders that hold plugins. A change in them takes effect at the next start. */
public final class Dropins {
  private static final String FOLDER = "dropins";

  private Dropins() {}

  /**
   * A jar in one of the folders.
   *
   * @param plugin absent if the jar cannot be one
   */
  public record Entry(Path file, Optional<PluginJar> plugin, List<Text> faults)
      implements Printable {
    /** The plugin's id, or else the file's name. */
    public String id() {
      return plugin.map(PluginJar::id).orElse(file.getFileName().toString());
    }

    @Override
    public Text text() {
      return Text.of(id() + plugin.map(jar -> " " + jar.version() + " — " + jar.name()).orElse(""));
    }
  }

  /** The user's own folder, which can be written even where the installation cannot. */
  public static Path userFolder() {
    return UserFolder.path().resolve(FOLDER);
  }

  /** Every jar, with what has gone wrong with it so far. The user's own come first. */
  public static List<Entry> list() {
    return folders().flatMap(Dropins::jars).map(Dropins::entry).toList();
  }

  /** Copies a plugin into the user's folder, in place of any other version of it there. */
  public static Text install(Path file) throws FileException {
    PluginJar jar = PluginJar.read(file);
    Path target = userFolder().resolve(jar.id() + ".jar");
    try {
      Files.createDirectories(userFolder());
      AtomicFile.write(target, stream -> Files.copy(file, stream));
      for (Entry old : jars(userFolder()).map(Dropins::entry).toList()) {
        if (old.id().equals(jar.id()) && !old.file().equals(target)) {
          Files.delete(old.file());
        }
      }
    } catch (IOException e) {
      throw FileException.of(target, e);
    }
    return Faults.CAPTIONS.text("installed", entry(target), Text.of(userFolder().toString()));
  }

  /** Deletes the jars of the plugin with this id, or the jar of this name. */
  public static Text remove(String id) throws FileException {
    List<Entry> named =
        list().stream()
            .filter(
                entry -> entry.id().equals(id) || entry.file().getFileName().toString().equals(id))
            .toList();
    if (named.isEmpty()) {
      throw new FileException(userFolder(), 0, Faults.CAPTIONS.text("no-such-plugin", Text.of(id)));
    }
    for (Entry entry : named) {
      try {
        Files.delete(entry.file());
      } catch (IOException e) {
        throw FileException.of(entry.file(), e);
      }
    }
    return Faults.CAPTIONS.text("removed", Text.of(id));
  }

  /** Says that there are no plugins, and where to put one. */
  public static Text none() {
    return Faults.CAPTIONS.text("no-plugins", Text.of(userFolder().toString()));
  }

  private static Stream<Path> folders() {
    Stream<Path> named =
        Stream.ofNullable(System.getenv("GRUNTLAB_DROPINS"))
            .filter(path -> !path.isEmpty())
            .map(Path::of);
    return Stream.of(Stream.of(userFolder()), named, Stream.of(Installation.home().resolve(FOLDER)))
        .flatMap(Function.identity())
        .map(folder -> folder.toAbsolutePath().normalize())
        .distinct();
  }

  private static Stream<Path> jars(Path folder) {
    File[] files =
        folder
            .toFile()
            .listFiles(
                (parent, name) ->
                    name.toLowerCase(Locale.ROOT).endsWith(".jar") && !name.startsWith("."));
    return files == null ? Stream.empty() : Stream.of(files).map(File::toPath).sorted();
  }

  private static Entry entry(Path file) {
    try {
      PluginJar jar = PluginJar.read(file);
      return new Entry(file, Optional.of(jar), Faults.of(jar.id()));
    } catch (FileException e) {
      return new Entry(file, Optional.empty(), List.of(e.problem().finding().message()));
    }
  }
}
