package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.function.Predicate;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules on the soil, the specimens and the apparatus that need no readings. */
final class SpecimenChecks {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  private SpecimenChecks() {}

  static void checkSheet(Sheet sheet, OutcomeBuilder out) {
    checkScope(sheet, out);
    out.rule(TriaxialRules.ACCURACY)
        .atMost(sheet, TriaxialInputs.CAP_ERROR, KPA.of(1))
        .atMost(sheet, TriaxialInputs.DISPLACEMENT_ERROR, MM.of(0.01));
    out.rule(TriaxialRules.SIDE_DRAINS).atMost(sheet, TriaxialInputs.DRAIN_COVER, PERCENT.of(50));
    out.rule(TriaxialRules.MEMBRANE).atMost(sheet, TriaxialInputs.MEMBRANE_MODULUS, KPA.of(1600));
    out.rule(TriaxialRules.SUCTION).atMost(sheet, TriaxialInputs.SUCTION, MPA.of(0.01));
    out.rule(TriaxialRules.UU_RECONSOLIDATION)
        .atLeast(sheet, TriaxialInputs.RECONSOLIDATION_TIME, MINUTE.of(30));
    sheet
        .find(TriaxialInputs.PHOTOGRAPHED)
        .ifPresent(
            taken ->
                out.check(
                    TriaxialRules.AFTERWARDS,
                    taken == YesNo.YES,
                    Address.of(TriaxialInputs.PHOTOGRAPHED),
                    () -> TERMS.text("no-photograph")));
    Value limit = sheet.get(TriaxialInputs.STRAIN_LIMIT);
    if (!limit.within(TriaxialNorms.STRAIN_LIMIT, TriaxialNorms.STRAIN_LIMIT)) {
      out.check(
          endRule(sheet),
          false,
          Address.of(TriaxialInputs.STRAIN_LIMIT),
          () -> TERMS.text("limit-changed", limit.quantity().to(PERCENT)));
    }
    if (sheet.is(TriaxialInputs.CRITERION, TriaxialInputs.Criterion.STRESS_RATIO)) {
      out.check(
          endRule(sheet),
          false,
          Address.of(TriaxialInputs.CRITERION),
          () -> TERMS.text("criterion-changed"));
    }
  }

  static void checkSize(Specimen specimen, OutcomeBuilder out) {
    Sheet sheet = specimen.sheet();
    specimen
        .find(SpecimenFields.DIAMETER)
        .ifPresent(
            d -> {
              double diameter = d.in(MM);
              RuleCheck size =
                  out.rule(TriaxialRules.SIZE)
                      .atLeast(
                          specimen.holding(SpecimenFields.DIAMETER),
                          SpecimenFields.DIAMETER,
                          MM.of(35))
                      .atMost(sheet, SpecimenFields.LARGEST_GRAIN, MM.of(diameter / 6));
              specimen
                  .find(SpecimenFields.HEIGHT)
                  .ifPresent(
                      h ->
                          size.within(
                              TERMS.text("subject.slenderness"),
                              ONE.of(h.in(MM) / diameter),
                              ONE.of(1.85),
                              ONE.of(2.25),
                              specimen.address(SpecimenFields.HEIGHT)));
              out.rule(TriaxialRules.MEMBRANE)
                  .within(
                      sheet,
                      TriaxialInputs.MEMBRANE_DIAMETER,
                      MM.of(0.95 * diameter),
                      MM.of(diameter))
                  .atMost(sheet, TriaxialInputs.MEMBRANE_THICKNESS, MM.of(0.01 * diameter));
            });
    Cylinder.initialVolume(specimen)
        .ifPresent(
            volume ->
                out.rule(TriaxialRules.ACCURACY)
                    .atMost(sheet, TriaxialInputs.VOLUME_ERROR, CM3.of(0.0005 * volume.in(CM3))));
  }

  /** Once one specimen has its final water content, each must. */
  static void checkWaterContents(List<Specimen> specimens, OutcomeBuilder out) {
    Predicate<Specimen> measured =
        specimen -> specimen.find(SpecimenFields.FINAL_WATER_CONTENT).isPresent();
    if (specimens.stream().anyMatch(measured)) {
      specimens.forEach(
          specimen ->
              out.check(
                  TriaxialRules.AFTERWARDS,
                  measured.test(specimen),
                  specimen.address(SpecimenFields.FINAL_WATER_CONTENT),
                  () -> specimen.about(TERMS.text("no-final-water"))));
    }
  }

  private static Rule endRule(Sheet sheet) {
    return TriaxialInputs.DEFORMABILITY.holdsFor(sheet)
        ? TriaxialRules.MODULUS_END
        : TriaxialRules.END;
  }

  private static void checkScope(Sheet sheet, OutcomeBuilder out) {
    boolean undrained = TriaxialInputs.UU.holdsFor(sheet);
    sheet
        .find(SoilFields.SOIL)
        .ifPresent(
            soil ->
                out.check(
                    TriaxialRules.SCOPE,
                    undrained ? TriaxialNorms.isCohesive(soil) : soil != Soil.SEMI_ROCK,
                    Address.of(SoilFields.SOIL),
                    () -> TERMS.text("out-of-scope", SoilFields.SOIL.captionOf(soil))));
    if (TriaxialInputs.STRENGTH.and(TriaxialInputs.UNSATURATED).holdsFor(sheet)) {
      out.check(
          TriaxialRules.SCOPE,
          false,
          Address.of(TriaxialInputs.SATURATED),
          () -> TERMS.text("not-saturated"));
    }
  }
}
