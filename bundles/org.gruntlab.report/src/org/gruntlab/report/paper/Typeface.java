package org.gruntlab.report.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.gruntlab.chart.BundledFonts;
import org.openpdf.text.pdf.BaseFont;

/** The bundled fonts that we measure or draw with ourselves. */
public enum Typeface {
  SERIF("LiberationSerif-Regular.ttf"),
  SANS("LiberationSans-Regular.ttf"),
  SANS_BOLD("LiberationSans-Bold.ttf");

  public static final double MM_PER_POINT = 25.4 / 72;

  private final BaseFont font;

  Typeface(String file) {
    try (InputStream stream = BundledFonts.file(file).openStream()) {
      font =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, stream.readAllBytes(), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public BaseFont font() {
    return font;
  }

  public double widthMm(String text, double points) {
    return font.getWidthPoint(text, (float) points) * MM_PER_POINT;
  }

  /** Breaks text into lines: at spaces, or within a word that is too long for one. */
  public List<String> wrap(String text, double points, double widthMm) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().split("\\R")) {
      String line = "";
      for (String word : paragraph.strip().split("[ \\p{Cc}]+")) {
        if (!line.isEmpty() && widthMm(line + " " + word, points) > widthMm) {
          lines.add(line);
          line = "";
        }
        line = line.isEmpty() ? line : line + " ";
        for (String letter : word.codePoints().mapToObj(Character::toString).toList()) {
          if (!line.isEmpty() && widthMm(line + letter, points) > widthMm) {
            lines.add(line);
            line = "";
          }
          line += letter;
        }
      }
      lines.add(line);
    }
    return lines;
  }
}
