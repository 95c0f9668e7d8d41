package org.gruntlab.methods.loess.common;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Rounding;

/** The NIIOSP recommendations, and the quantities that pass between their two methods. */
public final class Recommendations {
  static final Terms TERMS = Terms.of(Recommendations.class);

  public static final String SOUNDING = "loess-penetration";
  public static final String CALIBRATION = "loess-calibration";

  public static final Output.Numeric REDUCTION =
      TERMS.output("K", "K_з", ONE, Rounding.decimals(2));
  public static final Output.Numeric COLLAPSE =
      TERMS.output("collapse", "δ_пр", PERCENT, Rounding.decimals(1));
  public static final Output.Numeric COEFFICIENT =
      TERMS.output("a", "a", ONE, Rounding.decimals(2));
  public static final Output.Numeric LEAST_REDUCTION =
      TERMS.output("K_min", "K_min", ONE, Rounding.decimals(2));
  public static final Output.Numeric MOST_REDUCTION =
      TERMS.output("K_max", "K_max", ONE, Rounding.decimals(2));

  private Recommendations() {}

  public static Standard standard(String part) {
    return new Standard(TERMS.text("source"), "НИИОСП", part);
  }

  /** A column for a block's collapsibility at 3 kgf/cm²; a link takes it from a collapse test. */
  public static NumberField blockCollapse(Terms terms, String key) {
    return terms.number(key, "δ_к", PERCENT).between(-100, 100).linkedTo("collapse", "eps_sl_300");
  }
}
