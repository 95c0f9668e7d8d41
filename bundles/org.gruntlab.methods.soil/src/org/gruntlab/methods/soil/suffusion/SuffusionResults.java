package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Rounding;

/** What a suffusion test gives, besides the moduli of the natural soil. */
final class SuffusionResults {
  private static final Terms TERMS = SuffusionInputs.TERMS;

  static final Output.Numeric SUFFUSION = strain("eps_sf", "ε_sf");
  static final Output.Numeric COLLAPSE = strain("eps_sl", "ε_sl");
  static final Output.Numeric SWELL = strain("eps_sw", "ε_sw");
  static final Output.Numeric PRESSURE = TERMS.output("given_pressure", "p", MPA, Rounding.upTo(4));
  static final Output.Numeric INITIAL_PRESSURE =
      TERMS.output("p_sf", "p_sf", MPA, Rounding.step(0.02));
  static final Output.Verbal OUT_OF_RANGE = TERMS.verbal("p_sf_bound");
  static final Output.Numeric UNDER_LOAD = strain("eps_sf_under_load", "ε_sf");
  static final Output.Numeric FREE_SWELL = strain("eps_sw0", "ε_sw0");
  static final Output.Numeric DEGREE = degree("beta_t", "β_t");
  static final Output.Numeric SALINITY = TERMS.output("D0", "D_0", ONE, Rounding.significant(3));
  static final Output.Numeric CORRECTED_DEGREE = degree("beta_t_corrected", "β_t");
  static final Output.Numeric UNLOADED_DEGREE = degree("beta_t_unloaded", "β_t");
  static final Output.Numeric HEIGHT =
      TERMS.output("overburden_height", "h_ng", MM, Rounding.decimals(2));

  static final Output[] ALL = {
    SUFFUSION,
    COLLAPSE,
    SWELL,
    PRESSURE,
    INITIAL_PRESSURE,
    OUT_OF_RANGE,
    UNDER_LOAD,
    FREE_SWELL,
    DEGREE,
    SALINITY,
    CORRECTED_DEGREE,
    UNLOADED_DEGREE,
    HEIGHT
  };

  private SuffusionResults() {}

  static Output.Numeric degree(String key, String symbol) {
    return TERMS.output(key, symbol, ONE, Rounding.decimals(3));
  }

  private static Output.Numeric strain(String key, String symbol) {
    return TERMS.output(key, symbol, ONE, Rounding.decimals(3));
  }
}
