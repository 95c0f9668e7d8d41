package org.gruntlab.methods.loess.calibration;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.methods.loess.common.Recommendations;

/** What a calibration takes, and the rules that it is held to. */
final class CalibrationInputs {
  static final Terms TERMS = Terms.of(CalibrationInputs.class);

  /** What the line is fitted for. */
  enum Scope implements Choice {
    REGION("3.4", 20),
    SITE("3.6", 6);

    final String clause;
    final int leastPairs;

    Scope(String clause, int leastPairs) {
      this.clause = clause;
      this.leastPairs = leastPairs;
    }

    Rule rule() {
      return TERMS.rule(clause).when(SCOPE.is(this));
    }
  }

  static final ChoiceField<Scope> SCOPE =
      TERMS.choice("scope", Scope.class).byDefault(Scope.REGION).usual();
  static final TextField AREA_NAME = TERMS.words("area_name").usual();

  static final TextField LABEL = TERMS.words("pair").usual();
  static final NumberField REDUCTION =
      TERMS
          .pureNumber("K", "K_з")
          .positive()
          .linkedTo(Recommendations.SOUNDING, Recommendations.REDUCTION.key())
          .usual();
  static final NumberField COLLAPSE = Recommendations.blockCollapse(TERMS, "collapse").usual();
  static final NumberField SECOND_COLLAPSE =
      Recommendations.blockCollapse(TERMS, "collapse_2").usual();
  static final NumberField REPEATS = TERMS.pureNumber("repeats", "").between(1, 100);

  static final Table PAIRS =
      TERMS.table("pairs", LABEL, REDUCTION, COLLAPSE, SECOND_COLLAPSE, REPEATS);

  static final Rule DUPLICATED = TERMS.rule("3.5");

  private CalibrationInputs() {}
}
