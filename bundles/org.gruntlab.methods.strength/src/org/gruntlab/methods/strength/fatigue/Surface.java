package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;

/** K_F: the finish of the surface, or corrosion in its place. */
record Surface(Sheet sheet, Stress stress) {
  private static final Terms TERMS = FatigueInputs.TERMS;

  // Table 6.5. It steps from 1 to 0.99 at the first roughness, and runs with Ra from there on.
  private static final Quantity STRONGEST_OF_LOWER_CLASS = MPA.of(700);
  private static final double[] ROUGHNESS = {0, 0.2, 0.2, 0.8, 1.6, 3.2};
  private static final double[] NORMAL_LOWER = {1, 1, 0.99, 0.93, 0.89, 0.86};
  private static final double[] NORMAL_HIGHER = {1, 1, 0.99, 0.91, 0.86, 0.82};
  private static final double[] SHEAR_LOWER = {1, 1, 0.99, 0.96, 0.94, 0.92};
  private static final double[] SHEAR_HIGHER = {1, 1, 0.99, 0.95, 0.92, 0.89};

  private static final Formula BY_RZ =
      new Formula("6.4.3", Basis.RECALLED, "K_Fσ", "1 − k_R·lg Rz·(lg(σ_B/20) − 1)");
  private static final Formula SHEAR_BY_RZ =
      new Formula("6.4.3", Basis.RECALLED, "K_Fτ", "k_τ·K_Fσ + 1 − k_τ");
  private static final Formula CORRODED = new Formula("6.4.5", Basis.RECALLED, "K_F", "K_cor");

  Value factor() {
    if (sheet.has(FatigueInputs.CORROSION)) {
      Value corrosion = sheet.get(FatigueInputs.CORROSION);
      return CORRODED.gives(corrosion.in(ONE), ONE, corrosion).as(stress.surface.symbol(), ONE);
    }
    if (sheet.has(stress.surface)) {
      return sheet.get(stress.surface);
    }
    if (sheet.has(FatigueInputs.RZ) && !sheet.has(FatigueInputs.RA)) {
      return byRz();
    }
    if (sheet.has(FatigueInputs.RA) || sheet.has(FatigueInputs.FINISH)) {
      return byTable();
    }
    throw new Refusal(
        "6.4.3",
        TERMS.text("no-surface", FatigueInputs.RA, FatigueInputs.FINISH, FatigueInputs.RZ),
        sheet.address(FatigueInputs.RA));
  }

  private Value byTable() {
    Lookup table = new Lookup(sheet, stress, "6.5", stress.surface);
    table.steel();
    boolean lower = sheet.get(FatigueInputs.ULTIMATE).atMost(STRONGEST_OF_LOWER_CLASS);
    double[] normal = lower ? NORMAL_LOWER : NORMAL_HIGHER;
    double[] shear = lower ? SHEAR_LOWER : SHEAR_HIGHER;
    double[] row = stress == Stress.NORMAL ? normal : shear;
    if (sheet.has(FatigueInputs.RA)) {
      return table.gives(
          table.along(FatigueInputs.RA, ROUGHNESS, row),
          Basis.READ,
          TERMS.text("row.by-roughness"),
          FatigueInputs.RA,
          FatigueInputs.ULTIMATE);
    }
    FatigueInputs.Finish finish = sheet.get(FatigueInputs.FINISH);
    return table.gives(
        Polyline.of(ROUGHNESS, row).yAt(finish.roughest()).orElseThrow(),
        Basis.READ,
        TERMS.text("row.worst", FatigueInputs.FINISH.captionOf(finish)),
        FatigueInputs.ULTIMATE);
  }

  private Value byRz() {
    if (!sheet.get(FatigueInputs.MATERIAL).isSteel()) {
      throw new Refusal(
          "6.4.3",
          TERMS.text("formula-for-steel", stress.surface),
          sheet.address(FatigueInputs.MATERIAL));
    }
    Value rz = sheet.get(FatigueInputs.RZ).as("Rz", FatigueInputs.MICROMETRE);
    Value ultimate = sheet.get(FatigueInputs.ULTIMATE).as("σ_B", MPA);
    Value slope = sheet.get(FatigueInputs.RZ_SLOPE);
    double factor =
        1
            - slope.in(ONE)
                * Math.log10(rz.in(FatigueInputs.MICROMETRE))
                * (Math.log10(ultimate.in(MPA) / 20) - 1);
    if (factor <= 0 || factor > 1) {
      throw new Refusal(
          "6.4.3",
          TERMS.text("rz-out-of-range", ONE.of(factor), stress.surface),
          sheet.address(FatigueInputs.RZ));
    }
    Value normal = BY_RZ.gives(factor, ONE, slope, rz, ultimate);
    if (stress == Stress.NORMAL) {
      return normal;
    }
    Value share = sheet.get(FatigueInputs.RZ_SHARE);
    return SHEAR_BY_RZ.gives(share.in(ONE) * factor + 1 - share.in(ONE), ONE, share, normal);
  }
}
