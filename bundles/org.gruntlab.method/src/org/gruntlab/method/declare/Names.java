package org.gruntlab.method.declare;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.gruntlab.method.text.Text;

/** Compares what a person typed with a declared name. */
public final class Names {
  private static final Pattern GAPS = Pattern.compile("[\\h\\v_\\p{Pd}]+");

  /** Every heading of a sheet is compared with every declared name, so those are folded once. */
  private static final Map<String, String> DECLARED = new ConcurrentHashMap<>();

  /** Likewise the one heading, which is compared many times in a row. */
  private static volatile Map.Entry<String, String> lastTyped = Map.entry("", "");

  private Names() {}

  /**
   * Whether the words are the key or either caption, whatever the letter case, spacing and dashes.
   */
  public static boolean match(String words, String key, Text caption) {
    Map.Entry<String, String> typed = lastTyped;
    if (!typed.getKey().equals(words)) {
      typed = Map.entry(words, fold(words));
      lastTyped = typed;
    }
    return isFolded(key, typed.getValue())
        || isFolded(caption.english(), typed.getValue())
        || isFolded(caption.russian(), typed.getValue());
  }

  private static boolean isFolded(String declared, String folded) {
    return DECLARED.computeIfAbsent(declared, Names::fold).equals(folded);
  }

  private static String fold(String words) {
    String composed = Normalizer.normalize(words, Normalizer.Form.NFC);
    return GAPS.matcher(composed.toLowerCase(Locale.ROOT).replace('ё', 'е')).replaceAll("");
  }
}
