package org.gruntlab.io.table;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.sheet.GridRow;
import org.gruntlab.method.unit.Unit;

/** Finds a table's header among the titles, remarks and fields above it. */
final class HeaderSearch {
  private static final int SEARCHED_ROWS = 500;

  private final List<GridRow> rows;
  private final int width;
  private final int numbers;

  HeaderSearch(List<GridRow> rows) {
    this.rows = rows;
    List<GridRow> data =
        rows.reversed().stream().filter(GridRow::hasNumber).limit(SEARCHED_ROWS).toList();
    int widest = data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    // A few readings may stand under many lines of a name and a value.
    List<GridRow> wide =
        data.stream().filter(row -> widest <= 2 || row.cells().size() > 2).toList();
    width = commonest(wide, row -> row.cells().size());
    numbers = commonest(wide, GridRow::numbers);
  }

  /** The line of the first row of words that is as wide as the numbers under it; 0 if none is. */
  int line() {
    int best = 0;
    int bestScore = 0;
    for (int i = 1; i < Math.min(rows.size(), SEARCHED_ROWS); i++) {
      GridRow above = rows.get(i > 1 && isUnits(rows.get(i - 1)) ? i - 2 : i - 1);
      int score = Math.min(filled(cells(above)), width) + Math.min(rows.get(i).numbers(), numbers);
      if (rows.get(i).hasNumber()
          && !isUnits(rows.get(i))
          && !above.hasNumber()
          && score > bestScore) {
        best = above.line();
        bestScore = score;
      }
    }
    return startsWithData() && bestScore < width + numbers ? 0 : best;
  }

  private boolean startsWithData() {
    return !rows.isEmpty()
        && rows.getFirst().numbers() >= numbers
        && rows.getFirst().cells().size() >= width;
  }

  /**
   * The cells of a header or a row of units, which may be aligned by spaces over rows that are not.
   */
  List<String> cells(GridRow row) {
    return Stream.of("\\h{2,}", "\\h+(?![\\h\\[(])", "\\h+")
        .filter(gap -> row.cells().size() < width)
        .map(gap -> row.cells().stream().flatMap(cell -> Stream.of(cell.split(gap))).toList())
        .filter(cells -> cells.size() == width)
        .findFirst()
        .orElse(row.cells());
  }

  /** Whether most of a row's cells are units, and none is a reading. */
  boolean isUnits(GridRow row) {
    List<String> cells = cells(row).stream().filter(cell -> !cell.isEmpty()).toList();
    long units = cells.stream().filter(cell -> Unit.parse(unbracketed(cell)).isPresent()).count();
    return 3 * units >= 2L * cells.size()
        && cells.stream().anyMatch(cell -> !cell.matches("[1-]"))
        && cells.stream().noneMatch(cell -> !cell.equals("1") && Typing.number(cell).isPresent());
  }

  static String unbracketed(String cell) {
    return cell.replaceFirst("^[\\[(](.*)[])]$", "$1");
  }

  private static int filled(List<String> cells) {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static int commonest(List<GridRow> rows, Function<GridRow, Integer> measure) {
    return rows.stream()
        .collect(Collectors.groupingBy(measure, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
