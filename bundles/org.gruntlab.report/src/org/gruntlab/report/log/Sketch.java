package org.gruntlab.report.log;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.gruntlab.chart.BundledFonts;
import org.gruntlab.report.paper.Figure;
import org.gruntlab.report.paper.Typeface;

/** Lines and words, in millimetres from the top left corner of a drawing. */
public final class Sketch implements Figure {
  static final double POINTS = 7.5;
  static final double LINE_MM = 3.1;

  private static final Font FONT =
      BundledFonts.load("LiberationSans-Regular.ttf").deriveFont((float) POINTS);

  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Words> words = new ArrayList<>();

  /** What a thing is drawn with; in DXF, its layer. */
  enum Pen {
    FRAME(0.25f, Color.BLACK),
    HATCH(0.15f, Color.BLACK),
    SAMPLES(0.2f, Color.BLACK),
    WATER(0.35f, new Color(0x0B63C5)),
    TEXT(0, Color.BLACK);

    private final float widthMm;
    private final Color colour;

    Pen(float widthMm, Color colour) {
      this.widthMm = widthMm;
      this.colour = colour;
    }
  }

  record Stroke(Pen pen, Line2D line) {}

  /** One line of text, by the left end or the middle of its baseline. */
  record Words(Pen pen, String text, double x, double y, boolean centred) {
    double left() {
      return centred ? x - Typeface.SANS.widthMm(text, POINTS) / 2 : x;
    }
  }

  /** A line through points, given as x, y, x, y… */
  void line(Pen pen, double... points) {
    for (int i = 2; i < points.length; i += 2) {
      strokes.add(
          new Stroke(
              pen, new Line2D.Double(points[i - 2], points[i - 1], points[i], points[i + 1])));
    }
  }

  void text(Pen pen, List<String> lines, double x, double top, boolean centred) {
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        words.add(new Words(pen, lines.get(i), x, top + (i + 0.8) * LINE_MM, centred));
      }
    }
  }

  List<Stroke> strokes() {
    return strokes;
  }

  List<Words> words() {
    return words;
  }

  /** At true scale if it is given the size of a log's sheet, and never distorted. */
  @Override
  public void draw(Graphics2D graphics, double widthMm, double heightMm) {
    double scale = Math.min(widthMm / LogLayout.WIDTH, heightMm / LogLayout.SHEET_HEIGHT);
    graphics.scale(scale, scale);
    for (Pen pen : Pen.values()) {
      Path2D path = new Path2D.Double();
      strokes.stream()
          .filter(stroke -> stroke.pen() == pen)
          .forEach(stroke -> path.append(stroke.line(), false));
      graphics.setColor(pen.colour);
      graphics.setStroke(
          new BasicStroke(pen.widthMm, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      if (path.getCurrentPoint() != null) {
        graphics.draw(path);
      }
    }
    graphics.scale(Typeface.MM_PER_POINT, Typeface.MM_PER_POINT);
    graphics.setFont(FONT);
    for (Words line : words) {
      graphics.setColor(line.pen().colour);
      graphics.drawString(
          line.text(),
          (float) (line.left() / Typeface.MM_PER_POINT),
          (float) (line.y() / Typeface.MM_PER_POINT));
    }
  }
}
