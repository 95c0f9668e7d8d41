package org.gruntlab.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.gruntlab.method.plot.Point;

/**
 * Drops the points of a logger's curve that no screen or printer could tell from their neighbours.
 */
final class Thinning {
  private static final int MOST_POINTS = 4000;
  private static final int KEPT_PER_RUN = 4;

  private Thinning() {}

  /**
   * Of each run of neighbours, those farthest left, right, down and up stay, so no peak is lost.
   */
  static List<Point> of(List<Point> points) {
    if (points.size() <= MOST_POINTS) {
      return points;
    }
    int run = Math.ceilDiv(points.size() * KEPT_PER_RUN, MOST_POINTS);
    // On a logarithmic axis the first readings stand far apart.
    List<Point> kept = new ArrayList<>(points.subList(0, run));
    for (int start = run; start < points.size(); start += run) {
      List<Point> neighbours = points.subList(start, Math.min(points.size(), start + run));
      Set<Point> extremes = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Comparator<Point> order :
          List.of(Comparator.comparingDouble(Point::x), Comparator.comparingDouble(Point::y))) {
        extremes.add(Collections.min(neighbours, order));
        extremes.add(Collections.max(neighbours, order));
      }
      neighbours.stream().filter(extremes::contains).forEach(kept::add);
    }
    return kept;
  }
}
