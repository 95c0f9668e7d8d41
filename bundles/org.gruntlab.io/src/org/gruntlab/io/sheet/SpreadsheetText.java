package org.gruntlab.io.sheet;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps text from being taken for a formula by a spreadsheet, and undoes that on reading. */
public final class SpreadsheetText {
  private static final Pattern FORMULA_START = Pattern.compile("(?s)'*+\\s*+[=+\\-@].*|'++\\d.*");
  private static final Pattern GUARDED =
      Pattern.compile("(?s)'('*+(?:\\s*+[=+\\-@]|\\d).*)|=\"(.*)\"");

  private SpreadsheetText() {}

  /** Text that looks guarded already gets another apostrophe, so as to come back as it was. */
  public static String guard(String text) {
    return FORMULA_START.matcher(text).matches() ? "'" + text : text;
  }

  public static String unguard(String cell) {
    Matcher guarded = GUARDED.matcher(cell);
    return guarded.matches()
        ? Objects.requireNonNullElse(guarded.group(1), guarded.group(2))
        : cell;
  }
}
