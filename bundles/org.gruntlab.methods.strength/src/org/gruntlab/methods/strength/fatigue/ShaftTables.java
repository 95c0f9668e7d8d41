package org.gruntlab.methods.strength.fatigue;

import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Value;

/** Tables 6.3, 6.10 and 6.11: size, press fits and keyways. */
final class ShaftTables {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final NumberField DIAMETER = FatigueInputs.DIAMETER;
  private static final NumberField ULTIMATE = FatigueInputs.ULTIMATE;

  // The handbook misprints 0.61 as 0.81, and 0.83 as 0.883.
  private static final double[] SIZES = {15, 20, 30, 40, 50, 70, 100, 200};
  private static final double[] SIZE_CARBON = {0.95, 0.92, 0.88, 0.85, 0.81, 0.76, 0.70, 0.61};
  private static final double[] SIZE_ALLOY = {0.87, 0.83, 0.77, 0.73, 0.70, 0.65, 0.59, 0.52};

  private static final double[] STRENGTHS = {500, 700, 900, 1200};
  private static final double[] FIT_DIAMETERS = {30, 40, 50, 60, 70, 80, 90, 100};
  private static final double[][] FIT_NORMAL = {
    {2.60, 3.30, 4.00, 5.10},
    {2.75, 3.50, 4.30, 5.40},
    {2.90, 3.70, 4.50, 5.70},
    {3.00, 3.85, 4.70, 5.95},
    {3.10, 4.00, 4.85, 6.15},
    {3.20, 4.10, 4.95, 6.30},
    {3.30, 4.20, 5.10, 6.45},
    {3.35, 4.30, 5.20, 6.60}
  };

  // The handbook misprints 2.50, at 90 mm and 700 MPa, as 2.60.
  private static final double[][] FIT_SHEAR = {
    {1.50, 2.00, 2.40, 3.05},
    {1.65, 2.10, 2.60, 3.25},
    {1.75, 2.20, 2.70, 3.40},
    {1.80, 2.30, 2.80, 3.55},
    {1.85, 2.40, 2.90, 3.70},
    {1.90, 2.45, 3.00, 3.80},
    {1.95, 2.50, 3.05, 3.90},
    {2.00, 2.55, 3.10, 3.95}
  };

  private static final double[] KEYWAY_END_MILL = {1.80, 2.00, 2.20, 2.65};
  private static final double[] KEYWAY_DISC_CUTTER = {1.50, 1.55, 1.70, 1.90};
  private static final double[] KEYWAY_SHEAR = {1.40, 1.70, 2.05, 2.40};

  private ShaftTables() {}

  /** K_d. Any alloy steel takes the row of the high-strength ones, which is the lower. */
  static Value size(Sheet sheet, Stress stress) {
    Lookup table = new Lookup(sheet, stress, "6.3", stress.size);
    table.requireBendingOrTorsion();
    boolean lower = table.steel().isAlloySteel() || stress == Stress.SHEAR;
    return table.gives(
        table.along(DIAMETER, SIZES, lower ? SIZE_ALLOY : SIZE_CARBON),
        Basis.RESTORED,
        TERMS.text(lower ? "row.alloy-or-torsion" : "row.carbon"),
        DIAMETER);
  }

  /** K_σ/K_d, with the size in it already. */
  static Value pressFit(Sheet sheet, Stress stress) {
    Lookup table = new Lookup(sheet, stress, "6.10", stress.ratio);
    table.requireBendingOrTorsion();
    table.steel();
    double[] byDiameter =
        Stream.of(stress == Stress.NORMAL ? FIT_NORMAL : FIT_SHEAR)
            .mapToDouble(row -> table.along(ULTIMATE, STRENGTHS, row))
            .toArray();
    return table.gives(
        table.along(DIAMETER, FIT_DIAMETERS, byDiameter),
        Basis.RESTORED,
        FatigueInputs.NOTCH.captionOf(FatigueInputs.Notch.PRESS_FIT),
        DIAMETER,
        ULTIMATE);
  }

  /** K_σ. */
  static Value keyway(Sheet sheet, Stress stress, FatigueInputs.Notch notch) {
    Lookup table = new Lookup(sheet, stress, "6.11", stress.effective);
    table.requireBendingOrTorsion();
    table.steel();
    double[] normal =
        notch == FatigueInputs.Notch.KEYWAY_END_MILL ? KEYWAY_END_MILL : KEYWAY_DISC_CUTTER;
    return table.gives(
        table.along(ULTIMATE, STRENGTHS, stress == Stress.NORMAL ? normal : KEYWAY_SHEAR),
        Basis.READ,
        FatigueInputs.NOTCH.captionOf(notch),
        ULTIMATE);
  }
}
