package org.gruntlab.methods.soil.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.curve.Line;

/**
 * The line through two points of a curve that is drawn against a logarithm.
 *
 * @param from the index of the first point
 * @param to the index of the second
 */
public record Chord(int from, int to, Line line) {

  /** In decades. Between closer points the slope shows the noise of the gauge, and not the soil. */
  private static final double LEAST_SPAN = 0.14;

  /** From each point to the nearest one far enough on; the points are in order of x. */
  public static <T> List<Chord> along(
      List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
    List<Chord> chords = new ArrayList<>();
    int from = 0;
    for (int to = 1; to < points.size(); to++) {
      T end = points.get(to);
      while (x.applyAsDouble(end) - x.applyAsDouble(points.get(from)) >= LEAST_SPAN) {
        T start = points.get(from);
        chords.add(
            new Chord(
                from,
                to,
                Line.through(
                    x.applyAsDouble(start),
                    y.applyAsDouble(start),
                    x.applyAsDouble(end),
                    y.applyAsDouble(end))));
        from++;
      }
    }
    return chords;
  }

  /** The one that rises most steeply, if any rises. */
  public static Optional<Chord> steepest(List<Chord> chords) {
    return chords.stream()
        .filter(chord -> chord.line().slope() > 0)
        .max(Comparator.comparingDouble(chord -> chord.line().slope()));
  }
}
