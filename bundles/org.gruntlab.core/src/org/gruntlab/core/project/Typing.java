package org.gruntlab.core.project;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.model.data.Datum;

/** Reads a value as a person types it. What does not fit its field is kept as text. */
public final class Typing {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
  private static final Pattern SPACED_THOUSANDS =
      Pattern.compile("[+-]?\\d{1,3}(?:[\\h'’]\\d{3}){1,9}([.,]\\d*)?");
  private static final Pattern PADDING = Pattern.compile("^[\\h\\v]++|(?<![\\h\\v])[\\h\\v]++$");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\uFEFF]");
  private static final Pattern DASHES = Pattern.compile("\\p{Pd}+");

  /** Day first only with dots, or where the day is past 12: 01/02/2026 could be either. */
  private static final Pattern DAY_FIRST =
      Pattern.compile("(\\d{1,2})([./-])(\\d{1,2})\\2(\\d{4}|(?<=\\.)\\d\\d)(?:\\h?г\\.?)?");

  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[./-](\\d{1,2})[./-](\\d{1,2})");
  private static final Pattern TIME_OF_DAY = Pattern.compile("[T ]\\d{1,2}:\\d\\d(:\\d\\d)?Z?$");

  /** About 10¹⁰⁰. Beyond it, a reader's conversion or quotient could overflow. */
  private static final int GREATEST_BINARY_EXPONENT = 333;

  private Typing() {}

  /** The value of a field. A comma or a point is the decimal mark. */
  public static Datum read(Field field, String typed) {
    String words = trim(typed);
    return switch (field) {
      case NumberField number when DASHES.matcher(words).matches() -> Datum.NONE;
      case NumberField number -> number(words).map(Datum::of).orElse(Datum.of(words));
      case ChoiceField<?> choice ->
          Datum.of(choice.option(words).map(option -> option.choice().id()).orElse(words));
      case TextField text when text.kind() == TextField.Kind.DATE ->
          Datum.of(date(words).map(LocalDate::toString).orElse(words));
      case TextField text -> Datum.of(words);
    };
  }

  /** The words without padding of any kind, in composed form. */
  public static String trim(String typed) {
    if (isBareAscii(typed)) {
      return typed;
    }
    return Normalizer.normalize(
        PADDING.matcher(INVISIBLE.matcher(typed).replaceAll("")).replaceAll(""),
        Normalizer.Form.NFC);
  }

  /** A finite number with a comma or a point, and perhaps spaces between its thousands. */
  public static Optional<Double> number(String words) {
    if (isPlainDecimal(words)) {
      return Optional.of(Double.valueOf(words));
    }
    String plain = words.replace('−', '-').replace('–', '-');
    if (SPACED_THOUSANDS.matcher(plain).matches()) {
      plain = plain.replaceAll("[\\h'’]", "");
    }
    return Optional.of(plain.replace(',', '.'))
        .filter(NUMBER.asMatchPredicate())
        .map(Double::valueOf)
        .filter(
            number ->
                number == 0 || Math.abs(Math.getExponent(number)) <= GREATEST_BINARY_EXPONENT);
  }

  /** A few digits with at most one point among them, as nearly every reading is. */
  private static boolean isPlainDecimal(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '.' ? ++points > 1 : letter < '0' || letter > '9') {
        return false;
      }
    }
    return points < text.length() && text.length() < Double.PRECISION;
  }

  /** Most cells are, and need none of the patterns. */
  private static boolean isBareAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter > '~' || letter <= ' ' && (i == 0 || i == text.length() - 1)) {
        return false;
      }
    }
    return true;
  }

  private static Optional<LocalDate> date(String words) {
    String day = TIME_OF_DAY.matcher(words).replaceFirst("");
    Matcher yearFirst = YEAR_FIRST.matcher(day);
    if (yearFirst.matches()) {
      return date(group(yearFirst, 1), group(yearFirst, 2), group(yearFirst, 3));
    }
    Matcher dayFirst = DAY_FIRST.matcher(day);
    if (!dayFirst.matches()) {
      return Optional.empty();
    }
    int first = group(dayFirst, 1);
    int second = group(dayFirst, 3);
    int year = fullYear(group(dayFirst, 4));
    if (dayFirst.group(2).equals(".") || first > 12 || first == second) {
      return date(year, second, first);
    }
    return second > 12 ? date(year, first, second) : Optional.empty();
  }

  /** Two digits mean the latest such year that is not far in the future. */
  private static int fullYear(int year) {
    int horizon = Year.now().getValue() + 10;
    return year >= 100 ? year : horizon - Math.floorMod(horizon - year, 100);
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static int group(Matcher match, int index) {
    return Integer.parseInt(match.group(index));
  }
}
