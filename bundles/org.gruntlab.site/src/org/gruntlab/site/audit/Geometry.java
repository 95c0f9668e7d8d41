package org.gruntlab.site.audit;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.Layer;

/** Whether a borehole's layers and water level fit it. */
final class Geometry {
  private static final Captions CAPTIONS = Captions.of(Geometry.class);

  private Geometry() {}

  static List<Text> faults(Borehole borehole) {
    Text name = Text.of(borehole.getName());
    List<Text> faults = new ArrayList<>();
    List<Layer> layers =
        borehole.getLayers().stream()
            .filter(layer -> layer.getTopMetres() != null && layer.getBaseMetres() != null)
            .sorted(Comparator.comparing(Layer::getTopMetres).thenComparing(Layer::getBaseMetres))
            .toList();
    double reached = layers.isEmpty() ? 0 : layers.getFirst().getTopMetres();
    for (Layer layer : layers) {
      double top = layer.getTopMetres();
      if (!Limits.atLeast(top, reached)) {
        faults.add(
            CAPTIONS.text(
                "layers-overlap",
                name,
                METRE.of(top),
                METRE.of(Math.min(reached, layer.getBaseMetres()))));
      } else if (!Limits.atMost(top, reached)) {
        faults.add(CAPTIONS.text("layers-gap", name, METRE.of(reached), METRE.of(top)));
      }
      reached = Math.max(reached, layer.getBaseMetres());
    }
    double bottom = bottom(borehole).orElse(Double.MAX_VALUE);
    if (!Limits.atMost(reached, bottom)) {
      faults.add(CAPTIONS.text("layers-below", name, METRE.of(reached), METRE.of(bottom)));
    }
    Optional.ofNullable(borehole.getWaterLevelMetres())
        .filter(water -> !Limits.atMost(water, bottom))
        .ifPresent(
            water ->
                faults.add(CAPTIONS.text("water-below", name, METRE.of(water), METRE.of(bottom))));
    return faults;
  }

  /** Its depth in metres or, with none given, the base of its last layer. */
  static Optional<Double> bottom(Borehole borehole) {
    return Optional.ofNullable(borehole.getDepthMetres())
        // Files write zero for a depth that is not known.
        .filter(depth -> depth > 0)
        .or(
            () ->
                borehole.getLayers().stream()
                    .map(Layer::getBaseMetres)
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder()));
  }
}
