package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.Means;
import org.gruntlab.methods.soil.shear.Envelope;

/** The results of the specimens together: R at one normal stress, and φ and c over several. */
final class Resistance {
  private static final Terms TERMS = BondInputs.TERMS;

  /** Whatever the pair; it is given again under the pair's own name. */
  static final Output.Numeric ANY = output("R", "R");

  static final Output.Numeric ON_MATERIAL = output("R_af", "R_af");
  static final Output.Numeric ON_SOIL = output("R_sh", "R_sh");
  static final Output.Numeric ICE_ON_SOIL = output("R_sh_i", "R_sh,i");
  static final Output.Numeric NORMAL = output("sigma", "σ");

  private Resistance() {}

  /** A specimen with no stable stage gets an error, and the results are those of the others. */
  static void report(Sheet sheet, List<Bond> bonds, OutcomeBuilder out) {
    List<Envelope.Failure> points =
        bonds.stream().flatMap(bond -> out.attemptTo(bond::resistance).stream()).toList();
    if (points.isEmpty()) {
      return;
    }
    Value first = bonds.getFirst().normal();
    boolean oneStress =
        bonds.stream().allMatch(bond -> Envelope.isSameStress(bond.normal(), first));
    Value normal = oneStress ? first : sheet.get(BondInputs.NORMAL_STRESS);
    List<Value> atNormal =
        points.stream()
            .filter(point -> Envelope.isSameStress(point.normal(), normal))
            .map(Envelope.Failure::shear)
            .toList();
    Means.of("6.2.5.3", atNormal)
        .ifPresentOrElse(
            resistance -> {
              out.result(ANY, resistance);
              out.result(NORMAL, normal);
              sheet.find(BondInputs.PAIR).ifPresent(pair -> out.result(named(pair), resistance));
            },
            () ->
                out.add(
                    Finding.info(
                            "6.2.5.3",
                            TERMS.text("no-specimen-at", normal, BondInputs.NORMAL_STRESS))
                        .at(Address.of(BondInputs.NORMAL_STRESS))));
    if (!oneStress) {
      Envelope.report(points, BondRules.THREE_STRESSES, out);
    }
  }

  private static Output.Numeric named(BondInputs.Pair pair) {
    if (pair.hasMaterial()) {
      return ON_MATERIAL;
    }
    return pair.hasIce() ? ICE_ON_SOIL : ON_SOIL;
  }

  private static Output.Numeric output(String key, String symbol) {
    return TERMS.output(key, symbol, MPA, Rounding.decimals(3));
  }
}
