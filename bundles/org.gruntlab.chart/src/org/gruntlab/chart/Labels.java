package org.gruntlab.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.Map;
import java.util.stream.Collectors;
import org.gruntlab.method.text.Symbols;

/** The lettering of charts. */
final class Labels {
  static final Font FONT = load("LiberationSans-Regular.ttf").deriveFont(12f);
  static final Font TITLE_FONT = load("LiberationSans-Bold.ttf").deriveFont(13f);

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

  private static Font load(String file) {
    try (InputStream stream = BundledFonts.file(file).openStream()) {
      return Font.createFont(Font.TRUETYPE_FONT, stream);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Cannot load the font " + file, e);
    }
  }
}
