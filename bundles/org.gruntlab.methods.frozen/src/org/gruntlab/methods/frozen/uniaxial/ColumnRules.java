package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;

/** The numbered demands of 6.3, in the standard's order. */
final class ColumnRules {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final Condition HAS_QUICK =
      ColumnInputs.STAGED.negate().or(sheet -> !sheet.rows(ColumnInputs.QUICK).isEmpty());

  static final Rule SCOPE = TERMS.rule("6.3.1.1");
  static final Rule ICE = TERMS.rule("6.3.1.3");
  static final Rule SIZE = TERMS.rule("6.3.1.4");
  static final Rule PRESS = TERMS.rule("6.3.2.2");
  static final Rule PRELOAD = TERMS.rule("6.3.3.3");
  static final Rule QUICK_PACE = TERMS.rule("6.3.4.1").when(HAS_QUICK);
  static final Rule QUICK_END = TERMS.rule("6.3.4.2").when(HAS_QUICK);
  static final Rule STEPS = TERMS.rule("6.3.5.1").when(ColumnInputs.STAGED);
  static final Rule TOP_UP = TERMS.rule("6.3.5.5").when(ColumnInputs.STAGED);
  static final Rule DURATION = TERMS.rule("6.3.5.6").when(ColumnInputs.CREEPING);
  static final Rule SCHEDULE = TERMS.rule("6.3.5.7").when(ColumnInputs.CREEPING);
  static final Rule END = TERMS.rule("6.3.5.8").when(ColumnInputs.CREEPING);
  static final Rule VISCOUS_HOLD = TERMS.rule("6.3.6.4").when(ColumnInputs.VISCOUS);
  static final Rule VISCOUS_SCHEDULE = TERMS.rule("6.3.6.5").when(ColumnInputs.VISCOUS);
  static final Rule VISCOUS_END = TERMS.rule("6.3.6.8").when(ColumnInputs.VISCOUS);

  static final List<Rule> ALL =
      List.of(
          FrozenChecks.DESCRIPTION,
          Cold.RULE,
          SCOPE,
          ICE,
          SIZE,
          PRESS,
          PRELOAD,
          QUICK_PACE,
          QUICK_END,
          STEPS,
          TOP_UP,
          DURATION,
          SCHEDULE,
          END,
          VISCOUS_HOLD,
          VISCOUS_SCHEDULE,
          VISCOUS_END);

  /** The strain at which a specimen that does not break has failed (6.3.4.2, 6.3.5.8). */
  static final Quantity FAILURE_STRAIN = ONE.of(0.2);

  private ColumnRules() {}
}
