package org.gruntlab.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.text.Tally;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.text.Text;

/** A row that is not blank: its trimmed cells, less the empty ones at its end, and its line. */
public record GridRow(int line, List<String> cells, int cellsWritten) {
  static final Text METHOD = SheetImporter.CAPTIONS.text("key.method");
  private static final Text TABLE = SheetImporter.CAPTIONS.text("key.table");
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|//)(\\D.*)?");
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(total|sum|mean|average|итого|всего|сумма|среднее):?");

  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  boolean namesMethod() {
    return starts("method", METHOD);
  }

  boolean namesTable() {
    return starts("table", TABLE) && cells.size() == 2;
  }

  /** A line that a spreadsheet's user adds under a table. */
  public boolean isTotal() {
    return TOTAL.matcher(cell(0)).matches();
  }

  /** How many of its cells are numbers. */
  public int numbers() {
    return (int)
        cells.stream()
            .filter(cell -> Typing.number(NumberStyle.withoutThousands(cell)).isPresent())
            .count();
  }

  public boolean isComment() {
    return COMMENT.matcher(cell(0)).matches() && !hasNumber();
  }

  /** The row of these raw cells; nothing if all are empty. */
  static Optional<GridRow> of(int line, List<String> raw, int cellsWritten) {
    List<String> cells = new ArrayList<>(raw.stream().map(GridRow::tidied).toList());
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells.isEmpty() ? Optional.empty() : Optional.of(new GridRow(line, cells, cellsWritten));
  }

  /** Adds the row of these raw cells, unless all are empty. */
  static void add(List<GridRow> rows, int line, List<String> raw, int cellsWritten, Tally tally)
      throws FileException {
    // A spreadsheet may pad its rows far past the last column in use.
    int width = raw.size();
    while (width > 0 && raw.get(width - 1).isEmpty()) {
      width--;
    }
    tally.row(line, raw.subList(0, width));
    of(line, raw.subList(0, width), cellsWritten).ifPresent(rows::add);
  }

  public boolean hasNumber() {
    return cells.stream().anyMatch(cell -> Typing.number(cell).isPresent());
  }

  /** Most of a logger's cells are bare numbers, and need no work. */
  private static String tidied(String raw) {
    return raw.chars().allMatch(letter -> letter >= ',' && letter <= '9')
        ? raw
        : SpreadsheetText.unguard(Typing.trim(raw));
  }

  private boolean starts(String key, Text caption) {
    return Names.match(Heading.withoutColon(cell(0)), key, caption);
  }
}
