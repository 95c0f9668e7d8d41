package org.gruntlab.report.pdf;

import java.awt.Color;
import java.util.Objects;
import org.eclipse.birt.report.engine.nLayout.area.style.TextStyle;
import org.openpdf.text.pdf.BaseFont;
import org.openpdf.text.pdf.PdfContentByte;

/** How a piece of text is written. Sizes are in points. */
public record Lettering(BaseFont font, float size, Color colour, float letterSpacing) {
  /**
   * Stands before each character of a subscript. BIRT would break a line between a symbol and an
   * HTML subscript; this character has no width and allows no break.
   */
  public static final String LOWERED = "\u206F";

  private static final float SUBSCRIPT_SIZE = 0.75f;
  private static final float SUBSCRIPT_DROP = 0.18f;

  static Lettering of(TextStyle style) {
    return new Lettering(
        style.getFontInfo().getBaseFont(),
        style.getFontInfo().getFontSize(),
        Objects.requireNonNullElse(style.getColor(), Color.BLACK),
        style.getLetterSpacing() / PageWalker.UNITS_PER_POINT);
  }

  /** From the left end of its baseline, in the page's own upward coordinates. */
  void write(PdfContentByte page, String text, float x, float y) {
    boolean special = !colour.equals(Color.BLACK) || letterSpacing != 0;
    if (special) {
      page.saveState();
      page.setColorFill(colour);
      page.setCharacterSpacing(letterSpacing);
    }
    page.beginText();
    page.setFontAndSize(font, size);
    page.setTextMatrix(x, y);
    String[] pieces = text.split(LOWERED);
    for (int i = 0; i < pieces.length; i++) {
      int lowered = i == 0 || pieces[i].isEmpty() ? 0 : pieces[i].offsetByCodePoints(0, 1);
      if (lowered > 0) {
        page.setFontAndSize(font, SUBSCRIPT_SIZE * size);
        page.setTextRise(-SUBSCRIPT_DROP * size);
        page.showText(pieces[i].substring(0, lowered));
        page.setTextRise(0);
        page.setFontAndSize(font, size);
      }
      page.showText(pieces[i].substring(lowered));
    }
    page.endText();
    if (special) {
      page.restoreState();
    }
  }
}
