package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.HOUR;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/**
 * A yield locus. A time locus shares the consolidation of the instantaneous one (1.29).
 *
 * @param storage zero for an instantaneous locus
 */
record Locus(Text name, Value storage, Consolidation consolidation, YieldLine line) {
  boolean isInstantaneous() {
    return storage.in(HOUR) == 0;
  }

  /** 1.15: the large circle touches to the right of B. */
  boolean touchesPastB() {
    return largeContact().in(Guide.KGF) > line.b().p();
  }

  /** 1.15: the small circle touches to the left of C. */
  boolean touchesBeforeC() {
    return smallContact().in(Guide.KGF) < line.c().p();
  }

  Quantity largeContact() {
    return Guide.KGF.of(consolidation.circle().contact(line.angle()));
  }

  Quantity smallContact() {
    return Guide.KGF.of(line.smallCircle().contact(line.angle()));
  }

  /** Its point of the flow function. */
  Sample strength() {
    return at(line.strength());
  }

  Sample at(Value characteristic) {
    return new Sample(consolidation.majorLoad(), characteristic);
  }

  /** The loci of each storage time, the instantaneous first. */
  static List<List<Locus>> byStorage(List<Locus> loci) {
    return List.copyOf(
        loci.stream()
            .collect(
                Collectors.groupingBy(
                    locus -> locus.storage().in(HOUR), TreeMap::new, Collectors.toList()))
            .values());
  }
}
