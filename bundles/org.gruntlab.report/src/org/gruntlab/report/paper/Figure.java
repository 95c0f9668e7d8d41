package org.gruntlab.report.paper;

import java.awt.Graphics2D;

/** A drawing that can be made at any size, on any thread. */
@FunctionalInterface
public interface Figure {
  /** The surface's unit is the millimetre. */
  void draw(Graphics2D graphics, double widthMm, double heightMm);
}
