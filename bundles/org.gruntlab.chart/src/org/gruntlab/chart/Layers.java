package org.gruntlab.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.stream.IntStream;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Language;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Turns a plot's series and marks into JFreeChart's. */
final class Layers {
  /** More markers than this run together, and a logger's curve is drawn as a line alone. */
  private static final int MOST_MARKERS = 120;

  private static final Color GRID = new Color(0xDDDDDD);

  private Layers() {}

  static XYPlot of(Plot plot, Language language) {
    XYSeriesCollection data = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new Lines(plot);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendItemLabelGenerator(
        (dataset, index) -> Labels.plain(plot.series().get(index).name().in(language)));
    for (Series series : plot.series()) {
      int index = data.getSeriesCount();
      XYSeries points = new XYSeries(index, false, true);
      Thinning.of(series.points()).stream()
          .filter(point -> Axes.shows(plot.x(), point.x()) && Axes.shows(plot.y(), point.y()))
          .forEach(
              point ->
                  points.add(
                      Axes.position(plot.x(), point.x()),
                      Axes.position(plot.y(), point.y()),
                      false));
      if (isPolygon(series) && !points.isEmpty()) {
        points.add(points.getDataItem(0));
        renderer.addAnnotation(polygon(points, series), org.jfree.chart.ui.Layer.BACKGROUND);
      }
      data.addSeries(points);
      style(renderer, index, series);
    }
    XYPlot drawn =
        new XYPlot(data, Axes.of(plot.x(), language), Axes.of(plot.y(), language), renderer);
    drawn.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    boolean sketch = plot.x().scale() == Axis.Scale.HIDDEN && plot.y().scale() == Axis.Scale.HIDDEN;
    drawn.setOutlineVisible(!sketch);
    drawn.setDomainGridlinesVisible(!sketch);
    drawn.setRangeGridlinesVisible(!sketch);
    drawn.setDomainGridlinePaint(GRID);
    drawn.setRangeGridlinePaint(GRID);
    drawn.setDomainGridlineStroke(new BasicStroke(0.6f));
    drawn.setRangeGridlineStroke(new BasicStroke(0.6f));
    drawn.setAxisOffset(RectangleInsets.ZERO_INSETS);
    drawn.setInsets(new RectangleInsets(6, 4, 2, 16));
    plot.marks()
        .forEach(
            mark ->
                drawn.addAnnotation(
                    new MarkAnnotation(
                        Axes.position(plot.x(), mark.point().x()),
                        Axes.position(plot.y(), mark.point().y()),
                        mark.words().in(language),
                        mark.centred())));
    return drawn;
  }

  private static void style(XYLineAndShapeRenderer renderer, int index, Series series) {
    Series.Style style = series.style();
    boolean pick = style == Series.Style.PICK;
    boolean markersAlone = pick || style == Series.Style.POINTS;
    renderer.setSeriesPaint(index, Pens.colour(series.pen()));
    renderer.setSeriesLinesVisible(index, !markersAlone);
    renderer.setSeriesShapesVisible(
        index,
        markersAlone || style == Series.Style.READINGS && series.points().size() <= MOST_MARKERS);
    renderer.setSeriesShapesFilled(index, !pick);
    renderer.setSeriesShape(
        index, pick ? Pens.marker(0, 6.5) : Pens.marker(series.pen(), markersAlone ? 3.5 : 2.3));
    renderer.setSeriesStroke(index, Pens.stroke(style));
    renderer.setSeriesOutlineStroke(index, new BasicStroke(pick ? 1.4f : 0.5f));
    renderer.setSeriesVisibleInLegend(index, !series.name().isEmpty());
  }

  private static XYPolygonAnnotation polygon(XYSeries outline, Series series) {
    double[] coordinates =
        IntStream.range(0, 2 * outline.getItemCount())
            .mapToDouble(
                i -> (i % 2 == 0 ? outline.getX(i / 2) : outline.getY(i / 2)).doubleValue())
            .toArray();
    Color colour = Pens.colour(series.pen());
    return new XYPolygonAnnotation(
        coordinates,
        Pens.stroke(series.style()),
        colour,
        series.style() == Series.Style.HOLE ? Color.WHITE : Pens.tint(colour));
  }

  private static boolean isPolygon(Series series) {
    return series.style() == Series.Style.AREA || series.style() == Series.Style.HOLE;
  }

  /**
   * Leaves a polygon's outline to its fill, so that a later one can cover it. The legend asks for
   * item 0.
   */
  private static final class Lines extends XYLineAndShapeRenderer {
    private static final long serialVersionUID = 1L;

    private final transient Plot plot;

    Lines(Plot plot) {
      this.plot = plot;
    }

    @Override
    public boolean getItemLineVisible(int series, int item) {
      return super.getItemLineVisible(series, item)
          && (item == 0 || !isPolygon(plot.series().get(series)));
    }
  }
}
