package org.gruntlab.io.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.FileException;
import org.gruntlab.core.importing.Importers;
import org.gruntlab.core.importing.Reading;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.plugins.Installation;
import org.gruntlab.core.project.Typing;
import org.gruntlab.core.store.AtomicFile;
import org.gruntlab.io.sheet.Separator;
import org.gruntlab.io.sheet.Setting;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;

/**
 * What a bare table holds, and how to read it: the command line's options, the wizard's choices and
 * a saved mapping alike. Of two entries for one thing, the later counts.
 */
public record TableMapping(List<TableMapping.Entry> entries) {
  public static final String EXTENSION = ".mapping";

  /** The name endings by which tables are found in a folder. */
  public static final List<String> TABLE_EXTENSIONS =
      List.of(".csv", ".tsv", ".txt", ".dat", ".log", ".xlsx", ".xls");

  public static final TableMapping NONE = new TableMapping(List.of());

  static final Captions CAPTIONS = Captions.of(TableMapping.class);

  /** The options, named as on the command line. */
  public enum Key implements Choice {
    AS,
    TABLE,
    MAP,
    SET,
    WHERE,
    JOIN,
    ENCODING,
    SEPARATOR,
    HEADER,
    WORKSHEET
  }

  /** One option with its value. */
  public record Entry(Key key, String value) {
    /** Why the value will not do. */
    public Optional<Text> fault() {
      boolean sound =
          switch (key) {
            case MAP, SET, WHERE -> Setting.parse(value).isPresent();
            case JOIN -> value.equals("yes") || value.equals("no");
            case ENCODING -> value.matches("\\p{Alnum}[\\w.:-]*") && Charset.isSupported(value);
            case SEPARATOR -> Separator.named(value).isPresent();
            case HEADER -> value.matches("\\d{1,7}");
            case AS, TABLE, WORKSHEET -> !value.isBlank();
          };
      return sound
          ? Optional.empty()
          : Optional.of(
              CAPTIONS.text(
                  "bad-option",
                  Text.of(key.id()),
                  Text.of(value),
                  CAPTIONS.text("example." + key.id())));
    }
  }

  public TableMapping {
    entries = List.copyOf(entries);
  }

  /** Reads a saved mapping: an option and its value to a line. */
  public static TableMapping read(Path file) throws FileException {
    List<String> lines =
        DecodedText.read(SourceFile.read(file), new ArrayList<>())
            .lines()
            .map(Typing::trim)
            .toList();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
        continue;
      }
      String[] words = lines.get(i).split("\\h+", 2);
      Optional<Entry> entry =
          Stream.of(Key.values())
              .filter(key -> words.length == 2 && key.id().equalsIgnoreCase(words[0]))
              .findFirst()
              .map(key -> new Entry(key, words[1]));
      Optional<Text> fault =
          entry.isEmpty() ? Optional.of(CAPTIONS.text("not-a-mapping")) : entry.get().fault();
      if (fault.isPresent()) {
        throw new FileException(file, i + 1, fault.get());
      }
      entries.add(entry.get());
    }
    return new TableMapping(entries);
  }

  public void write(Path file) throws FileException {
    String text =
        entries.stream()
            .map(entry -> entry.key().id() + " " + entry.value().replaceAll("\\v+", " ") + "\n")
            .collect(Collectors.joining());
    AtomicFile.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public TableMapping with(Key key, String value) {
    return new TableMapping(
        Stream.concat(entries.stream(), Stream.of(new Entry(key, value))).toList());
  }

  /** The same with these values in place of all that an option had. */
  public TableMapping withOnly(Key key, List<String> values) {
    return new TableMapping(
        Stream.concat(
                entries.stream().filter(entry -> entry.key() != key),
                values.stream().map(value -> new Entry(key, value)))
            .sorted(Comparator.comparing(Entry::key))
            .toList());
  }

  public Optional<String> value(Key key) {
    return values(key).reduce((earlier, later) -> later);
  }

  /** The values of {@code map}, {@code set} or {@code where}. */
  public List<Setting> settings(Key key) {
    return values(key).map(Setting::parse).flatMap(Optional::stream).toList();
  }

  public boolean joins() {
    return value(Key.JOIN).filter("yes"::equals).isPresent();
  }

  public Optional<Charset> encoding() {
    return value(Key.ENCODING).map(Charset::forName);
  }

  /** An option that means nothing until {@code as} names the method. */
  public Optional<Key> lacksMethod() {
    return entries.stream()
        .map(Entry::key)
        .filter(key -> value(Key.AS).isEmpty() && key != Key.SET && key != Key.ENCODING)
        .findFirst();
  }

  /** Whether it says nothing of what the files hold. */
  public boolean isPlain() {
    return entries.stream().allMatch(entry -> entry.key() == Key.ENCODING);
  }

  /** The way to read files by it. */
  public Reading reading(Installation installation) {
    return isPlain()
        ? new Importers(installation, encoding())
        : new MappedReading(installation.methods(), this);
  }

  private Stream<String> values(Key key) {
    return entries.stream().filter(entry -> entry.key() == key).map(Entry::value);
  }
}
