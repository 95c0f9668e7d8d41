package org.gruntlab.method.text;

import java.math.BigDecimal;
import java.util.Locale;

/** A language of the interface. Official forms are always Russian. */
public enum Language {

  /** With a decimal point. */
  ENGLISH("en", '.'),

  /** With a decimal comma. */
  RUSSIAN("ru", ',');

  private final String code;
  private final char decimalMark;

  Language(String code, char decimalMark) {
    this.code = code;
    this.decimalMark = decimalMark;
  }

  /** Russian for a Russian locale, English for any other. */
  public static Language of(Locale locale) {
    return locale.getLanguage().equals(RUSSIAN.code) ? RUSSIAN : ENGLISH;
  }

  /** The language of the default locale. */
  public static Language current() {
    return of(Locale.getDefault());
  }

  /** The ISO 639-1 code. */
  public String code() {
    return code;
  }

  /** Writes a number with this language's decimal mark and no exponent. */
  public String format(BigDecimal number) {
    return number.toPlainString().replace('.', decimalMark);
  }
}
