package org.gruntlab.site.audit;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells names that a reader would take for one: C-1 in Latin and in Cyrillic, or 1 and ИГЭ-1. */
final class Likeness {
  private static final String CYRILLIC = "АВЕКМНОРСТХ";
  private static final String LATIN = "ABEKMHOPCTX";

  /** Between two digits a dash or a space tells 1-1 from 11. */
  private static final Pattern UNSPOKEN =
      Pattern.compile("^(ИГЭ|IGE)|(?<![\\d])[\\h\\p{Pd}№]|[\\h\\p{Pd}№](?!\\d)");

  private Likeness() {}

  /** The same for names that are alike. */
  static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char letter :
        UNSPOKEN.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("").toCharArray()) {
      key.append(CYRILLIC.indexOf(letter) < 0 ? letter : LATIN.charAt(CYRILLIC.indexOf(letter)));
    }
    return key.toString();
  }
}
