package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.SoilState;

/**
 * The rules on the soil, the specimens and the apparatus (5.1.1 to 5.1.3). They need no readings.
 */
final class SpecimenChecks {
  private static final Terms TERMS = ShearInputs.TERMS;

  private SpecimenChecks() {}

  static void check(Sheet sheet, OutcomeBuilder out) {
    SoilState state = SoilState.of(sheet);
    checkScope(sheet, state, out);
    checkMoisture(sheet, state, out);
    out.rule(ShearRules.SEATING).atMost(sheet, ShearInputs.SEATING_PRESSURE, MPA.of(0.025));
    ShearNorms.gap(state)
        .ifPresent(
            gap ->
                sheet
                    .find(ShearInputs.GAP)
                    .ifPresent(
                        given ->
                            out.check(
                                ShearRules.GAP,
                                given.within(gap, gap),
                                Address.of(ShearInputs.GAP),
                                () -> TERMS.text("wrong-gap", given, gap))));
    checkStrainLimit(sheet, out);
    Box box = Box.read(sheet, out);
    List<Cells> holders =
        Stream.concat(Stream.<Cells>of(sheet), sheet.rows(ShearInputs.SPECIMENS).stream()).toList();
    checkSize(sheet, box, holders, out);
    for (Cells cells : holders) {
      checkSqueezing(cells, out);
      checkSoaking(cells, state, out);
    }
  }

  static void checkStrainLimit(Sheet sheet, OutcomeBuilder out) {
    Value limit = sheet.get(ShearInputs.STRAIN_LIMIT);
    if (!limit.within(PERCENT.of(10), PERCENT.of(10))) {
      out.check(
          ShearRules.STRENGTH,
          false,
          Address.of(ShearInputs.STRAIN_LIMIT),
          () -> TERMS.text("limit-changed", limit.quantity().to(PERCENT)));
    }
  }

  private static void checkScope(Sheet sheet, SoilState state, OutcomeBuilder out) {
    Address place = Address.of(SoilFields.SOIL);
    state
        .soil()
        .ifPresent(
            soil -> {
              Optional<Boolean> covered =
                  soil == Soil.SAND
                      ? state.sandGrade().map(grade -> grade.compareTo(SandGrade.COARSE) > 0)
                      : Optional.of(ShearNorms.isCohesive(soil));
              covered.ifPresent(
                  holds ->
                      out.check(ShearRules.SCOPE, holds, place, () -> TERMS.text("out-of-scope")));
              Optional<Boolean> soft =
                  ShearNorms.isCohesive(soil)
                      ? state.liquidityIndex().map(index -> index.atLeast(ONE.of(0.5)))
                      : Optional.of(false);
              if (state.is(SoilState.Special.COLLAPSIBLE)) {
                soft = Optional.of(true);
              }
              soft.ifPresent(
                  holds ->
                      out.check(
                          ShearRules.QUICK_SOILS,
                          holds && !sheet.is(ShearInputs.SATURATED, YesNo.NO),
                          Address.of(ShearInputs.SCHEME),
                          () -> TERMS.text("not-for-quick")));
            });
  }

  private static void checkMoisture(Sheet sheet, SoilState state, OutcomeBuilder out) {
    boolean specified = sheet.is(ShearInputs.MOISTURE_BY_PROGRAMME, YesNo.YES);
    Address place = Address.of(ShearInputs.SATURATED);
    sheet
        .find(ShearInputs.SATURATED)
        .ifPresent(
            saturated -> {
              if (state.is(SoilState.Special.COLLAPSIBLE)) {
                out.check(
                    ShearRules.MOISTURE,
                    specified || saturated == YesNo.YES,
                    place,
                    () -> TERMS.text("collapsible-dry"));
              } else if (state.is(SoilState.Special.SWELLING)) {
                out.check(
                    ShearRules.MOISTURE,
                    specified || saturated == YesNo.NO,
                    place,
                    () -> TERMS.text("swelling-soaked"));
              }
            });
  }

  private static void checkSize(Sheet sheet, Box box, List<Cells> holders, OutcomeBuilder out) {
    RuleCheck size = out.rule(ShearRules.SIZE);
    box.length()
        .ifPresent(d -> size.atLeast(TERMS.text("subject.size"), d, MM.of(70), box.place()));
    if (sheet.has(ShearInputs.SIDE)) {
      out.check(ShearRules.SIZE, false, box.place(), () -> TERMS.text("square-box"));
    }
    for (Cells cells : holders) {
      cells
          .find(SpecimenFields.HEIGHT)
          .ifPresent(
              h -> {
                box.length()
                    .ifPresent(
                        d ->
                            size.within(
                                SpecimenFields.HEIGHT.caption(),
                                h,
                                MM.of(d.in(MM) / 3),
                                MM.of(d.in(MM) / 2),
                                cells.address(SpecimenFields.HEIGHT)));
                size.atMost(sheet, SpecimenFields.LARGEST_GRAIN, MM.of(h.in(MM) / 5));
              });
    }
  }

  private static void checkSqueezing(Cells cells, OutcomeBuilder out) {
    Address place = cells.address(ShearInputs.SQUEEZED);
    cells
        .find(ShearInputs.SQUEEZED)
        .ifPresent(
            squeezed -> {
              out.check(
                  ShearRules.NO_SQUEEZING,
                  squeezed == YesNo.NO,
                  place,
                  () -> TERMS.text("was-squeezed"));
              out.check(
                  ShearRules.QUICK_PRESSURE,
                  squeezed == YesNo.NO,
                  place,
                  () -> TERMS.text("lower-pressure"));
            });
  }

  private static void checkSoaking(Cells cells, SoilState state, OutcomeBuilder out) {
    RuleCheck soaking = out.rule(ShearRules.SOAKING);
    if (state.is(SoilState.Special.SWELLING)) {
      soaking.atMost(cells, ShearInputs.LAST_DAY_SWELL, MM.of(0.1));
    } else {
      ShearNorms.soakingTime(state)
          .ifPresent(least -> soaking.atLeast(cells, ShearInputs.SOAKING_TIME, least));
    }
  }
}
