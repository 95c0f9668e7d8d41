package org.gruntlab.ui.diagram.site;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.gruntlab.core.project.Identity;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;
import org.gruntlab.ui.diagram.Drawing;

/** A borehole as a hatched column with its water level, as logs and sections draw it. */
record Column(Borehole borehole, DoubleToIntFunction yAtDepth, int left, int width) {
  private static final Color WATER = new Color(0x0B, 0x63, 0xC5);

  /** The layers that have a thickness. */
  static List<Layer> layers(Borehole borehole) {
    return borehole.getLayers().stream()
        .filter(
            layer ->
                layer.getTopMetres() != null
                    && layer.getBaseMetres() != null
                    && layer.getBaseMetres() > layer.getTopMetres())
        .toList();
  }

  /** A layer's own element, or else the one that all samples within it share. */
  static Optional<GeoElement> element(Layer layer) {
    List<GeoElement> sampled =
        ((Borehole) layer.eContainer())
            .getSamples().stream()
                .filter(
                    sample ->
                        sample.getDepthMetres() != null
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
  static double depth(Borehole borehole) {
    return Stream.of(
            Stream.of(1.0, borehole.getDepthMetres(), borehole.getWaterLevelMetres()),
            layers(borehole).stream().map(Layer::getBaseMetres),
            borehole.getSamples().stream().map(Sample::getDepthMetres))
        .flatMap(Function.identity())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  Rectangle place(double top, double base) {
    return new Rectangle(
        left,
        yAtDepth.applyAsInt(top),
        width,
        yAtDepth.applyAsInt(base) - yAtDepth.applyAsInt(top) + 1);
  }

  void draw(Drawing drawing) {
    Rectangle whole = place(0, depth(borehole));
    drawing.paint(whole, graphics -> Hatch.UNKNOWN.paint(graphics, whole));
    for (Layer layer : layers(borehole)) {
      Rectangle place = place(layer.getTopMetres(), layer.getBaseMetres());
      Hatch hatch = Hatch.of(layer);
      drawing
          .paint(place, graphics -> hatch.paint(graphics, place))
          .tip(
              Identity.depthText(layer.getTopMetres())
                      .plus("–", Identity.depthText(layer.getBaseMetres()))
                      .local()
                  + "  "
                  + layer.getDescription());
    }
    if (borehole.getWaterLevelMetres() != null) {
      int y = yAtDepth.applyAsInt(borehole.getWaterLevelMetres());
      drawing
          .paint(
              new Rectangle(left - 14, y - 9, width + 14, 11),
              graphics -> {
                graphics.setForegroundColor(WATER);
                graphics.setBackgroundColor(WATER);
                graphics.setLineWidth(2);
                graphics.drawLine(left - 14, y, left + width, y);
                graphics.fillPolygon(new int[] {left - 13, y - 9, left - 1, y - 9, left - 7, y});
              })
          .tip(LogPage.CAPTIONS.local("water", Identity.depthText(borehole.getWaterLevelMetres())));
    }
  }
}
