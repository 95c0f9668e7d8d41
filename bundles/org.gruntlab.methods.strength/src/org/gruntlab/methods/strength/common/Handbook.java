package org.gruntlab.methods.strength.common;

import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Unit;

/** The source that the calculators follow. */
public final class Handbook {
  static final Terms TERMS = Terms.of(Handbook.class);

  /** The older unit of stress, shown beside the SI one. */
  public static final Unit KGF_PER_CM2 = Unit.of("kgf/cm2");

  public static final Unit CM4 = Unit.of("cm4");

  private Handbook() {}

  public static Standard chapter(int number) {
    return new Standard(TERMS.text("handbook"), "strength-handbook", Integer.toString(number));
  }
}
