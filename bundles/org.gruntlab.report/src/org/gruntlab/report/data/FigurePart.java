package org.gruntlab.report.data;

import org.gruntlab.chart.Chart;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.text.Language;
import org.gruntlab.report.paper.Figure;

/** A graph or a drawing in a list of a design. */
record FigurePart(Figure figure) implements Part {
  /** Lettering comes out at about 8 pt, or 7 pt in a graph of half the page's width. */
  private static final double PIXELS_PER_MM = 4.1;

  private static final double NARROW_PIXELS_PER_MM = 5;
  private static final double NARROW_MM = 110;

  /** A graph, drawn by the same code as on the screen. */
  static FigurePart of(Plot plot) {
    return new FigurePart(
        (graphics, widthMm, heightMm) -> {
          double pixels = widthMm < NARROW_MM ? NARROW_PIXELS_PER_MM : PIXELS_PER_MM;
          graphics.scale(1 / pixels, 1 / pixels);
          new Chart(plot, Language.RUSSIAN)
              .draw(graphics, (int) (widthMm * pixels), (int) (heightMm * pixels));
        });
  }

  @Override
  public String text(String key) {
    return "";
  }
}
