package org.gruntlab.report.log;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.core.project.Identity;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.model.Borehole;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.Layer;
import org.gruntlab.model.Sample;

/**
 * A borehole as its log shows it, copied out of the project.
 *
 * @param facts the lines under the title
 * @param strata from the top down, with a blank one wherever the layers leave a gap
 */
public record BoreholeLog(
    String site,
    String name,
    List<String> facts,
    double depthMetres,
    Optional<Double> waterMetres,
    List<Stratum> strata,
    List<Taken> samples) {
  static final Captions CAPTIONS = Captions.of(BoreholeLog.class);

  private static final String UNKNOWN = "—";

  /** Half a millimetre: depths in other units differ in their last digits. */
  private static final double SAME_DEPTH_METRES = 0.0005;

  /**
   * A layer. One without depths stands at the foot, with no thickness.
   *
   * @param figures its element, top, base, thickness and the level of its base, as printed
   */
  public record Stratum(
      double topMetres, double baseMetres, List<String> figures, String description, Hatch hatch) {}

  /** A sample. */
  public record Taken(Optional<Double> depthMetres, String name, String depth) {}

  public static BoreholeLog of(
      String site, Borehole borehole, Predicate<Sample> shown, Hatches hatches) {
    double depth = Strata.depth(borehole);
    return new BoreholeLog(
        site,
        borehole.getName(),
        facts(borehole),
        depth,
        Optional.ofNullable(borehole.getWaterLevelMetres()),
        strata(borehole, depth, hatches),
        borehole.getSamples().stream()
            .filter(shown)
            .map(BoreholeLog::taken)
            .sorted(Comparator.comparing(sample -> sample.depthMetres().orElse(depth)))
            .toList());
  }

  public String title() {
    return caption("title", name);
  }

  public String scale() {
    return caption("scale", Long.toString(new LogLayout(this).denominator()));
  }

  /** What is not verified in the drawing. */
  public static String caveat() {
    return caption("unverified");
  }

  /** The drawing, cut into sheets. */
  public List<Sketch> sheets() {
    return new LogLayout(this).sheets();
  }

  /** The drawing in one piece, under its title. */
  public Sketch whole() {
    return new LogLayout(this).whole();
  }

  static String caption(String key, String... arguments) {
    return CAPTIONS
        .text(key, Stream.of(arguments).map(Text::of).toArray(Printable[]::new))
        .russian();
  }

  static String metres(Double value) {
    // Differences of levels are a little off in binary.
    return value == null
        ? UNKNOWN
        : Identity.depthText(Rounding.decimals(6).round(value).doubleValue()).russian();
  }

  private static List<String> facts(Borehole borehole) {
    List<String> facts = new ArrayList<>();
    facts.add(caption("elevation", metres(borehole.getElevationMetres())));
    facts.add(caption("depth", metres(borehole.getDepthMetres())));
    if (borehole.getEastingMetres() != null || borehole.getNorthingMetres() != null) {
      facts.add(
          caption(
              "place", metres(borehole.getEastingMetres()), metres(borehole.getNorthingMetres())));
    }
    facts.add(
        borehole.getWaterLevelMetres() == null
            ? caption("no-water")
            : caption(
                "water",
                metres(borehole.getWaterLevelMetres()),
                level(borehole, borehole.getWaterLevelMetres())));
    return facts;
  }

  private static List<Stratum> strata(Borehole borehole, double depth, Hatches hatches) {
    List<Stratum> strata = new ArrayList<>();
    double reached = 0;
    ToDoubleFunction<Layer> top =
        layer -> Math.clamp(Objects.requireNonNullElse(layer.getTopMetres(), depth), 0, depth);
    for (Layer layer :
        borehole.getLayers().stream().sorted(Comparator.comparingDouble(top)).toList()) {
      double from = top.applyAsDouble(layer);
      if (from > reached + SAME_DEPTH_METRES) {
        strata.add(blank(reached, from));
      }
      boolean thick = Strata.hasThickness(layer);
      strata.add(
          new Stratum(
              from,
              thick ? Math.max(from, layer.getBaseMetres()) : from,
              List.of(
                  Strata.element(layer).map(GeoElement::getName).orElse(""),
                  metres(layer.getTopMetres()),
                  metres(layer.getBaseMetres()),
                  thick ? metres(layer.getBaseMetres() - layer.getTopMetres()) : UNKNOWN,
                  level(borehole, layer.getBaseMetres())),
              layer.getDescription().isBlank() && layer.getElement() != null
                  ? layer.getElement().getDescription()
                  : layer.getDescription(),
              hatches.of(layer)));
      reached = Math.max(reached, strata.getLast().baseMetres());
    }
    if (depth > reached + SAME_DEPTH_METRES) {
      strata.add(blank(reached, depth));
    }
    return strata;
  }

  private static Stratum blank(double top, double base) {
    return new Stratum(top, base, Collections.nCopies(5, ""), caption("not-described"), Hatch.NONE);
  }

  private static String level(Borehole borehole, Double depth) {
    return depth == null || borehole.getElevationMetres() == null
        ? UNKNOWN
        : metres(borehole.getElevationMetres() - depth);
  }

  private static Taken taken(Sample sample) {
    String base =
        sample.getBaseMetres() == null || sample.getBaseMetres().equals(sample.getDepthMetres())
            ? ""
            : "–" + metres(sample.getBaseMetres());
    return new Taken(
        Optional.ofNullable(sample.getDepthMetres()),
        (sample.getName() + " " + sample.getKind()).strip(),
        sample.getDepthMetres() == null
            ? caption("no-depth")
            : metres(sample.getDepthMetres()) + base);
  }
}
