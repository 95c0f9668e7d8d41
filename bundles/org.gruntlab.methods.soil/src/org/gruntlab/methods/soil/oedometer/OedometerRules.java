package org.gruntlab.methods.soil.oedometer;

import java.util.List;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.compression.SpecimenChecks;
import org.gruntlab.methods.soil.compression.StepChecks;

/** The numbered demands of 5.4, in the standard's order. */
final class OedometerRules {
  private static final Terms TERMS = OedometerInputs.TERMS;

  static final Condition FILL = sheet -> sheet.has(OedometerInputs.MOISTENING);

  /** 5.4.4.6: the soils that are held until stable. */
  static final Condition HELD_UNTIL_STABLE =
      OedometerInputs.SATURATED
          .is(YesNo.NO)
          .or(SoilFields.SOIL.is(Soil.SAND))
          .or(sheet -> sheet.has(SoilState.SPECIAL));

  /**
   * 5.4.4.5: the soils that are held to the end of consolidation. A sheet may show neither kind.
   */
  static final Condition HELD_TO_T100 =
      OedometerInputs.SATURATED.is(YesNo.YES).and(HELD_UNTIL_STABLE.negate());

  static final Rule PAST_OVERBURDEN = TERMS.rule("5.4.1.3");
  static final Rule STEPS = TERMS.rule("5.4.4.2");
  static final Rule FINE_STEPS =
      TERMS.rule("5.4.4.3").when(OedometerInputs.STRUCTURAL.is(YesNo.YES));
  static final Rule CONSOLIDATED = TERMS.rule("5.4.4.5").when(FILL.or(HELD_UNTIL_STABLE).negate());
  static final Rule STABLE = TERMS.rule("5.4.4.6").when(FILL.or(HELD_TO_T100).negate());
  static final Rule FILL_STEPS = TERMS.rule("5.4.4.7").when(FILL);
  static final Rule LOOPS = TERMS.rule("5.4.4.8");

  static final List<Rule> ALL =
      List.of(
          SpecimenChecks.SCOPE,
          PAST_OVERBURDEN,
          SpecimenChecks.SIZE,
          SpecimenChecks.SEATING,
          SpecimenChecks.CALIBRATION,
          SpecimenChecks.SOAKING,
          STEPS,
          FINE_STEPS,
          StepChecks.SCHEDULE,
          CONSOLIDATED,
          STABLE,
          FILL_STEPS,
          LOOPS);

  private OedometerRules() {}
}
