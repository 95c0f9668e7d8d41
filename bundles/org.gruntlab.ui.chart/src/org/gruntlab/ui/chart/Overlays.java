package org.gruntlab.ui.chart;

import java.awt.geom.Point2D;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.gruntlab.ui.Titles;

/** What the screen draws over a plot, and the paper does not. */
record Overlays(GC gc, Rectangle area) {
  private static final Color ACCENT = new Color(0xF5, 0x9E, 0x0B);
  private static final Color INK = new Color(0x1E, 0x1E, 0x1E);
  private static final Color NOTE = new Color(0xFF, 0xFD, 0xE7);

  void picture(Image image) {
    gc.drawImage(
        image,
        0,
        0,
        image.getBounds().width,
        image.getBounds().height,
        0,
        0,
        area.width,
        area.height);
    gc.setAntialias(SWT.ON);
  }

  void message(String words) {
    Point size = gc.textExtent(words);
    gc.setForeground(INK);
    gc.drawText(words, (area.width - size.x) / 2, (area.height - size.y) / 2, true);
  }

  void ring(Point2D at) {
    pen(ACCENT, 3);
    gc.drawOval((int) at.getX() - 7, (int) at.getY() - 7, 15, 15);
  }

  void handle(Point2D at) {
    int x = (int) Math.round(at.getX());
    int y = (int) Math.round(at.getY());
    int[] diamond = {x - 6, y, x, y - 6, x + 6, y, x, y + 6};
    gc.setBackground(ACCENT);
    gc.fillPolygon(diamond);
    pen(INK, 1);
    gc.drawPolygon(diamond);
  }

  void guide(Point2D at, boolean horizontal) {
    pen(ACCENT, 2);
    if (horizontal) {
      gc.drawLine((int) at.getX(), 0, (int) at.getX(), area.height);
    } else {
      gc.drawLine(0, (int) at.getY(), area.width, (int) at.getY());
    }
  }

  void box(Point2D from, Point2D to) {
    pen(ACCENT, 1);
    gc.drawRectangle(
        (int) from.getX(),
        (int) from.getY(),
        (int) (to.getX() - from.getX()),
        (int) (to.getY() - from.getY()));
  }

  void tip(Point2D at, String marked) {
    String words = Titles.flat(marked);
    Point size = gc.textExtent(words);
    int x = Math.max(4, Math.min((int) at.getX() + 16, area.width - size.x - 6));
    int y =
        at.getY() + size.y + 22 > area.height
            ? (int) at.getY() - size.y - 14
            : (int) at.getY() + 16;
    gc.setBackground(NOTE);
    gc.fillRectangle(x - 4, y - 2, size.x + 8, size.y + 4);
    pen(INK, 1);
    gc.drawRectangle(x - 4, y - 2, size.x + 8, size.y + 4);
    gc.drawText(words, x, y, true);
  }

  private void pen(Color colour, int width) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
  }
}
