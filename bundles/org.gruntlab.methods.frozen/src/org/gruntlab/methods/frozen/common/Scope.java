package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Quantity;

/**
 * The soils that a method is for: clayey soil, and those named here.
 *
 * @param peaty whether it takes organo-mineral soil
 * @param looseFrozen whether it takes sand that ice does not bind
 */
public record Scope(SandGrade coarsestSand, boolean peaty, boolean looseFrozen) {
  private static final Terms TERMS = FrozenFields.TERMS;

  /** Above this organic content a soil is peaty. */
  private static final Quantity PEATY = PERCENT.of(10);

  public void check(Rule rule, Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(SoilFields.SOIL)
        .flatMap(soil -> covers(soil, sheet))
        .ifPresent(
            holds ->
                out.check(
                    rule,
                    holds,
                    Address.of(SoilFields.SOIL),
                    () -> TERMS.text("out-of-scope", rule.caption())));
    if (!peaty) {
      sheet
          .find(FrozenFields.ORGANIC_CONTENT)
          .filter(content -> !content.atMost(PEATY))
          .ifPresent(content -> out.rule(rule).atMost(sheet, FrozenFields.ORGANIC_CONTENT, PEATY));
    }
    if (!looseFrozen && sheet.is(FrozenFields.STATE, FrozenFields.State.LOOSE_FROZEN)) {
      out.check(rule, false, Address.of(FrozenFields.STATE), () -> TERMS.text("loose-frozen"));
    }
  }

  private Optional<Boolean> covers(Soil soil, Sheet sheet) {
    if (soil != Soil.SAND) {
      return Optional.of(soil.isClayey() || peaty && soil == Soil.ORGANO_MINERAL);
    }
    return coarsestSand == SandGrade.GRAVELLY
        ? Optional.of(true)
        : sheet.find(SoilFields.SAND_GRADE).map(grade -> grade.compareTo(coarsestSand) >= 0);
  }
}
