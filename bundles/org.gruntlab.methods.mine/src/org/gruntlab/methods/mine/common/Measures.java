package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** Units, and results that are given in SI with the source's unit beside it. */
public final class Measures {
  public static final Unit KN_PER_M3 = Unit.of("kN/m3");
  public static final Unit KN_PER_M = Unit.of("kN/m");
  public static final Unit TF_PER_M = Unit.of("tf/m");
  public static final Unit TF_PER_M2 = Unit.of("tf/m2");
  public static final Unit KGF_PER_CM2 = Unit.of("kgf/cm2");
  public static final Unit M2 = Unit.of("m2");
  public static final Unit M3 = Unit.of("m3");
  public static final Unit YEAR = Unit.of("year");

  private Measures() {}

  /** A pressure on the support. */
  public static Output.Numeric load(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, KPA, Rounding.significant(3)).alsoIn(TF_PER_M2);
  }

  /** A stress, a strength or a modulus. */
  public static Output.Numeric stress(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, MPA, Rounding.significant(3)).alsoIn(KGF_PER_CM2);
  }

  public static Output.Numeric ratio(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, ONE, Rounding.decimals(3));
  }

  public static Output.Numeric length(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, METRE, Rounding.decimals(2));
  }

  public static Output.Numeric displacement(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, MM, Rounding.decimals(1));
  }

  public static Output.Numeric angle(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, DEG, Rounding.decimals(1));
  }

  /** A value as a label or a verdict shows it. */
  public static Text brief(Measured value, Unit unit) {
    return value.quantity().to(unit).text(Rounding.significant(3));
  }
}
