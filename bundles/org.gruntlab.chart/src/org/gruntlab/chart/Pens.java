package org.gruntlab.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.gruntlab.method.plot.Series;
import org.jfree.chart.util.ShapeUtils;

/** Colours and markers. The markers differ too, as journals are printed in black and white. */
final class Pens {
  private static final int[] COLOURS = {
    0x0B5394, 0xC0390B, 0x1B7F3B, 0x7B3294, 0xB8860B, 0x008B9A, 0x8B4513, 0xC2185B
  };
  private static final Color NEUTRAL = new Color(0x555555);

  private Pens() {}

  static Color colour(int pen) {
    return pen == Series.NEUTRAL ? NEUTRAL : new Color(COLOURS[Math.floorMod(pen, COLOURS.length)]);
  }

  /** A pale and opaque shade, for a fill. */
  static Color tint(Color colour) {
    return new Color(
        204 + colour.getRed() / 5, 204 + colour.getGreen() / 5, 204 + colour.getBlue() / 5);
  }

  static Shape marker(int pen, double radius) {
    float corner = (float) (1.2 * radius);
    return switch (Math.floorMod(pen, 5)) {
      case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
      case 2 -> ShapeUtils.createUpTriangle(corner);
      case 3 -> ShapeUtils.createDiamond(corner);
      default -> ShapeUtils.createDownTriangle(corner);
    };
  }

  static BasicStroke stroke(Series.Style style) {
    return style == Series.Style.CONSTRUCTION
        ? new BasicStroke(
            0.9f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0)
        : new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
