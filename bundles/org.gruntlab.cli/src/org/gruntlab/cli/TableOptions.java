package org.gruntlab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.store.ProjectFile;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.io.table.TableMapping;
import org.gruntlab.io.table.TableMapping.Key;
import org.gruntlab.method.text.Text;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how the inputs are read, and what a bare table holds. */
final class TableOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--as", paramLabel = "METHOD")
  private Optional<String> method = Optional.empty();

  @Option(names = "--map", paramLabel = "'KEY [UNIT]=HEADING'")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--set", paramLabel = "'KEY [UNIT]=VALUE'")
  private List<String> fields = new ArrayList<>();

  @Option(names = "--where", paramLabel = "'HEADING=VALUE'")
  private List<String> conditions = new ArrayList<>();

  @Option(names = "--join")
  private boolean join;

  @Option(names = "--table", paramLabel = "KEY")
  private Optional<String> table = Optional.empty();

  @Option(names = "--encoding", paramLabel = "NAME")
  private Optional<String> encoding = Optional.empty();

  @Option(names = "--separator", paramLabel = "NAME")
  private Optional<String> separator = Optional.empty();

  @Option(names = "--header", paramLabel = "LINE")
  private Optional<String> header = Optional.empty();

  @Option(names = "--worksheet", paramLabel = "NAME")
  private Optional<String> worksheet = Optional.empty();

  @Option(names = "--mapping", paramLabel = "FILE")
  private Optional<Path> saved = Optional.empty();

  @Option(names = "--save-mapping", paramLabel = "FILE")
  private Optional<Path> saveTo = Optional.empty();

  /** The way to read the inputs. Saves the mapping, if that is asked for. */
  Reading reading(Installation installation, List<Path> inputs) throws FileException {
    TableMapping mapping = mapping();
    Optional<Text> fault =
        mapping.entries().stream()
            .flatMap(entry -> entry.fault().stream())
            .findFirst()
            .or(
                () ->
                    mapping
                        .lacksMethod()
                        .map(key -> Gruntlab.CAPTIONS.text("needs-as", Text.of(key.id()))))
            .or(
                () ->
                    inputs.stream()
                        .filter(input -> !mapping.isPlain() && ProjectFile.isProject(input))
                        .findFirst()
                        .map(
                            input ->
                                Gruntlab.CAPTIONS.text(
                                    "project-mapped", Text.of(input.toString()))))
            .or(
                () ->
                    saveTo
                        .filter(TableOptions::holdsSomethingElse)
                        .map(
                            file ->
                                Gruntlab.CAPTIONS.text("not-a-mapping", Text.of(file.toString()))));
    if (fault.isPresent()) {
      throw new ParameterException(spec.commandLine(), fault.get().local());
    }
    if (saveTo.isPresent()) {
      mapping.write(saveTo.get());
    }
    return mapping.reading(installation);
  }

  private static boolean holdsSomethingElse(Path file) {
    try {
      if (Files.exists(file)) {
        TableMapping.read(file);
      }
      return false;
    } catch (FileException e) {
      return true;
    }
  }

  private TableMapping mapping() throws FileException {
    List<TableMapping.Entry> entries = new ArrayList<>();
    if (saved.isPresent()) {
      entries.addAll(TableMapping.read(saved.get()).entries());
    }
    BiConsumer<Key, Stream<String>> add =
        (key, values) -> values.forEach(value -> entries.add(new TableMapping.Entry(key, value)));
    add.accept(Key.AS, method.stream());
    add.accept(Key.TABLE, table.stream());
    add.accept(Key.MAP, columns.stream());
    add.accept(Key.SET, fields.stream());
    add.accept(Key.WHERE, conditions.stream());
    add.accept(Key.JOIN, join ? Stream.of("yes") : Stream.empty());
    add.accept(Key.ENCODING, encoding.stream());
    add.accept(
        Key.SEPARATOR,
        separator.stream().map(words -> Separator.named(words).map(Separator::id).orElse(words)));
    add.accept(Key.HEADER, header.stream());
    add.accept(Key.WORKSHEET, worksheet.stream());
    return new TableMapping(entries);
  }
}
