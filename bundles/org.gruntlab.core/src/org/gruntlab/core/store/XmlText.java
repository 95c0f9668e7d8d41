package org.gruntlab.core.store;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML cannot hold some characters even as references, so they are stored as Java escapes them. */
final class XmlText {
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\\\\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

  private XmlText() {}

  static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter == '\\' || letter >= Character.MIN_SURROGATE) {
        return UNWRITABLE
            .matcher(text)
            .replaceAll(match -> "\\\\u%04X".formatted((int) match.group().charAt(0)));
      }
    }
    return text;
  }

  static String unescape(String stored) {
    return stored.indexOf('\\') < 0
        ? stored
        : ESCAPE
            .matcher(stored)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))));
  }
}
