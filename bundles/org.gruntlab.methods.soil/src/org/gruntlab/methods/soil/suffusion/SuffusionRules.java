package org.gruntlab.methods.soil.suffusion;

import java.util.List;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.methods.soil.compression.SpecimenChecks;

/** The numbered demands of 5.5, in the standard's order. */
final class SuffusionRules {
  private static final Terms TERMS = SuffusionInputs.TERMS;

  static final Rule SCOPE = TERMS.rule("5.5.1.1");
  static final Rule SIZE = repeating("5.5.1.3", SpecimenChecks.SIZE);
  static final Rule SEATING = repeating("5.5.2.2", SpecimenChecks.SEATING);
  static final Rule CALIBRATION = repeating("5.5.2.3", SpecimenChecks.CALIBRATION);
  static final Rule PROPERTIES = TERMS.rule("5.5.3.2");
  static final Rule STEPS = TERMS.rule("5.5.4.3");
  static final Rule THREE_ALIKE = TERMS.rule("5.5.4.4").when(SuffusionInputs.THREE_CURVES);
  static final Rule DESALTED = TERMS.rule("5.5.4.5").when(SuffusionInputs.THREE_CURVES);
  static final Rule END = TERMS.rule("5.5.4.6");
  static final Rule GAUGE_TIMES = TERMS.rule("5.5.4.7");
  static final Rule FILTRATE_TIMES = TERMS.rule("5.5.4.8");

  static final List<Rule> ALL =
      List.of(
          SCOPE,
          SIZE,
          SEATING,
          CALIBRATION,
          PROPERTIES,
          STEPS,
          THREE_ALIKE,
          DESALTED,
          END,
          GAUGE_TIMES,
          FILTRATE_TIMES);

  private SuffusionRules() {}

  private static Rule repeating(String clause, Rule original) {
    return new Rule(clause, original.caption(), original.applies());
  }
}
