package org.gruntlab.chart;

import java.awt.Font;
import java.awt.font.TextAttribute;
import java.text.AttributedString;
import java.util.Map;
import java.util.stream.Collectors;
import org.gruntlab.method.text.Symbols;

/** The lettering of charts. */
final class Labels {
  static final Font FONT = BundledFonts.load("LiberationSans-Regular.ttf").deriveFont(12f);
  static final Font TITLE_FONT = BundledFonts.load("LiberationSans-Bold.ttf").deriveFont(13f);

  private Labels() {}

  /** Words with their subscripts lowered. */
  static AttributedString rich(String marked) {
    AttributedString rich = new AttributedString(marked.isEmpty() ? " " : plain(marked));
    rich.addAttribute(TextAttribute.FONT, FONT);
    Font lowered =
        FONT.deriveFont(Map.of(TextAttribute.SUPERSCRIPT, TextAttribute.SUPERSCRIPT_SUB));
    int start = 0;
    for (Symbols.Run run : Symbols.runs(marked)) {
      if (run.lowered()) {
        rich.addAttribute(TextAttribute.FONT, lowered, start, start + run.characters().length());
      }
      start += run.characters().length();
    }
    return rich;
  }

  /** Words with their subscripts on the line, where JFreeChart takes only a plain string. */
  static String plain(String marked) {
    return Symbols.runs(marked).stream().map(Symbols.Run::characters).collect(Collectors.joining());
  }
}
