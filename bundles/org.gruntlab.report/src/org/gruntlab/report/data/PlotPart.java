package org.gruntlab.report.data;

import org.gruntlab.chart.Chart;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.text.Language;

/** A graph, drawn by the same code as on the screen. */
record PlotPart(Plot plot) implements Part {
  /** The library shows it 170 × 85 mm, where lettering is about 8 pt. */
  private static final int WIDTH = 700;

  private static final int HEIGHT = 350;

  @Override
  public String text(String key) {
    return "";
  }

  byte[] svg() {
    return new Chart(plot, Language.RUSSIAN).svg(WIDTH, HEIGHT);
  }
}
