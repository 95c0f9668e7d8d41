package org.gruntlab.report.office;

import java.util.List;
import java.util.stream.Collectors;
import org.gruntlab.method.text.Symbols;

/** One row of a worksheet. Places are in millimetres from the left margin. */
sealed interface Band {
  /** A PNG or JPEG. */
  record Drawing(byte[] image, double widthMm, double heightMm) implements Band {}

  record Boxes(List<Box> boxes) implements Band {}

  /** A cell, which reaches down over so many rows. */
  record Box(double left, double right, int rows, List<Symbols.Run> words, Look look) {
    String text() {
      return words.stream().map(Symbols.Run::characters).collect(Collectors.joining());
    }
  }

  /** The alignment is as CSS names it. */
  record Look(double points, boolean bold, String alignment, boolean framed, boolean underlined) {}
}
