package org.gruntlab.io.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.Names;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;

/**
 * A field's or a column's name with its unit: {@code depth [m]}, {@code Глубина, м}, {@code depth
 * (m)}.
 *
 * @param unit as written; empty if there is none
 */
public record Heading(String name, String unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.*?)\\s*(?:\\[(.*)]|\\((.*)\\)|,([^,]*))");

  public static Heading of(String cell) {
    String words = withoutColon(cell);
    Matcher match = WITH_UNIT.matcher(words);
    if (!match.matches()) {
      return new Heading(words, "");
    }
    String unit =
        IntStream.rangeClosed(2, 4)
            .mapToObj(match::group)
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    // After a comma or in round brackets, what is no unit is part of a caption.
    return match.group(2) != null || Unit.parse(unit).isPresent()
        ? new Heading(match.group(1), unit.strip())
        : new Heading(words, "");
  }

  static String withoutColon(String cell) {
    return cell.endsWith(":") ? cell.substring(0, cell.length() - 1) : cell;
  }

  /**
   * The field that it names. A key spelt exactly wins, so that {@code P} and {@code p} can differ.
   */
  public Optional<Field> among(List<Field> fields) {
    return fields.stream()
        .filter(field -> field.key().equals(name))
        .findFirst()
        .or(
            () ->
                fields.stream()
                    .filter(field -> Names.match(name, field.key(), Text.EMPTY) && !name.isEmpty())
                    .findFirst())
        .or(
            () ->
                fields.stream()
                    .filter(field -> Names.match(name, field.key(), field.caption()))
                    .findFirst());
  }

  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
