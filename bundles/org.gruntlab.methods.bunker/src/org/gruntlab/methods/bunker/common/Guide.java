package org.gruntlab.methods.bunker.common;

import static org.gruntlab.method.unit.Units.MM;

import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/**
 * The bunker guide of TsNIIpromzdaniy (1978) and its units. Its "stresses" are forces on the cell.
 */
public final class Guide {
  static final Terms TERMS = Terms.of(Guide.class);

  public static final Standard STANDARD = new Standard(TERMS.text("guide"), "1978", "");

  public static final Unit KGF = Unit.of("kgf");
  public static final Unit KGF_PER_CM2 = Unit.of("kgf/cm2");
  public static final Unit KGF_PER_CM3 = Unit.of("kgf/cm3");
  public static final Unit TF_PER_M3 = Unit.of("tf/m3");

  /** The clause of a step that only the worked example, the guide's appendix, gives. */
  public static final String EXAMPLE = "прил.";

  /** The largest particle of the fines, which alone are sheared (1.5). */
  public static final Quantity LARGEST_FINE = MM.of(3);

  private Guide() {}
}
