package org.gruntlab.methods.strength.section;

import static org.gruntlab.method.unit.Units.MM2;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** Makes sure that the parts leave one layer of material, or none, at every point. */
final class Overlaps {
  private static final int CUTS_PER_BAND = 48;

  /** Rounded coordinates leave slivers; up to this share of the smallest part is forgiven. */
  private static final double SLIVER = 1e-4;

  /** The parts that cover one spot, and whether they leave too many layers there or too few. */
  private record Clash(List<Integer> numbers, boolean excess) {}

  private final Map<Integer, Part> parts;
  private final Map<Clash, Double> areas = new LinkedHashMap<>();

  private Overlaps(List<Part> parts) {
    this.parts = parts.stream().collect(Collectors.toMap(Part::number, part -> part));
  }

  /** Refuses solids that overlap, and holes that take away what is not there. */
  static void refuse(List<Part> parts) {
    Overlaps overlaps = new Overlaps(parts);
    Slices slices = new Slices(parts, UnaryOperator.identity(), Vector.ZERO);
    for (Slices.Band band : slices.bands()) {
      for (int i = 0; i < CUTS_PER_BAND; i++) {
        // The cuts crowd towards the band's edges, where a corner first enters its neighbour.
        double bottom = band.at(crowded(i));
        double top = band.at(crowded(i + 1));
        overlaps.survey(slices.cut((bottom + top) / 2), top - bottom);
      }
    }
    overlaps.areas.forEach(overlaps::judge);
  }

  private static double crowded(int cut) {
    return (1 - Math.cos(Math.PI * cut / CUTS_PER_BAND)) / 2;
  }

  private void survey(List<Slices.Crossing> cut, double thickness) {
    Set<Integer> covering = new TreeSet<>();
    int layers = 0;
    for (int i = 0; i + 1 < cut.size(); i++) {
      Slices.Crossing crossing = cut.get(i);
      layers += crossing.layers();
      if (!covering.remove(crossing.part().number())) {
        covering.add(crossing.part().number());
      }
      double width = cut.get(i + 1).z() - crossing.z();
      if (width > 0 && (layers < 0 || layers > 1)) {
        areas.merge(new Clash(List.copyOf(covering), layers > 1), width * thickness, Double::sum);
      }
    }
  }

  private void judge(Clash clash, double area) {
    List<Part> culprits =
        clash.numbers().stream()
            .map(parts::get)
            .filter(part -> part.hole() != clash.excess())
            .toList();
    if (culprits.stream().anyMatch(part -> area > SLIVER * Math.abs(part.signedArea()))) {
      String holeFault = culprits.size() == 1 ? "hole-outside" : "holes-overlap";
      throw new Refusal(
          "2",
          SectionInputs.TERMS.text(
              clash.excess() ? "solids-overlap" : holeFault,
              Text.join(", ", culprits),
              MM2.of(area).text(Rounding.upTo(2))),
          culprits.getLast().row().address());
    }
  }
}
