package org.gruntlab.method.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.plot.Point;
import org.junit.jupiter.api.Test;

class PeakTest {
  /** Points of y = 7 − 2·(x − 3.25)². */
  private static List<Point> points(double... xs) {
    return Arrays.stream(xs)
        .mapToObj(x -> new Point(x, 7 - 2 * Math.pow(x - 3.25, 2), Optional.empty()))
        .toList();
  }

  @Test
  void findsTheVertexBetweenUnevenPoints() {
    Peak peak = Peak.of(points(0, 1, 3, 4, 9)).orElseThrow();
    assertEquals(2, peak.index());
    assertEquals(3.25, peak.top().x(), 1e-12);
    assertEquals(7, peak.top().y(), 1e-12);
    peak.curve().forEach(point -> assertEquals(points(point.x()).getFirst().y(), point.y(), 1e-12));
  }

  @Test
  void neverExtrapolates() {
    for (List<Point> points :
        List.of(points(), points(3), points(1, 2, 3), points(4, 5, 6), points(1, 3, 3, 5))) {
      assertEquals(Optional.empty(), Peak.of(points));
    }
  }
}
