package org.gruntlab.methods.soil.consolidation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.hipparchus.stat.regression.SimpleRegression;

/** Splits the curve of a compacted fill into straight segments (К.10). */
final class FillSegments {
  private final List<TimedStrain> curve;

  /** The squared misfit of one line from the first index up to, but without, the second. */
  private final double[][] misfits;

  FillSegments(List<TimedStrain> curve) {
    this.curve = curve;
    misfits = new double[curve.size() + 1][curve.size() + 1];
    for (int from = 0; from <= curve.size(); from++) {
      Arrays.fill(misfits[from], Double.POSITIVE_INFINITY);
      SimpleRegression regression = new SimpleRegression();
      for (int last = from; last < curve.size(); last++) {
        regression.addData(Curves.log(curve.get(last)), curve.get(last).strain());
        if (Double.isFinite(regression.getSlope())) {
          misfits[from][last + 1] = regression.getSumSquaredErrors();
        }
      }
    }
  }

  /** The two segments that fit best; none if either would have fewer than two points. */
  List<Segment> two(OptionalDouble firstEnd) {
    return best(cuts(firstEnd).map(cut -> List.of(0, cut, curve.size())));
  }

  /** The three segments that fit best. An end that the operator has set is kept. */
  List<Segment> three(OptionalDouble firstEnd, OptionalDouble secondEnd) {
    return best(
        cuts(firstEnd)
            .flatMap(
                first -> cuts(secondEnd).map(second -> List.of(0, first, second, curve.size()))));
  }

  private Stream<Integer> cuts(OptionalDouble end) {
    return end.isPresent()
        ? Stream.of(Curves.between(curve, OptionalDouble.empty(), end).size())
        : IntStream.range(0, curve.size()).boxed();
  }

  private List<Segment> best(Stream<List<Integer>> splits) {
    return splits
        .filter(split -> Double.isFinite(misfit(split)))
        .min(Comparator.comparingDouble(this::misfit))
        .map(
            split ->
                IntStream.range(1, split.size())
                    .mapToObj(
                        i ->
                            Segment.fit(curve.subList(split.get(i - 1), split.get(i)))
                                .orElseThrow())
                    .toList())
        .orElse(List.of());
  }

  private double misfit(List<Integer> split) {
    return IntStream.range(1, split.size())
        .mapToDouble(i -> misfits[split.get(i - 1)][split.get(i)])
        .reduce(0, Double::sum);
  }
}
