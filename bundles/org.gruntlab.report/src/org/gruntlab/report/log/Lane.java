package org.gruntlab.report.log;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoublePredicate;

/** The labels of one side of a column, from the top down, which are dealt out to sheets. */
final class Lane {
  private final Deque<Label> waiting = new ArrayDeque<>();
  private final double padding;

  /**
   * Lines of text, cell by cell, that belong to a depth.
   *
   * @param marked whether a leader joins it to the column
   */
  record Label(double depthMetres, List<List<String>> cells, boolean marked) {
    int lines() {
      return Math.max(1, cells.stream().mapToInt(List::size).max().orElse(0));
    }
  }

  Lane(double padding) {
    this.padding = padding;
  }

  /** A label of more than so many lines goes on in others. */
  void add(Label label, int mostLines) {
    for (int start = 0; start < label.lines(); start += mostLines) {
      int skipped = start;
      waiting.add(
          new Label(
              label.depthMetres(),
              label.cells().stream()
                  .map(lines -> lines.stream().skip(skipped).limit(mostLines).toList())
                  .toList(),
              label.marked() && start == 0));
    }
  }

  boolean isEmpty() {
    return waiting.isEmpty();
  }

  double height(Label label) {
    return label.lines() * Sketch.LINE_MM + padding;
  }

  /** The depth of the first label for which there is no room. */
  double reach(double roomMm) {
    double used = 0;
    for (Label label : waiting) {
      used += height(label);
      if (used > roomMm) {
        return label.depthMetres();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Takes the next labels, for as long as they are wanted and there is room. */
  List<Label> take(DoublePredicate depth, double roomMm) {
    List<Label> taken = new ArrayList<>();
    double used = 0;
    while (!waiting.isEmpty()
        && depth.test(waiting.peek().depthMetres())
        && used + height(waiting.peek()) <= roomMm) {
      used += height(waiting.peek());
      taken.add(waiting.remove());
    }
    return taken;
  }
}
