package org.gruntlab.ui.diagram.site;

import java.awt.geom.Line2D;
import java.util.function.DoubleToIntFunction;
import org.eclipse.draw2d.ColorConstants;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Identity;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Layer;
import org.gruntlab.report.Template;
import org.gruntlab.report.log.Hatch;
import org.gruntlab.report.log.Hatches;
import org.gruntlab.report.log.Strata;
import org.gruntlab.ui.diagram.Drawing;

/** A borehole as a hatched column with its water level, as logs and sections draw it. */
record Column(
    Borehole borehole, Hatches hatches, DoubleToIntFunction yAtDepth, int left, int width) {
  private static final double PIXELS_PER_MM = 4;
  private static final Color WATER = new Color(0x0B, 0x63, 0xC5);

  /** The bureau's hatching or, if that cannot be read, none and a line that says why. */
  static Hatches hatches(Drawing drawing, int left) {
    try {
      return Template.hatches();
    } catch (FileException e) {
      drawing.text(e.problem().text().local(), left, 8);
      return Hatches.NONE;
    }
  }

  Color colour(Layer layer) {
    return colour(hatches.of(layer));
  }

  Rectangle place(double top, double base) {
    return new Rectangle(
        left,
        yAtDepth.applyAsInt(top),
        width,
        yAtDepth.applyAsInt(base) - yAtDepth.applyAsInt(top) + 1);
  }

  void draw(Drawing drawing) {
    Rectangle whole = place(0, Strata.depth(borehole));
    drawing.paint(whole, graphics -> paint(graphics, Hatch.NONE, whole));
    for (Layer layer : Strata.layers(borehole)) {
      Rectangle place = place(layer.getTopMetres(), layer.getBaseMetres());
      Hatch hatch = hatches.of(layer);
      drawing
          .paint(place, graphics -> paint(graphics, hatch, place))
          .tip(
              Identity.depthText(layer.getTopMetres())
                      .plus("–", Identity.depthText(layer.getBaseMetres()))
                      .local()
                  + "  "
                  + layer.getDescription());
    }
    if (borehole.getWaterLevelMetres() != null) {
      int y = yAtDepth.applyAsInt(borehole.getWaterLevelMetres());
      drawing
          .paint(
              new Rectangle(left - 14, y - 9, width + 14, 11),
              graphics -> {
                graphics.setForegroundColor(WATER);
                graphics.setBackgroundColor(WATER);
                graphics.setLineWidth(2);
                graphics.drawLine(left - 14, y, left + width, y);
                graphics.fillPolygon(new int[] {left - 13, y - 9, left - 1, y - 9, left - 7, y});
              })
          .tip(LogPage.CAPTIONS.local("water", Identity.depthText(borehole.getWaterLevelMetres())));
    }
  }

  private static void paint(Graphics graphics, Hatch hatch, Rectangle area) {
    graphics.setBackgroundColor(colour(hatch));
    graphics.fillRectangle(area);
    graphics.setForegroundColor(ColorConstants.darkGray);
    for (Line2D line : hatch.strokes(area.width / PIXELS_PER_MM, area.height / PIXELS_PER_MM)) {
      graphics.drawLine(
          area.x + pixels(line.getX1()),
          area.y + pixels(line.getY1()),
          area.x + pixels(line.getX2()),
          area.y + pixels(line.getY2()));
    }
    graphics.setForegroundColor(ColorConstants.black);
    graphics.drawRectangle(area.x, area.y, area.width - 1, area.height - 1);
  }

  private static int pixels(double millimetres) {
    return (int) Math.round(millimetres * PIXELS_PER_MM);
  }

  private static Color colour(Hatch hatch) {
    return new Color(hatch.rgb() >> 16, hatch.rgb() >> 8 & 0xFF, hatch.rgb() & 0xFF);
  }
}
