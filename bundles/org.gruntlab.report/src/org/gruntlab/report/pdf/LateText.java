package org.gruntlab.report.pdf;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A line that holds page numbers, and so is written when the document is complete.
 *
 * @param box in points from the page's top left corner
 * @param alignment the share of the spare width that is left before the text
 */
record LateText(
    List<Piece> pieces,
    Rectangle2D.Float box,
    float baseline,
    float alignment,
    Lettering lettering) {
  sealed interface Piece {}

  record Words(String text) implements Piece {}

  record ThisPage() implements Piece {}

  record PageCount() implements Piece {}

  record PageOf(String anchor) implements Piece {}
}
