package org.gruntlab.method.declare;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gruntlab.method.text.Text;

/** Compares what a person typed with a declared name. */
public final class Names {
  private static final Pattern GAPS = Pattern.compile("[\\h\\v_\\p{Pd}]+");

  private Names() {}

  /**
   * Whether the words are the key or either caption, whatever the letter case, spacing and dashes.
   */
  public static boolean match(String words, String key, Text caption) {
    String typed = fold(words);
    return typed.equals(fold(key))
        || typed.equals(fold(caption.english()))
        || typed.equals(fold(caption.russian()));
  }

  private static String fold(String words) {
    String composed = Normalizer.normalize(words, Normalizer.Form.NFC);
    return GAPS.matcher(composed.toLowerCase(Locale.ROOT).replace('ё', 'е')).replaceAll("");
  }
}
