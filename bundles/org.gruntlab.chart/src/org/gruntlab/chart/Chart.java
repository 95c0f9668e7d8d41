package org.gruntlab.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.text.Language;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.Range;

/** A plot, ready to be drawn at any size. Sizes are in pixels of a usual screen. */
public final class Chart {
  private final Plot plot;
  private final Language language;

  private final List<Point> corners;

  public Chart(Plot plot, Language language) {
    this(plot, language, List.of());
  }

  private Chart(Plot plot, Language language, List<Point> corners) {
    this.plot = plot;
    this.language = language;
    this.corners = corners;
  }

  /** The part of the plot between two opposite corners. */
  public Chart between(Point corner, Point opposite) {
    return new Chart(plot, language, List.of(corner, opposite));
  }

  /** A picture with {@code zoom} device pixels to a pixel. */
  public Picture picture(int width, int height, double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(width * zoom),
            (int) Math.ceil(height * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    JFreeChart chart = layOut(width, height);
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle(width, height), info);
    graphics.dispose();
    return new Picture(plot, chart.getXYPlot(), info.getPlotInfo().getDataArea(), image);
  }

  /** A vector drawing. Its text is outlines, so it needs no font where it is shown. */
  public byte[] svg(int width, int height) {
    return Svg.of(width, height, graphics -> draw(graphics, width, height));
  }

  /** Draws it from the origin of any surface. */
  public void draw(Graphics2D graphics, int width, int height) {
    layOut(width, height).draw(graphics, new Rectangle(width, height));
  }

  private JFreeChart layOut(int width, int height) {
    XYPlot drawn = Layers.of(plot, language);
    JFreeChart chart = new JFreeChart(null, null, drawn, drawn.getLegendItems().getItemCount() > 0);
    TextTitle title = new TextTitle(Labels.plain(plot.title().in(language)), Labels.TITLE_FONT);
    chart.setTitle(title);
    chart.setBackgroundPaint(Color.WHITE);
    if (chart.getLegend() != null) {
      chart.getLegend().setItemFont(Labels.FONT);
    }
    if (!corners.isEmpty()) {
      limit(drawn.getDomainAxis(), plot.x(), Point::x);
      limit(drawn.getRangeAxis(), plot.y(), Point::y);
    }
    if (plot.toScale()) {
      // Twice, as new tick labels change the room that is left for the data.
      equaliseScales(chart, width, height);
      equaliseScales(chart, width, height);
    }
    return chart;
  }

  private void limit(ValueAxis drawn, Axis axis, ToDoubleFunction<Point> value) {
    DoubleSummaryStatistics ends =
        corners.stream()
            .mapToDouble(value)
            .filter(end -> Axes.shows(axis, end))
            .map(end -> Axes.position(axis, end))
            .summaryStatistics();
    if (ends.getMin() < ends.getMax()) {
      drawn.setRange(ends.getMin(), ends.getMax());
    }
  }

  private void equaliseScales(JFreeChart chart, int width, int height) {
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    // Only the layout is wanted, so one pixel is canvas enough.
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    chart.draw(graphics, new Rectangle(width, height), info);
    graphics.dispose();
    Rectangle2D area = info.getPlotInfo().getDataArea();
    if (area.isEmpty()) {
      return;
    }
    ValueAxis x = chart.getXYPlot().getDomainAxis();
    ValueAxis y = chart.getXYPlot().getRangeAxis();
    double perPixel =
        Math.max(
            x.getRange().getLength() / area.getWidth(),
            y.getRange().getLength() / area.getHeight());
    widen(x, perPixel * area.getWidth(), plot.x());
    widen(y, perPixel * area.getHeight(), plot.y());
  }

  private static void widen(ValueAxis axis, double length, Axis declared) {
    Range range = axis.getRange();
    double start =
        declared.fromZero() && declared.scale() != Axis.Scale.HIDDEN
            ? range.getLowerBound()
            : range.getCentralValue() - length / 2;
    axis.setRange(start, start + length);
  }
}
