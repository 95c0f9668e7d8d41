package org.gruntlab.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;

/** The rows of a delimited text file, less blank rows, comments and an empty left margin. */
record Grid(List<GridRow> rows, NumberStyle numbers) {
  private static final Pattern METHOD_LINE =
      Pattern.compile("(?imu)^[\\h\\uFEFF,;|\"']*(?:method|метод):?[\"'\\h&&[^\\t]]*([,;\\t|])");
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|//)(\\D.*)?");

  /** The separator is whatever follows the word {@code method}. */
  static Optional<Character> separator(String text) {
    return METHOD_LINE.matcher(text).results().findFirst().map(match -> match.group(1).charAt(0));
  }

  static Grid read(Path file, String text) throws FileException {
    char separator =
        separator(text)
            .orElseThrow(
                () -> new FileException(file, 1, SheetImporter.CAPTIONS.text("no-method")));
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<GridRow> rows = new ArrayList<>();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        row(line, record).ifPresent(rows::add);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new FileException(file, line, SheetImporter.CAPTIONS.text("open-quote"));
    }
    List<GridRow> aligned = withoutMargin(rows);
    if (aligned.stream().noneMatch(GridRow::namesMethod)) {
      throw new FileException(file, 1, SheetImporter.CAPTIONS.text("no-method"));
    }
    return new Grid(aligned, NumberStyle.of(aligned, separator));
  }

  /** The rows of each sheet. Whatever stands above the first {@code method} line goes with it. */
  List<List<GridRow>> sheets() {
    List<List<GridRow>> sheets = new ArrayList<>(List.of(new ArrayList<>()));
    boolean named = false;
    for (GridRow row : rows) {
      if (row.namesMethod()) {
        if (named) {
          sheets.add(new ArrayList<>());
        }
        named = true;
      }
      sheets.getLast().add(row);
    }
    return sheets;
  }

  private static Optional<GridRow> row(int line, CSVRecord record) {
    List<String> cells =
        new ArrayList<>(record.stream().map(Typing::trim).map(SpreadsheetText::unguard).toList());
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    boolean blank =
        cells.isEmpty()
            || COMMENT.matcher(cells.getFirst()).matches()
                && cells.stream().noneMatch(cell -> Typing.number(cell).isPresent());
    return blank ? Optional.empty() : Optional.of(new GridRow(line, cells, record.size()));
  }

  /** A sheet typed from column B has an empty first cell in every row. */
  private static List<GridRow> withoutMargin(List<GridRow> rows) {
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    return rows.stream()
        .map(
            row ->
                new GridRow(
                    row.line(),
                    row.cells().subList(margin, row.cells().size()),
                    row.cellsWritten() - margin))
        .toList();
  }
}
