package org.gruntlab.chart;

import java.net.URL;
import java.util.Objects;

/** The fonts that come with the product, so that a page looks the same on every machine. */
public final class BundledFonts {
  private BundledFonts() {}

  /** A Liberation font, such as {@code LiberationSerif-Bold.ttf}. */
  public static URL file(String name) {
    return Objects.requireNonNull(
        BundledFonts.class.getResource("/com/mpobjects/jasperreports/fonts/liberation/" + name),
        name);
  }
}
