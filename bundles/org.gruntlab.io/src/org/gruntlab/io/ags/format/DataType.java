package org.gruntlab.io.ags.format;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.method.unit.Rounding;

/** An entry of a TYPE row, such as {@code 2DP}, {@code 3SF} or {@code DT}. */
public record DataType(String code) {
  private static final Pattern COUNTED = Pattern.compile("(\\d{1,2})(DP|SF|SCI)");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
  private static final Pattern DEGREES = Pattern.compile("-?\\d+:[0-5]\\d:[0-5]\\d(\\.\\d*)?");
  private static final Pattern FIXED = Pattern.compile("-?\\d+(\\.\\d*)?");
  private static final String ZONE = "Z(+hh:mm)";

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Whether a value, which is not empty, is written as the type and its unit demand. */
  public boolean admits(String value, String unit) {
    Matcher counted = COUNTED.matcher(code);
    if (counted.matches()) {
      return isNumber(value)
          && hasDigits(value, Integer.parseInt(counted.group(1)), counted.group(2));
    }
    return switch (code) {
      case "U", "MC" -> isNumber(value);
      case "YN" -> value.matches("[YNyn]");
      case "DMS" -> DEGREES.matcher(value).matches();
      case "T" ->
          value.matches("\\d+" + "(:[0-5]\\d)".repeat(Math.max(1, unit.split(":").length - 1)));
      case "DT" -> isMoment(value, unit);
      default -> true;
    };
  }

  /** The rounding that the type prescribes, if it is so many decimals or significant figures. */
  public Optional<Rounding> rounding() {
    Matcher counted = COUNTED.matcher(code);
    if (!counted.matches() || counted.group(2).equals("SCI")) {
      return Optional.empty();
    }
    int digits = Integer.parseInt(counted.group(1));
    return Optional.of(
        counted.group(2).equals("DP")
            ? Rounding.decimals(digits)
            : Rounding.significant(Math.max(1, digits)));
  }

  private boolean hasDigits(String value, int digits, String kind) {
    return switch (kind) {
      case "DP" ->
          FIXED.matcher(value).matches()
              && (value.contains(".") ? value.length() - 1 - value.indexOf('.') : 0) == digits;
      case "SCI" ->
          value.matches(
              "-?\\d" + (digits == 0 ? "\\.?" : "\\.") + "\\d{" + digits + "}[eE][+-]?\\d+");
      default -> {
        double number = Double.parseDouble(value);
        yield number == 0
            || Double.isFinite(number)
                && rounding().orElseThrow().round(number).toPlainString().equals(value);
      }
    };
  }

  /** The unit is a picture of the value, such as {@code yyyy-mm-ddThh:mm}. */
  private static boolean isMoment(String value, String unit) {
    String picture = unit.replace(ZONE, "");
    String local = unit.endsWith(ZONE) ? value.replaceFirst("(Z|Z?[+-]\\d\\d:\\d\\d)$", "") : value;
    if (!local.replaceAll("\\d", "0").equals(picture.replaceAll("[ymdhs]", "0"))) {
      return false;
    }
    String pattern =
        picture
            .replace("hh:mm", "HH:ii")
            .replace("mm:ss", "ii:ss")
            .replace('m', 'M')
            .replace('i', 'm')
            .replace('y', 'u')
            .replace('h', 'H')
            .replace("T", "'T'")
            .replace(".sss", ".SSS")
            .replace("Z", "'Z'");
    try {
      DateTimeFormatter.ofPattern(pattern).withResolverStyle(ResolverStyle.STRICT).parse(local);
      return true;
    } catch (DateTimeParseException | IllegalArgumentException e) {
      return false;
    }
  }
}
