package org.gruntlab.methods.strength.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A section cut by horizontal lines. Between two neighbouring levels of corners and crowns every
 * outline is smooth, so a few cuts tell all about that band.
 */
final class Slices {
  /** Levels nearer than this share of the whole height are one. */
  private static final double SAME_LEVEL = 1e-9;

  /** A cut whose holes take all but this share of its solids has no material. */
  private static final double NO_WIDTH = 1e-6;

  private final List<Outline> outlines;
  private final List<Band> bands = new ArrayList<>();

  /** The strip between two neighbouring levels. */
  record Band(double bottom, double top) {
    double at(double share) {
      return bottom + share * (top - bottom);
    }
  }

  /** Where a contour meets a cut, and by how much the number of layers of material changes. */
  record Crossing(double z, int layers, Part part) {}

  private record Outline(Part part, Contour contour, DoubleSummaryStatistics levels) {}

  /** Slices the parts as they lie after a linear map and a shift. */
  Slices(List<Part> parts, UnaryOperator<Vector> linear, Vector shift) {
    outlines =
        parts.stream()
            .flatMap(
                part ->
                    part.contours().stream()
                        .map(contour -> contour.mapped(linear, shift))
                        .map(
                            contour ->
                                new Outline(part, contour, contour.levels().summaryStatistics())))
            .toList();
    double[] levels =
        outlines.stream().flatMapToDouble(outline -> outline.contour().levels()).sorted().toArray();
    double least = SAME_LEVEL * (levels[levels.length - 1] - levels[0]);
    for (int i = 1; i < levels.length; i++) {
      if (levels[i] - levels[i - 1] > least) {
        bands.add(new Band(levels[i - 1], levels[i]));
      }
    }
  }

  /** From the bottom up. */
  List<Band> bands() {
    return bands;
  }

  /** The crossings of a level inside a band, from left to right. */
  List<Crossing> cut(double level) {
    List<Crossing> cut = new ArrayList<>();
    for (Outline outline : outlines) {
      if (outline.levels().getMin() < level && level < outline.levels().getMax()) {
        double[] zs = outline.contour().crossings(level);
        int layers = outline.contour().solid() ? 1 : -1;
        for (int i = 1; i < zs.length; i += 2) {
          cut.add(new Crossing(zs[i - 1], layers, outline.part()));
          cut.add(new Crossing(zs[i], -layers, outline.part()));
        }
      }
    }
    cut.sort(Comparator.comparingDouble(Crossing::z));
    return cut;
  }

  /** The highest level of material. What a hole has cut off does not count. */
  double top() {
    return bands.reversed().stream()
        .filter(this::hasMaterial)
        .findFirst()
        .orElseThrow(() -> new ArithmeticException("No material at this scale"))
        .top();
  }

  private boolean hasMaterial(Band band) {
    List<Crossing> cut = cut(band.at(0.5));
    double net = cut.stream().mapToDouble(crossing -> -crossing.layers() * crossing.z()).sum();
    double solids =
        cut.stream()
            .filter(crossing -> !crossing.part().hole())
            .mapToDouble(crossing -> -crossing.layers() * crossing.z())
            .sum();
    return solids > 0 && net > NO_WIDTH * solids;
  }
}
