package org.gruntlab.report.log;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;

/** What a borehole's column is drawn from. */
public final class Strata {
  private Strata() {}

  /** The layers that have a thickness. */
  public static List<Layer> layers(Borehole borehole) {
    return borehole.getLayers().stream().filter(Strata::hasThickness).toList();
  }

  /** A layer's own element, or else the one that all samples within it share. */
  public static Optional<GeoElement> element(Layer layer) {
    List<GeoElement> sampled =
        ((Borehole) layer.eContainer())
            .getSamples().stream()
                .filter(
                    sample ->
                        hasThickness(layer)
                            && sample.getDepthMetres() != null
                            && layer.getTopMetres() <= sample.getDepthMetres()
                            && sample.getDepthMetres() < layer.getBaseMetres())
                .map(Sample::getElement)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    return Optional.ofNullable(layer.getElement())
        .or(() -> sampled.stream().filter(one -> sampled.size() == 1).findFirst());
  }

  /** The deepest thing that is known of it, in metres; at least one. */
  public static double depth(Borehole borehole) {
    return Stream.of(
            Stream.of(1.0, borehole.getDepthMetres(), borehole.getWaterLevelMetres()),
            layers(borehole).stream().map(Layer::getBaseMetres),
            borehole.getSamples().stream().map(Sample::getDepthMetres))
        .flatMap(Function.identity())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * Moves labels apart. Each goes as near its wanted top as the others and the limits allow; the
   * first limit holds if they do not fit.
   *
   * @param wanted in ascending order
   */
  public static double[] spread(double[] wanted, double[] heights, double start, double end) {
    double[] tops = wanted.clone();
    double limit = end;
    for (int i = 1; i < tops.length; i++) {
      tops[i] = Math.max(tops[i], Math.max(start, tops[i - 1]) + heights[i - 1]);
    }
    for (int i = tops.length - 1; i >= 0; i--) {
      tops[i] = Math.min(tops[i], limit - heights[i]);
      limit = tops[i];
    }
    limit = start;
    for (int i = 0; i < tops.length; i++) {
      tops[i] = Math.max(tops[i], limit);
      limit = tops[i] + heights[i];
    }
    return tops;
  }

  static boolean hasThickness(Layer layer) {
    return layer.getTopMetres() != null
        && layer.getBaseMetres() != null
        && layer.getBaseMetres() > layer.getTopMetres();
  }
}
