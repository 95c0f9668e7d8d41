package org.gruntlab.core.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Finds the files that a user means, and the importer for each. */
public record Importers(Installation installation) {
  static final Captions CAPTIONS = Captions.of(Importers.class);

  /** The file itself, or the readable files of a folder and its subfolders, by name. */
  public List<Path> expand(Path input) throws FileException {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    try (Stream<Path> all = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(Files::isRegularFile)
              .filter(file -> !isHidden(input.relativize(file)))
              .filter(file -> byExtension(file).isPresent())
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new FileException(
            input, 0, CAPTIONS.text("empty-folder", Text.of(String.join(", ", extensions()))));
      }
      return files;
    } catch (IOException e) {
      throw FileException.of(input, e);
    } catch (UncheckedIOException e) {
      throw FileException.of(input, e.getCause());
    }
  }

  public List<String> extensions() {
    return installation.importers().stream()
        .flatMap(importer -> importer.extensions().stream())
        .toList();
  }

  /**
   * Reads a file by its content; failing that, its name picks the importer that says what is wrong.
   */
  public Import read(Path path) throws FileException {
    SourceFile file = SourceFile.read(path);
    if (file.content().length == 0) {
      throw new FileException(path, 0, CAPTIONS.text("empty-file"));
    }
    Importer importer =
        installation.importers().stream()
            .filter(candidate -> candidate.recognises(file))
            .findFirst()
            .or(() -> byExtension(path))
            .orElseThrow(
                () ->
                    new FileException(
                        path,
                        0,
                        CAPTIONS.text("unknown-format", Text.of(String.join(", ", extensions())))));
    return importer.read(file, installation.methods());
  }

  /** Reads every file of the inputs, or refuses the first that cannot be read. */
  public List<Import> readAll(List<Path> inputs) throws FileException {
    List<Import> imports = new ArrayList<>();
    for (Path input : inputs) {
      for (Path file : expand(input)) {
        imports.add(read(file));
      }
    }
    return imports;
  }

  private Optional<Importer> byExtension(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return installation.importers().stream()
        .filter(importer -> importer.extensions().stream().anyMatch(name::endsWith))
        .findFirst();
  }

  /** Dot files, and the lock files of office suites. */
  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .anyMatch(name -> name.startsWith(".") || name.startsWith("~$"));
  }
}
