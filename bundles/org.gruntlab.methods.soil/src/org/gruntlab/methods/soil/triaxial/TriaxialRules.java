package org.gruntlab.methods.soil.triaxial;

import java.util.List;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/** The numbered demands of 5.3 and of appendices Е and Ж, in the standard's order. */
final class TriaxialRules {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  private static final Condition UU = TriaxialInputs.UU;
  private static final Condition CU = TriaxialInputs.CU;
  private static final Condition CONSOLIDATED = TriaxialInputs.CONSOLIDATED;
  private static final Condition DEFORMABILITY = TriaxialInputs.DEFORMABILITY;
  private static final Condition CD_STRENGTH = TriaxialInputs.CD.and(TriaxialInputs.STRENGTH);
  private static final Condition ENVELOPE = CONSOLIDATED.and(TriaxialInputs.STRENGTH);
  private static final Condition SAND = SoilFields.SOIL.is(Soil.SAND);
  private static final Condition WET = TriaxialInputs.UNSATURATED.negate();

  /** The tests that follow 5.3.6.11 and 5.3.6.12. */
  static final Condition DRY_MODULUS = DEFORMABILITY.and(TriaxialInputs.UNSATURATED);

  private static final Condition WET_CONSOLIDATION = CONSOLIDATED.and(DRY_MODULUS.negate());

  static final Rule THREE_PRESSURES = TERMS.rule("5.3.1.4").when(ENVELOPE);
  static final Rule SCOPE = TERMS.rule("5.3.1.5");
  static final Rule SIZE = TERMS.rule("5.3.1.7");
  static final Rule ACCURACY = TERMS.rule("5.3.2.3");
  static final Rule SIDE_DRAINS = TERMS.rule("5.3.3.2").when(CONSOLIDATED);
  static final Rule MEMBRANE = TERMS.rule("5.3.3.4");
  static final Rule SUCTION =
      TERMS.rule("5.3.3.6").when(SAND.or(sheet -> !sheet.has(SoilFields.SOIL)));
  static final Rule UU_RECONSOLIDATION = TERMS.rule("5.3.4.1").when(UU);
  static final Rule UU_LOADING = TERMS.rule("5.3.4.2").when(UU);
  static final Rule UU_READINGS = TERMS.rule("5.3.4.3").when(UU);
  static final Rule END = TERMS.rule("5.3.4.4").when(TriaxialInputs.STRENGTH);
  static final Rule AFTERWARDS = TERMS.rule("5.3.4.6");
  static final Rule PRESSURE_STEPS = TERMS.rule("5.3.5.3").when(CONSOLIDATED);
  static final Rule HOLDS = TERMS.rule("5.3.5.4").when(CONSOLIDATED);
  static final Rule SCHEDULE = TERMS.rule("5.3.5.5").when(WET_CONSOLIDATION.and(SAND.negate()));
  static final Rule CU_LOADING = TERMS.rule("5.3.5.8").when(CU);
  static final Rule CU_READINGS = TERMS.rule("5.3.5.9").when(CU);
  static final Rule CD_LOADING = TERMS.rule("5.3.6.4").when(CD_STRENGTH);
  static final Rule CD_READINGS = TERMS.rule("5.3.6.5").when(CD_STRENGTH);
  static final Rule MODULUS_STEPS =
      TERMS
          .rule("5.3.6.8")
          .when(
              DEFORMABILITY.and(
                  TriaxialInputs.LOADING.is(TriaxialInputs.Loading.CONSTANT_RATE).negate()));
  static final Rule MODULUS_RATE = TERMS.rule("5.3.6.9").when(DEFORMABILITY.and(WET));
  static final Rule MODULUS_READINGS = TERMS.rule("5.3.6.10").when(DEFORMABILITY);
  static final Rule DRY_CONSOLIDATION = TERMS.rule("5.3.6.11").when(DRY_MODULUS);
  static final Rule DRY_STEPS = TERMS.rule("5.3.6.12").when(DRY_MODULUS);
  static final Rule MODULUS_END = TERMS.rule("5.3.6.13").when(DEFORMABILITY);
  static final Rule LINE = TERMS.rule("5.3.7.5").when(ENVELOPE);
  static final Rule CONSTANT_PRESSURE = TERMS.rule("5.3.7.7").when(TriaxialInputs.CD);
  static final Rule RECONSOLIDATION = TERMS.rule("Е.1").when(WET);
  static final Rule SATURATION = TERMS.rule("Е.2").when(CONSOLIDATED.and(WET));
  static final Rule FINAL_DIAMETER = TERMS.rule("Ж.4").when(CONSOLIDATED);

  static final List<Rule> ALL =
      List.of(
          THREE_PRESSURES,
          SCOPE,
          SIZE,
          ACCURACY,
          SIDE_DRAINS,
          MEMBRANE,
          SUCTION,
          UU_RECONSOLIDATION,
          UU_LOADING,
          UU_READINGS,
          END,
          AFTERWARDS,
          PRESSURE_STEPS,
          HOLDS,
          SCHEDULE,
          CU_LOADING,
          CU_READINGS,
          CD_LOADING,
          CD_READINGS,
          MODULUS_STEPS,
          MODULUS_RATE,
          MODULUS_READINGS,
          DRY_CONSOLIDATION,
          DRY_STEPS,
          MODULUS_END,
          LINE,
          CONSTANT_PRESSURE,
          RECONSOLIDATION,
          SATURATION,
          FINAL_DIAMETER);

  private TriaxialRules() {}
}
