package org.gruntlab.methods.soil.triaxial;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.TimedStrain;
import org.gruntlab.methods.soil.consolidation.RootTime;

/** How fast the last consolidation step ran, by the root-time construction (5.3.5.5, 5.3.5.6). */
record ConsolidationRate(
    ConsolidationStage stage,
    List<TimedStrain> curve,
    RootTime root,
    Value t90,
    Optional<Value> t50,
    Optional<Value> t100,
    Optional<Value> coefficient) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric RESULT =
      TERMS.output("cv_root_time", "c_v", Unit.of("cm2/min"), Rounding.significant(3));

  static Optional<ConsolidationRate> of(ConsolidationStage stage, OutcomeBuilder out) {
    return Optional.empty();
  }
}
