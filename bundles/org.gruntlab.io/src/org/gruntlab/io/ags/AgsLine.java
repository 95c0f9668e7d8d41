package org.gruntlab.io.ags;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.text.Tally;

/**
 * One record of an AGS4 file.
 *
 * @param mended whether it ran over a line break, or had a quotation mark that was not doubled
 */
record AgsLine(int number, List<String> fields, boolean mended) {
  private static final Pattern RECORD_START =
      Pattern.compile(
          "(?i)\\h*+\"?\\h*+(GROUP|HEADING|UNIT|TYPE|DATA)\\h{0,99}(?:\"\\h{0,99})?([,;\\t])");

  String kind() {
    return fields.getFirst().toUpperCase(Locale.ROOT);
  }

  /**
   * The records of a text. Lines above the first are a title; later ones that start none continue
   * one.
   */
  static List<AgsLine> split(Path file, String text) throws FileException {
    List<AgsLine> records = new ArrayList<>();
    for (char separator : new char[] {',', ';', '\t'}) {
      Tally.checkCells(file, text, separator);
    }
    Tally tally = new Tally(file);
    List<String> lines = List.of(text.split("\n"));
    List<Optional<Character>> starts = lines.stream().map(AgsLine::separator).toList();
    int start = 0;
    while (start < lines.size()) {
      int end = start + 1;
      while (end < lines.size() && starts.get(end).isEmpty()) {
        end++;
      }
      if (starts.get(start).isPresent()) {
        records.add(join(file, start + 1, lines.subList(start, end), starts.get(start).get()));
        tally.row(start + 1, records.getLast().fields());
      }
      start = end;
    }
    return records;
  }

  /** The separator of a line that starts a record. */
  private static Optional<Character> separator(String line) {
    if (line.startsWith("\"DATA\",")) {
      return Optional.of(',');
    }
    Matcher start = RECORD_START.matcher(line);
    return start.lookingAt() ? Optional.of(start.group(2).charAt(0)) : Optional.empty();
  }

  private static AgsLine join(Path file, int number, List<String> lines, char separator)
      throws FileException {
    StringBuilder record = new StringBuilder(lines.getFirst());
    boolean open = lines.size() > 1 && isOpen(false, lines.getFirst(), separator);

    boolean broken = false;
    for (int i = 1; i < lines.size(); i++) {
      if (open) {
        String line = lines.get(i);
        record.append('\n').append(line);
        broken = true;
        open = line.isBlank() || isOpen(true, line, separator);
      } else if (!lines.get(i).matches("[\\h,;\"]*")) {
        throw new FileException(file, number + i, AgsImporter.CAPTIONS.text("stray-line"));
      }
    }
    String joined = broken ? record.toString() : lines.getFirst();
    Optional<List<String>> regular = plain(joined, separator).or(() -> parse(joined, separator));
    List<String> fields =
        new ArrayList<>(regular.orElseGet(() -> splitAtQuotedSeparators(joined, separator)));
    fields.replaceAll(Typing::trim);
    return new AgsLine(number, fields, broken || regular.isEmpty());
  }

  /** A quoted field is still open unless the line ends in a quotation mark that closes one. */
  private static boolean isOpen(boolean wasOpen, String last, char separator) {
    String line = last.stripTrailing();
    return line.chars().filter(character -> character == '"').count() % 2 == (wasOpen ? 0 : 1)
        && (!line.endsWith("\"") || line.endsWith(separator + "\""));
  }

  /**
   * Nearly every record has all fields quoted and no quotation mark within, and needs no parser.
   */
  private static Optional<List<String>> plain(String record, char separator) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    while (record.startsWith("\"", start)) {
      int end = record.indexOf('"', start + 1);
      if (end < 0 || end + 1 < record.length() && record.charAt(end + 1) != separator) {
        break;
      }
      fields.add(end == start + 1 ? "" : record.substring(start + 1, end));
      start = end + 2;
    }
    return start > record.length() ? Optional.of(fields) : Optional.empty();
  }

  private static Optional<List<String>> parse(String record, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(record, format)) {
      return Optional.of(parser.getRecords())
          .filter(records -> records.size() == 1)
          .map(records -> records.getFirst().toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** The caller counts the fields, so a wrong split cannot shift a column unseen. */
  private static List<String> splitAtQuotedSeparators(String record, char separator) {
    String inner = record.strip().replaceAll("^\"|\"$", "");
    return Stream.of(inner.split("\"" + separator + "\"", -1))
        .map(field -> field.replace("\"\"", "\""))
        .toList();
  }
}
