package org.gruntlab.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.jfree.chart.plot.XYPlot;

/** A drawn plot, which knows where its points are. Positions are in pixels of a usual screen. */
public final class Picture {
  private final Plot plot;
  private final XYPlot drawn;
  private final Rectangle2D area;
  private final BufferedImage image;

  Picture(Plot plot, XYPlot drawn, Rectangle2D area, BufferedImage image) {
    this.plot = plot;
    this.drawn = drawn;
    this.area = area;
    this.image = image;
  }

  public BufferedImage image() {
    return image;
  }

  /** Where a point is; nothing if it is out of view. */
  public Optional<Point2D> locate(Point point) {
    Point2D at =
        new Point2D.Double(
            drawn
                .getDomainAxis()
                .valueToJava2D(Axes.position(plot.x(), point.x()), area, drawn.getDomainAxisEdge()),
            drawn
                .getRangeAxis()
                .valueToJava2D(Axes.position(plot.y(), point.y()), area, drawn.getRangeAxisEdge()));
    return area.intersects(at.getX() - 1, at.getY() - 1, 2, 2) ? Optional.of(at) : Optional.empty();
  }

  /** The values at a position, or at the nearest one within the axes. */
  public Point pointAt(double x, double y) {
    return new Point(
        Axes.value(
            plot.x(),
            drawn
                .getDomainAxis()
                .java2DToValue(
                    Math.clamp(x, area.getMinX(), area.getMaxX()),
                    area,
                    drawn.getDomainAxisEdge())),
        Axes.value(
            plot.y(),
            drawn
                .getRangeAxis()
                .java2DToValue(
                    Math.clamp(y, area.getMinY(), area.getMaxY()), area, drawn.getRangeAxisEdge())),
        Optional.empty());
  }
}
