package org.gruntlab.core.importing;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/** Finds the files that a user means, and the importer for each. */
public record Importers(Installation installation, Optional<Charset> encoding) implements Reading {
  static final Captions CAPTIONS = Captions.of(Importers.class);

  /** Importers that detect each file's encoding. */
  public Importers(Installation installation) {
    this(installation, Optional.empty());
  }

  /** Whether some importer knows the file by its content. */
  public boolean recognises(Path path) throws FileException {
    SourceFile file = SourceFile.read(path, encoding);
    return installation.importers().stream().anyMatch(importer -> importer.recognises(file));
  }

  @Override
  public List<String> extensions() {
    return installation.importers().stream()
        .flatMap(importer -> importer.extensions().stream())
        .distinct()
        .toList();
  }

  /**
   * Reads a file by its content; failing that, its name picks the importer that says what is wrong.
   */
  @Override
  public Import read(List<Path> group) throws FileException {
    Path path = group.getFirst();
    SourceFile file = SourceFile.read(path, encoding);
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

  private Optional<Importer> byExtension(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    return installation.importers().stream()
        .filter(importer -> importer.extensions().stream().anyMatch(name::endsWith))
        .findFirst();
  }
}
