package org.gruntlab.methods.strength.beam;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.text.Text;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/** A statically determinate beam, left when the redundant restraints are taken away. */
record Release(Scheme scheme, List<Restraint> kept) {
  private static final double LEAST_SINGULAR_VALUE = 1e-10;

  /** Keeps each restraint that holds something new, and refuses a mechanism. */
  static Release of(Scheme scheme) {
    int needed = scheme.equilibrium().size();
    List<Restraint> kept = new ArrayList<>();
    for (Restraint restraint : scheme.restraints()) {
      if (kept.size() < needed) {
        kept.add(restraint);
        double[] singular =
            new SingularValueDecomposition(new Release(scheme, kept).matrix()).getSingularValues();
        if (singular[singular.length - 1] < LEAST_SINGULAR_VALUE) {
          kept.removeLast();
        }
      }
    }
    if (kept.size() < needed) {
      int given = scheme.restraints().size();
      throw new Refusal(
          "4.2",
          BeamInputs.TERMS.text(
              given < needed ? "too-few-restraints" : "misplaced-restraints",
              Text.of(given),
              Text.of(needed)),
          Address.of(BeamInputs.SUPPORTS));
    }
    return new Release(scheme, List.copyOf(kept));
  }

  int redundancy() {
    return scheme.restraints().size() - kept.size();
  }

  /** The reactions to a load, in the order of {@link #kept}. */
  List<Jump> reactions(Jump load) {
    return Probe.solve(
        matrix(),
        Probe.read(scheme.equilibrium(), List.of(load), scheme.length()).mapMultiply(-1),
        unknowns());
  }

  private List<Jump> unknowns() {
    return kept.stream()
        .map(restraint -> Probe.normalised(restraint.reaction(), scheme.length()))
        .toList();
  }

  private RealMatrix matrix() {
    return Probe.influence(scheme.equilibrium(), unknowns(), scheme.length());
  }
}
