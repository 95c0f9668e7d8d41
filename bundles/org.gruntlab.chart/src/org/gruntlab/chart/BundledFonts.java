package org.gruntlab.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Objects;

/** The fonts that come with the product, so that a page looks the same on every machine. */
public final class BundledFonts {
  private BundledFonts() {}

  /** The font of a {@link #file}, one point high. */
  public static Font load(String name) {
    try (InputStream stream = file(name).openStream()) {
      return Font.createFont(Font.TRUETYPE_FONT, stream);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Cannot load the font " + name, e);
    }
  }

  /** A Liberation font, such as {@code LiberationSerif-Bold.ttf}. */
  public static URL file(String name) {
    return Objects.requireNonNull(
        BundledFonts.class.getResource("/com/mpobjects/jasperreports/fonts/liberation/" + name),
        name);
  }
}
