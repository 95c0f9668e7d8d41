package org.gruntlab.method.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Subscripts in symbols and formulas: in {@code E_oed} or {@code ε_(i−1)}, the word or the bracket
 * after the underscore is lowered. Never applied to what a user typed.
 */
public final class Symbols {
  private static final Pattern SUBSCRIPT =
      Pattern.compile("_(?:\\(([^)]*)\\)|([\\p{L}\\p{Nd}]+(?:,[\\p{L}\\p{Nd}]+)*))");

  private Symbols() {}

  /** A stretch of characters, on the line or lowered. */
  public record Run(String characters, boolean lowered) {}

  /** Splits a symbol or a formula into runs. */
  public static List<Run> runs(String marked) {
    List<Run> runs = new ArrayList<>();
    Matcher match = SUBSCRIPT.matcher(marked);
    int done = 0;
    while (match.find()) {
      runs.add(new Run(marked.substring(done, match.start()), false));
      runs.add(new Run(match.group(match.group(1) == null ? 2 : 1), true));
      done = match.end();
    }
    runs.add(new Run(marked.substring(done), false));
    runs.removeIf(run -> run.characters().isEmpty());
    return runs;
  }
}
