package org.gruntlab.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Words above a point, with subscripts, and moved inside the plot if need be. */
final class MarkAnnotation extends AbstractXYAnnotation {
  private static final long serialVersionUID = 1L;
  private static final double GAP = 7;

  private final double x;
  private final double y;
  private final String words;

  private final boolean centred;

  MarkAnnotation(double x, double y, String words, boolean centred) {
    this.centred = centred;
    this.x = x;
    this.y = y;
    this.words = words;
  }

  @Override
  public void draw(
      Graphics2D graphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis across,
      ValueAxis along,
      int renderer,
      PlotRenderingInfo info) {
    TextLayout text =
        new TextLayout(Labels.rich(words).getIterator(), graphics.getFontRenderContext());
    double left =
        across.valueToJava2D(x, area, plot.getDomainAxisEdge())
            + (centred ? -text.getAdvance() / 2 : GAP);
    double base = along.valueToJava2D(y, area, plot.getRangeAxisEdge()) - GAP;
    float textX = (float) Math.min(left, area.getMaxX() - text.getAdvance() - 2);
    float textY = (float) Math.max(base, area.getMinY() + text.getAscent() + 2);
    // A halo keeps the words legible where a curve runs through them.
    graphics.setPaint(Color.WHITE);
    graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(text.getOutline(AffineTransform.getTranslateInstance(textX, textY)));
    graphics.setPaint(Color.BLACK);
    text.draw(graphics, textX, textY);
  }
}
