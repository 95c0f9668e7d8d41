package org.gruntlab.io.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gruntlab.core.FileException;
import org.gruntlab.core.Limit;
import org.gruntlab.core.Problem;
import org.gruntlab.core.importing.Pages;
import org.gruntlab.core.importing.SourceFile;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.text.DecodedText;
import org.gruntlab.io.text.Tally;

/**
 * The rows of a text file or a worksheet, less the blank ones.
 *
 * @param worksheet its name; empty for a text file
 */
public record Grid(String worksheet, List<GridRow> rows, NumberStyle numbers) {
  private static final Pattern METHOD_LINE =
      Pattern.compile("(?imu)^[\\h\\uFEFF,;|\"']*(?:method|метод):?[\"'\\h&&[^\\t]]*([,;\\t|])");
  private static final Pattern WORD = Pattern.compile("[^\\h\\n]+");
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("[+\\-−<]?\\.?\\d.*");

  /** A test sheet's separator is whatever follows the word {@code method}. */
  static Optional<Separator> separator(String text) {
    return METHOD_LINE
        .matcher(text)
        .results()
        .findFirst()
        .flatMap(match -> Separator.named(match.group(1)));
  }

  /** The worksheets of a workbook, or the one grid of a text file. */
  public static List<Grid> read(
      SourceFile file, Function<String, Separator> separator, List<Problem> notes)
      throws FileException {
    if (WorkbookKind.isWorkbook(file)) {
      return Worksheets.read(file);
    }
    String text = DecodedText.read(file, notes);
    Separator between = separator.apply(text);
    List<GridRow> rows =
        between == Separator.SPACES
            ? aligned(file.path(), text)
            : delimited(file.path(), text, between);
    return List.of(new Grid("", rows, NumberStyle.of(rows, between.mark())));
  }

  /** Where its lines are. */
  public Pages pages(Path file) {
    return new Pages().add(0, file, worksheet);
  }

  /**
   * The rows of each test sheet. Whatever stands above the first {@code method} line goes with it.
   */
  List<List<GridRow>> sheets() {
    List<List<GridRow>> sheets = new ArrayList<>(List.of(new ArrayList<>()));
    boolean named = false;
    for (GridRow row : withoutMargin(rows.stream().filter(one -> !one.isComment()).toList())) {
      if (row.namesMethod()) {
        if (named) {
          sheets.add(new ArrayList<>());
        }
        named = true;
      }
      sheets.getLast().add(row);
    }
    return named ? sheets : List.of();
  }

  private static List<GridRow> delimited(Path file, String text, Separator separator)
      throws FileException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator.mark())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    List<GridRow> rows = new ArrayList<>();
    Tally.checkCells(file, text, separator.mark());
    Tally tally = new Tally(file);
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        GridRow.add(rows, line, record.toList(), record.size(), tally);
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new FileException(file, line, SheetImporter.CAPTIONS.text("open-quote"));
    }
    return rows;
  }

  /** One space parts numbers; headings have spaces within them, so it takes two. */
  private static List<GridRow> aligned(Path file, String text) throws FileException {
    Limit.CELLS.check(WORD.matcher(text).results().count(), file, 0);
    Tally tally = new Tally(file);
    List<GridRow> rows = new ArrayList<>();
    List<String> lines = text.lines().map(Typing::trim).toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> words = List.of(lines.get(i).split("\\h+"));
      boolean numeric =
          2 * words.stream().filter(STARTS_AS_NUMBER.asMatchPredicate()).count() > words.size();
      List<String> cells = numeric ? words : List.of(lines.get(i).split("\\h{2,}|\\t"));
      GridRow.add(rows, i + 1, cells, cells.size(), tally);
    }
    return rows;
  }

  /**
   * A sheet typed from column B has an empty first cell in every row, but perhaps for its title.
   */
  private static List<GridRow> withoutMargin(List<GridRow> rows) {
    int margin =
        rows.stream()
            .filter(row -> row.cells().size() > 1)
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    return rows.stream()
        .map(
            row ->
                row.cells().size() <= margin
                    ? row
                    : new GridRow(
                        row.line(),
                        row.cells().subList(margin, row.cells().size()),
                        row.cellsWritten() - margin))
        .toList();
  }
}
