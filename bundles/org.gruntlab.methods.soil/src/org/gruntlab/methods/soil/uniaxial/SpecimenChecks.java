package org.gruntlab.methods.soil.uniaxial;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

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
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules on the soil and the specimens (5.2.1). They need no readings. */
final class SpecimenChecks {
  private static final Terms TERMS = UniaxialInputs.TERMS;

  private SpecimenChecks() {}

  static void checkSoil(Sheet sheet, OutcomeBuilder out) {
    if (UniaxialRules.isClayey(sheet)) {
      out.rule(UniaxialRules.SCOPE).atMost(sheet, SoilFields.LIQUIDITY_INDEX, ONE.of(0.25));
    } else {
      sheet
          .find(SoilFields.SOIL)
          .ifPresent(
              soil ->
                  out.check(
                      UniaxialRules.SCOPE,
                      soil == Soil.SEMI_ROCK,
                      Address.of(SoilFields.SOIL),
                      () -> TERMS.text("out-of-scope")));
    }
    sheet
        .find(SpecimenFields.STRUCTURE)
        .ifPresent(
            structure ->
                out.check(
                    UniaxialRules.STATE,
                    structure == Structure.UNDISTURBED,
                    Address.of(SpecimenFields.STRUCTURE),
                    () -> TERMS.text("remoulded")));
    UniaxialRules.resolution(sheet)
        .ifPresent(
            step ->
                out.rule(UniaxialRules.READINGS).atMost(sheet, UniaxialInputs.RESOLUTION, step));
    Value limit = sheet.get(UniaxialInputs.STRAIN_LIMIT);
    if (!limit.within(PERCENT.of(15), PERCENT.of(15))) {
      out.check(
          UniaxialRules.END,
          false,
          Address.of(UniaxialInputs.STRAIN_LIMIT),
          () -> TERMS.text("limit-changed", limit.quantity().to(PERCENT)));
    }
  }

  static void check(Specimen specimen, OutcomeBuilder out) {
    if (UniaxialInputs.ROCK.holdsFor(specimen.sheet())) {
      checkRock(specimen, out);
    } else if (UniaxialRules.isClayey(specimen.sheet())) {
      checkClay(specimen, out);
    }
  }

  private static void checkRock(Specimen specimen, OutcomeBuilder out) {
    Section.of(specimen)
        .ifPresent(
            section -> {
              boolean fissured = specimen.sheet().is(UniaxialInputs.FISSURED, YesNo.YES);
              out.rule(UniaxialRules.SIZE)
                  .within(
                      specimen.about(TERMS.text("subject.width")),
                      section.width(),
                      MM.of(fissured ? 60 : 40),
                      MM.of(100),
                      section.place());
              checkProportions(specimen, section, 2.0, 10, out);
            });
    if (specimen
        .holding(UniaxialInputs.THROUGH_CRACKS)
        .is(UniaxialInputs.THROUGH_CRACKS, YesNo.YES)) {
      out.check(
          UniaxialRules.SIZE,
          false,
          specimen.address(UniaxialInputs.THROUGH_CRACKS),
          () -> specimen.about(TERMS.text("cracked")));
    }
  }

  private static void checkClay(Specimen specimen, OutcomeBuilder out) {
    Section.of(specimen)
        .ifPresent(
            section -> {
              out.check(
                  UniaxialRules.SIZE,
                  !section.square(),
                  section.place(),
                  () -> specimen.about(TERMS.text("square-clay")));
              out.rule(UniaxialRules.SIZE)
                  .atLeast(
                      specimen.about(TERMS.text("subject.width")),
                      section.width(),
                      MM.of(38),
                      section.place());
              checkProportions(specimen, section, 2.5, 6, out);
            });
    if (!specimen
        .holding(UniaxialInputs.MOISTURE)
        .is(UniaxialInputs.MOISTURE, UniaxialInputs.Moisture.NATURAL)) {
      out.check(
          UniaxialRules.STATE,
          false,
          specimen.address(UniaxialInputs.MOISTURE),
          () -> specimen.about(TERMS.text("not-natural")));
    }
  }

  private static void checkProportions(
      Specimen specimen,
      Section section,
      double mostSlenderness,
      int leastGrainsAcross,
      OutcomeBuilder out) {
    double width = section.width().in(MM);
    RuleCheck size =
        out.rule(UniaxialRules.SIZE)
            .atMost(
                specimen.sheet(), SpecimenFields.LARGEST_GRAIN, MM.of(width / leastGrainsAcross));
    specimen
        .find(SpecimenFields.HEIGHT)
        .ifPresent(
            height ->
                size.within(
                    specimen.about(TERMS.text("subject.slenderness")),
                    ONE.of(height.in(MM) / width),
                    ONE.of(1.8),
                    ONE.of(mostSlenderness),
                    specimen.address(SpecimenFields.HEIGHT)));
  }
}
