package org.gruntlab.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.gruntlab.method.text.Symbols;

/**
 * Read-only text with bold, links, subscripts and shaded lines, which can be selected and copied.
 */
public final class RichText {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final Map<Integer, Color> shadesByOffset = new HashMap<>();

  public static StyledText create(Composite parent) {
    StyledText page = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    page.setMargins(8, 6, 8, 6);
    page.setLineSpacing(4);
    page.setCaret(null);
    page.addListener(
        SWT.MouseUp,
        event -> {
          int offset = page.getOffsetAtPoint(new org.eclipse.swt.graphics.Point(event.x, event.y));
          if (event.button == 1
              && page.getSelectionCount() == 0
              && 0 <= offset
              && offset < page.getCharCount()
              && page.getStyleRangeAtOffset(offset) instanceof StyleRange style
              && style.data instanceof Runnable action) {
            event.display.asyncExec(action);
          }
        });
    page.setAlwaysShowScrollBars(false);
    return page;
  }

  public int length() {
    return text.length();
  }

  public RichText plain(String words) {
    text.append(words);
    return this;
  }

  public RichText bold(String words) {
    return styled(words, style -> style.fontStyle = SWT.BOLD);
  }

  public RichText muted(String words) {
    return styled(words, style -> style.foreground = Colours.MUTED);
  }

  public RichText code(String words) {
    return styled(words, style -> style.font = JFaceResources.getTextFont());
  }

  public RichText heading(String words) {
    return styled(words, style -> style.font = JFaceResources.getHeaderFont());
  }

  public RichText link(String words, boolean bold, Runnable action) {
    return styled(
        words,
        style -> {
          style.data = action;
          style.underline = true;
          style.underlineStyle = SWT.UNDERLINE_LINK;
          style.fontStyle = bold ? SWT.BOLD : SWT.NORMAL;
        });
  }

  /** Words marked as {@link Symbols} describes. */
  public RichText marked(String marked) {
    for (Symbols.Run run : Symbols.runs(marked)) {
      if (run.lowered()) {
        styled(
            run.characters(),
            style -> {
              style.rise = -2;
              style.font = small();
            });
      } else {
        plain(run.characters());
      }
    }
    return this;
  }

  /** Gives the line that is being written a background. */
  public void shadeLine(Color colour) {
    shadesByOffset.put(text.length(), colour);
  }

  /** Replaces the widget's text, and keeps its place. */
  public void showIn(StyledText page) {
    int top = page.getTopPixel();
    page.setText(text.toString());
    page.setStyleRanges(styles.toArray(StyleRange[]::new));
    shadesByOffset.forEach(
        (offset, colour) -> page.setLineBackground(page.getLineAtOffset(offset), 1, colour));
    page.setTopPixel(top);
  }

  private RichText styled(String words, Consumer<StyleRange> look) {
    StyleRange style = new StyleRange(text.length(), words.length(), null, null);
    look.accept(style);
    styles.add(style);
    return plain(words);
  }

  private static Font small() {
    String key = RichText.class.getName();
    if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
      JFaceResources.getFontRegistry()
          .put(key, JFaceResources.getDefaultFontDescriptor().increaseHeight(-2).getFontData());
    }
    return JFaceResources.getFont(key);
  }
}
