package org.gruntlab.io.sheet;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.core.project.Typing;

/**
 * What a file's other numbers say about one like {@code 1,250}, which may be a fraction or a
 * thousand.
 */
public record NumberStyle(boolean decimalComma, boolean decimalPoint) {
  private static final Pattern UNCLEAR = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}([.,])\\d{3}");
  private static final Pattern COMMA_THOUSANDS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}((,\\d{3})+\\.\\d*|(,\\d{3}){2,})");
  private static final Pattern POINT_THOUSANDS =
      Pattern.compile("[+\\-−]?[1-9]\\d{0,2}((\\.\\d{3})+,\\d*|(\\.\\d{3}){2,})");

  static NumberStyle of(List<GridRow> rows, char separator) {
    boolean point = shows(rows, ".");
    boolean comma = shows(rows, ",");
    // A spreadsheet separates by semicolons exactly where its decimal mark is a comma.
    return new NumberStyle(comma || separator == ';' && !point, point || !comma);
  }

  /** Whether some number can only have this as its decimal mark. */
  private static boolean shows(List<GridRow> rows, String mark) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.contains(mark) && !UNCLEAR.matcher(cell).matches())
        .map(NumberStyle::withoutThousands)
        .anyMatch(cell -> cell.contains(mark) && Typing.number(cell).isPresent());
  }

  /** What two files agree on. */
  public NumberStyle and(NumberStyle other) {
    return new NumberStyle(decimalComma && other.decimalComma, decimalPoint && other.decimalPoint);
  }

  /** Whether the file leaves it open what this number's mark means. */
  boolean isAmbiguous(String cell) {
    Matcher unclear = UNCLEAR.matcher(cell);
    return unclear.matches() && !(unclear.group(1).equals(",") ? decimalComma : decimalPoint);
  }

  /** Drops the marks between thousands, where there are two marks to tell them by. */
  static String withoutThousands(String cell) {
    if (COMMA_THOUSANDS.matcher(cell).matches()) {
      return cell.replace(",", "");
    }
    return POINT_THOUSANDS.matcher(cell).matches() ? cell.replace(".", "") : cell;
  }
}
