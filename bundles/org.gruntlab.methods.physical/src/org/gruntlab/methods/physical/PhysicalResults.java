package org.gruntlab.methods.physical;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Rounding;

/** What a physical test gives. {@link SoilFields} links to these keys. */
final class PhysicalResults {
  private static final Terms TERMS = PhysicalInputs.TERMS;

  static final Output.Verbal NAME = TERMS.verbal("name");
  static final Output.Verbal SOIL = TERMS.verbal("soil");
  static final Output.Verbal SAND_GRADE = TERMS.verbal("sand_grade");
  static final Output.Verbal SAND_DENSITY = TERMS.verbal("sand_density");
  static final Output.Numeric WATER_CONTENT = ratio("w", 3);
  static final Output.Numeric DENSITY = density("rho", "ρ");
  static final Output.Numeric PARTICLE_DENSITY = density("rho_s", "ρ_s");
  static final Output.Numeric DRY_DENSITY = density("rho_d", "ρ_d");
  static final Output.Numeric VOID_RATIO = ratio("e", 3);
  static final Output.Numeric POROSITY = ratio("n", 3);
  static final Output.Numeric SATURATION = ratio("S_r", 2);
  static final Output.Numeric LIQUID_LIMIT = ratio("w_L", 3);
  static final Output.Numeric PLASTIC_LIMIT = ratio("w_P", 3);
  static final Output.Numeric PLASTICITY_INDEX = ratio("I_p", 3);
  static final Output.Numeric LIQUIDITY_INDEX = ratio("I_L", 2);
  static final Output.Verbal GRADING = TERMS.verbal("grading");
  static final Output.Numeric D10 = TERMS.output("d_10", "d_10", MM, Rounding.significant(3));
  static final Output.Numeric D60 = TERMS.output("d_60", "d_60", MM, Rounding.significant(3));
  static final Output.Numeric UNIFORMITY = ratio("C_u", 1);

  static final List<Output> ALL =
      List.of(
          NAME,
          SOIL,
          SAND_GRADE,
          SAND_DENSITY,
          WATER_CONTENT,
          DENSITY,
          PARTICLE_DENSITY,
          DRY_DENSITY,
          VOID_RATIO,
          POROSITY,
          SATURATION,
          LIQUID_LIMIT,
          PLASTIC_LIMIT,
          PLASTICITY_INDEX,
          LIQUIDITY_INDEX,
          GRADING,
          D10,
          D60,
          UNIFORMITY);

  private PhysicalResults() {}

  private static Output.Numeric ratio(String key, int decimals) {
    return TERMS.output(key, key, ONE, Rounding.decimals(decimals));
  }

  private static Output.Numeric density(String key, String symbol) {
    return TERMS.output(key, symbol, G_PER_CM3, Rounding.decimals(2));
  }
}
