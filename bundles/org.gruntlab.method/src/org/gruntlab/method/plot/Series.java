package org.gruntlab.method.plot;

import java.util.List;
import org.gruntlab.method.text.Text;

/**
 * Points drawn alike.
 *
 * @param name plain text for the legend; empty to stay out of it
 * @param pen series with the same number share a colour and a marker
 */
public record Series(Text name, Style style, int pen, List<Point> points) {
  /** The grey pen, for what belongs to no one series. */
  public static final int NEUTRAL = -1;

  /** How the points are drawn. */
  public enum Style {
    /** Markers joined by lines. */
    READINGS,
    /** Markers alone. */
    POINTS,
    /** A fitted or computed line. */
    LINE,
    /** A thin dashed line: a tangent, a limit, a projection. */
    CONSTRUCTION,
    /** Large open markers on the points that were picked. */
    PICK,
    /** A filled polygon. */
    AREA,
    /** A polygon that is cut out of the areas before it. */
    HOLE
  }
}
