package org.gruntlab.ui.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gruntlab.core.edit.Rejection;
import org.gruntlab.io.sheet.SpreadsheetText;
import org.gruntlab.method.text.Text;

/** A block of cells as spreadsheets put it on the clipboard. */
final class ClipboardText {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setDelimiter('\t')
          .setIgnoreEmptyLines(false)
          .setRecordSeparator(System.lineSeparator())
          .setLenientEof(true)
          .setTrailingData(true)
          .get();
  private static final Pattern WITH_POINT = Pattern.compile("-?[\\d,]*\\.\\d+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

  private ClipboardText() {}

  static String write(List<List<String>> rows) {
    return rows.stream()
        .map(
            row ->
                row.stream().map(ClipboardText::quote).collect(Collectors.joining("\t"))
                    + System.lineSeparator())
        .collect(Collectors.joining());
  }

  /** The cells of a block pasted at a corner; all of them, or a reason. */
  static List<GridModel.Typed> place(String text, GridModel model, int top, int left)
      throws Rejection {
    List<GridModel.Typed> cells = new ArrayList<>();
    int row = top;
    for (CSVRecord line : parse(text)) {
      for (int i = 0; i < line.size(); i++) {
        boolean fits = left + i < model.columnCount() && model.isEditable(left + i);
        if (fits) {
          cells.add(new GridModel.Typed(row, left + i, SpreadsheetText.unguard(line.get(i))));
        } else if (!line.get(i).isBlank()) {
          throw new Rejection(Grid.CAPTIONS.text("too-wide", Text.of(line.size()), Text.of(i)));
        }
      }
      row++;
    }
    List<String> numbers =
        cells.stream()
            .filter(cell -> model.isNumeric(cell.column()))
            .map(cell -> cell.text().strip())
            .toList();
    Optional<String> doubtful =
        numbers.stream().filter(MAYBE_THOUSANDS.asMatchPredicate()).findFirst();
    if (doubtful.isPresent() && numbers.stream().anyMatch(WITH_POINT.asMatchPredicate())) {
      throw new Rejection(Grid.CAPTIONS.text("ambiguous", Text.of(doubtful.get())));
    }
    return cells;
  }

  private static List<CSVRecord> parse(String text) {
    try {
      return CSVParser.parse(text, FORMAT).getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String quote(String cell) {
    return cell.matches("(?s).*[\\t\\r\\n\"].*") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
