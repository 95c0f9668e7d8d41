package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandDensity;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/**
 * What the standard's tables choose their rows by. A table that needs something unknown gives
 * nothing, and its rule stays not checked.
 */
public record SoilState(
    Optional<Soil> soil,
    Optional<Value> plasticityIndex,
    Optional<Value> liquidityIndex,
    Optional<SandGrade> sandGrade,
    Optional<SandDensity> sandDensity,
    Optional<Special> special) {
  static final Terms TERMS = Terms.of(SoilState.class);

  public static final ChoiceField<Special> SPECIAL = TERMS.choice("special_soil", Special.class);

  /** Soils with rules of their own. */
  public enum Special implements Choice {
    COLLAPSIBLE,
    SWELLING,
    SALINE
  }

  public static SoilState of(Sheet sheet) {
    return new SoilState(
        sheet.find(SoilFields.SOIL),
        sheet.find(SoilFields.PLASTICITY_INDEX),
        sheet.find(SoilFields.LIQUIDITY_INDEX),
        sheet.find(SoilFields.SAND_GRADE),
        sheet.find(SoilFields.SAND_DENSITY),
        sheet.find(SPECIAL));
  }

  public boolean is(Soil kind) {
    return soil.equals(Optional.of(kind));
  }

  public boolean is(Special kind) {
    return special.equals(Optional.of(kind));
  }

  /**
   * Picks one of two table rows by the plasticity index. An index on the boundary takes the upper
   * row, which in every table is the stricter.
   */
  public <T> Optional<T> byPlasticity(double boundaryPercent, T below, T from) {
    return plasticityIndex.map(index -> index.atLeast(PERCENT.of(boundaryPercent)) ? from : below);
  }
}
