package org.gruntlab.io.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/**
 * Spells a worksheet's number in full, whatever its format rounds it to, as a person would type it.
 */
final class CellSpelling extends DataFormatter {
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]");
  private static final int SECONDS_A_DAY = 86_400;

  private final boolean from1904;
  private final Map<String, String> codes = new HashMap<>();

  CellSpelling(boolean from1904) {
    this.from1904 = from1904;
  }

  @Override
  public String formatRawCellContents(double value, int formatIndex, String format) {
    String code =
        codes.computeIfAbsent(
            Objects.requireNonNullElse(format, ""),
            whole -> LITERALS.matcher(whole.toLowerCase(Locale.ROOT)).replaceAll(""));
    if (value >= 0 && DateUtil.isADateFormat(formatIndex, format)) {
      return moment(value, code);
    }
    BigDecimal number = BigDecimal.valueOf(value).round(EXCEL_DIGITS);
    if (code.contains("%")) {
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
    String digits = number.stripTrailingZeros().toPlainString();
    // Sample 007 is often the number 7 in the format 000.
    return code.startsWith("00") && code.matches("0+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, code.length() - digits.length())) + digits
        : digits;
  }

  private String moment(double days, String code) {
    boolean timeOnly =
        !code.contains("d") && !code.contains("y") && (code.contains("h") || code.contains("s"));
    // Under a time format, a value of over a year is a date that the format hides.
    if (timeOnly && days < 366) {
      return time(days);
    }
    String day = DateUtil.getLocalDateTime(Math.floor(days), from1904).toLocalDate().toString();
    return days % 1 == 0 && !code.contains("h") ? day : day + " " + time(days % 1);
  }

  private static String time(double days) {
    Duration time = Duration.ofMillis(Math.round(days * SECONDS_A_DAY * 1000));
    return String.format(
        Locale.ROOT,
        time.toMillisPart() == 0 ? "%d:%02d:%02d" : "%d:%02d:%02d.%03d",
        time.toHours(),
        time.toMinutesPart(),
        time.toSecondsPart(),
        time.toMillisPart());
  }
}
