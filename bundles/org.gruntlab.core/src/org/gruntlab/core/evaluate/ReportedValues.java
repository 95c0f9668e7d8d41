package org.gruntlab.core.evaluate;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;

/**
 * Warns where a laboratory's own value of a result really differs from ours.
 *
 * <p>An angle really differs by more than 1°. Any other value does by more than 5 % of the greater
 * one, which covers rounding to two figures, unless the two print alike. A cohesion must also
 * differ by more than 3 kPa, because laboratories often draw the strength line by eye.
 */
final class ReportedValues {
  private static final double DEGREES = 1;
  private static final double SHARE = 0.05;
  private static final double COHESION_KPA = 3;
  private static final Set<String> COHESIONS = Set.of("c", "c_r");

  private ReportedValues() {}

  static List<Finding> of(Evaluation evaluation) {
    List<Finding> findings = new ArrayList<>();
    for (Result result : evaluation.outcome().results()) {
      if (result instanceof Result.Numeric(Output.Numeric output, Value ours)) {
        evaluation
            .reported(output)
            .filter(theirs -> differ(output, ours.in(output.unit()), theirs.amount()))
            .ifPresent(
                theirs ->
                    findings.add(
                        Finding.warning(
                                "",
                                Evaluator.TERMS.text(
                                    "reported-differs",
                                    output.caption(),
                                    result.textWithUnit(),
                                    theirs.text(Rounding.upTo(4))))
                            .at(Address.of(RecordFields.reported(output)))));
      }
    }
    return findings;
  }

  private static boolean differ(Output.Numeric output, double ours, double theirs) {
    return output.rounding().round(ours).compareTo(output.rounding().round(theirs)) != 0
        && !Limits.atMost(
            Math.abs(ours - theirs), allowance(output, Math.max(Math.abs(ours), Math.abs(theirs))));
  }

  private static double allowance(Output.Numeric output, double greater) {
    if (output.unit().equals(DEG)) {
      return DEGREES;
    }
    boolean cohesion = COHESIONS.contains(output.key()) && output.unit().measuresAs(KPA);
    return Math.max(SHARE * greater, cohesion ? KPA.convert(COHESION_KPA, output.unit()) : 0);
  }
}
