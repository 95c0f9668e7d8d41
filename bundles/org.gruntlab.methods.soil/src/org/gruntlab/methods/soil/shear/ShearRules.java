package org.gruntlab.methods.soil.shear;

import java.util.List;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.soil.common.SoilState;

/** The numbered demands of 5.1, in the standard's order. */
public final class ShearRules {
  private static final Terms TERMS = ShearInputs.TERMS;
  private static final Condition SLOW = ShearInputs.SLOW;
  private static final Condition STEPPED = ShearInputs.STEPPED;

  /** 5.1.4.11: the soils that follow 5.1.4.12 to 5.1.4.17. */
  static final Condition UNSATURATED_ROUTE =
      ShearInputs.SATURATED
          .is(YesNo.NO)
          .or(SoilFields.SOIL.is(Soil.SAND))
          .or(sheet -> sheet.has(SoilState.SPECIAL));

  /** 5.1.4.2: the soils that follow 5.1.4.3 to 5.1.4.10. A sheet may show neither route. */
  static final Condition SATURATED_ROUTE =
      ShearInputs.SATURATED.is(YesNo.YES).and(UNSATURATED_ROUTE.negate());

  private static final Condition MAY_BE_SATURATED = SLOW.and(UNSATURATED_ROUTE.negate());
  private static final Condition MAY_BE_UNSATURATED = SLOW.and(SATURATED_ROUTE.negate());

  static final Rule SCOPE = TERMS.rule("5.1.1.1");
  static final Rule NO_SQUEEZING = TERMS.rule("5.1.1.2");
  static final Rule THREE_STRESSES = TERMS.rule("5.1.1.3");
  static final Rule QUICK_SOILS = TERMS.rule("5.1.1.4").when(ShearInputs.QUICK);
  static final Rule MOISTURE = TERMS.rule("5.1.1.5");
  static final Rule SIZE = TERMS.rule("5.1.1.6");
  static final Rule SEATING = TERMS.rule("5.1.2.2");
  static final Rule SOAKING = TERMS.rule("5.1.3.5");
  static final Rule PRESSURE_STEPS = TERMS.rule("5.1.4.1").when(SLOW);
  static final Rule SATURATED_CONSOLIDATION = TERMS.rule("5.1.4.3").when(MAY_BE_SATURATED);
  static final Rule GAP = TERMS.rule("5.1.4.5");
  static final Rule NORMAL_LOAD = TERMS.rule("5.1.4.6").when(SLOW);
  static final Rule SATURATED_RATE =
      TERMS.rule("5.1.4.8").when(MAY_BE_SATURATED.and(STEPPED.negate()));
  static final Rule SATURATED_SHEARING = TERMS.rule("5.1.4.10").when(MAY_BE_SATURATED);
  static final Rule UNSATURATED_CONSOLIDATION = TERMS.rule("5.1.4.13").when(MAY_BE_UNSATURATED);
  static final Rule UNSATURATED_STEPS =
      TERMS.rule("5.1.4.16").when(MAY_BE_UNSATURATED.and(STEPPED));
  static final Rule UNSATURATED_RATE =
      TERMS.rule("5.1.4.17").when(MAY_BE_UNSATURATED.and(STEPPED.negate()));
  static final Rule END = TERMS.rule("5.1.4.18");
  static final Rule FINAL_WATER_CONTENT = TERMS.rule("5.1.4.19");
  static final Rule QUICK_PRESSURE = TERMS.rule("5.1.5.2").when(ShearInputs.QUICK);
  static final Rule QUICK_SHEARING = TERMS.rule("5.1.5.3").when(ShearInputs.QUICK);
  public static final Rule STRENGTH = TERMS.rule("5.1.6.1");
  public static final Rule LINE = TERMS.rule("5.1.6.2");

  static final List<Rule> ALL =
      List.of(
          SCOPE,
          NO_SQUEEZING,
          THREE_STRESSES,
          QUICK_SOILS,
          MOISTURE,
          SIZE,
          SEATING,
          SOAKING,
          PRESSURE_STEPS,
          SATURATED_CONSOLIDATION,
          GAP,
          NORMAL_LOAD,
          SATURATED_RATE,
          SATURATED_SHEARING,
          UNSATURATED_CONSOLIDATION,
          UNSATURATED_STEPS,
          UNSATURATED_RATE,
          END,
          FINAL_WATER_CONTENT,
          QUICK_PRESSURE,
          QUICK_SHEARING,
          STRENGTH,
          LINE);

  private ShearRules() {}
}
