package org.gruntlab.core.importing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Problem;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.text.Text;

/** A way to turn the files that a user names into imports. */
public interface Reading {
  /** The name endings by which files are found in a folder. */
  List<String> extensions();

  /** Reads one of the {@link #groups}. */
  Import read(List<Path> group) throws FileException;

  /** {@link #read}, with a refusal if the memory runs out. */
  default Import readWithinMemory(List<Path> group) throws FileException {
    try {
      return read(group);
    } catch (OutOfMemoryError e) {
      throw FileException.outOfMemory(group.getFirst());
    }
  }

  /** The files that are read together: by default, each alone. */
  default List<List<Path>> groups(List<Path> files) {
    return files.stream().map(List::of).toList();
  }

  /** The file itself, or the readable files of a folder and its subfolders, by name. */
  default List<Path> expand(Path input) throws FileException {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    List<Path> files = filesOf(input).stream().filter(this::hasExtension).toList();
    if (files.isEmpty()) {
      throw new FileException(
          input,
          0,
          Importers.CAPTIONS.text("empty-folder", Text.of(String.join(", ", extensions()))));
    }
    return files;
  }

  /** Reads every file of the inputs, or refuses the first that cannot be read. */
  default List<Import> readAll(List<Path> inputs) throws FileException {
    List<Path> files = new ArrayList<>();
    List<Path> skipped = new ArrayList<>();
    for (Path input : inputs) {
      files.addAll(expand(input));
      if (Files.isDirectory(input)) {
        filesOf(input).stream().filter(file -> !hasExtension(file)).forEach(skipped::add);
      }
    }
    List<Import> imports = new ArrayList<>();
    for (List<Path> group : groups(files)) {
      imports.add(readWithinMemory(group));
    }
    Finding why =
        Finding.info(
            "", Importers.CAPTIONS.text("file-skipped", Text.of(String.join(", ", extensions()))));
    skipped.forEach(file -> imports.getLast().notes().add(new Problem(file, 0, why)));
    return imports;
  }

  private boolean hasExtension(Path file) {
    return extensions().stream()
        .anyMatch(file.getFileName().toString().toLowerCase(Locale.ROOT)::endsWith);
  }

  private static List<Path> filesOf(Path folder) throws FileException {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !isHidden(folder.relativize(file)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileException.of(folder, e);
    } catch (UncheckedIOException e) {
      throw FileException.of(folder, e.getCause());
    }
  }

  /** Dot files, and the lock files of office suites. */
  private static boolean isHidden(Path relative) {
    return StreamSupport.stream(relative.spliterator(), false)
        .map(Path::toString)
        .anyMatch(name -> name.startsWith(".") || name.startsWith("~$"));
  }
}
