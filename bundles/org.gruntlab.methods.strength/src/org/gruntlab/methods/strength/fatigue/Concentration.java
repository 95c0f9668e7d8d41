package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;

/** K_σ/K_d: the notch and the size together. A number that was entered comes before any table. */
record Concentration(Sheet sheet, Stress stress) {
  private static final Terms TERMS = FatigueInputs.TERMS;
  private static final Quantity STRONGEST_ON_LINE = MPA.of(1300);
  private static final Formula EXPONENT =
      new Formula("6.3", Basis.READ, "ν_σ", "0.211 − 0.000143·σ_B");
  private static final Formula LEAST_EXPONENT =
      new Formula("6.3", Basis.READ, "ν_σ", TERMS.text("formula.least-exponent"));
  private static final Formula SHEAR_EXPONENT =
      new Formula("6.3", Basis.RECALLED, "ν_τ", "k_ν·ν_σ");
  private static final Formula LIGAMENT =
      new Formula("6.4.7", Basis.BEYOND_STANDARD, "u", "1 − a/B");
  private static final Formula PETERSON =
      new Formula("6.4.7", Basis.RECALLED, "α_σ", "2 + 0.284·u − 0.6·u² + 1.32·u³");

  Value ratio() {
    if (sheet.has(stress.ratio)) {
      return sheet.get(stress.ratio);
    }
    if (sheet.has(stress.gradient)) {
      return byGradient();
    }
    if (!isEntered() && sheet.is(FatigueInputs.NOTCH, FatigueInputs.Notch.PRESS_FIT)) {
      return ShaftTables.pressFit(sheet, stress);
    }
    Value effective = effective();
    Value size = sheet.find(stress.size).orElseGet(() -> ShaftTables.size(sheet, stress));
    return new Formula("6.3", Basis.RESTORED, stress.ratio.symbol(), TERMS.text("formula.ratio"))
        .gives(effective.in(ONE) / size.in(ONE), ONE, effective, size);
  }

  private boolean isEntered() {
    return sheet.has(stress.effective) || sheet.has(stress.theoretical);
  }

  private Value effective() {
    if (isEntered()) {
      return sheet.find(stress.effective).orElseGet(this::bySensitivity);
    }
    FatigueInputs.Notch notch = sheet.get(FatigueInputs.NOTCH);
    return switch (notch) {
      case NONE -> unnotched(stress.effective);
      case KEYWAY_END_MILL, KEYWAY_DISC_CUTTER -> ShaftTables.keyway(sheet, stress, notch);
      case HOLED_STRIP -> bySensitivity();
      case PRESS_FIT, OTHER ->
          throw new Refusal(
              "6.4.7",
              TERMS.text("no-concentration", stress.effective, stress.theoretical),
              sheet.address(stress.effective));
    };
  }

  private Value bySensitivity() {
    Value theoretical = theoretical();
    Value q = sheet.find(FatigueInputs.SENSITIVITY).orElseGet(this::sensitivity);
    return stress
        .formula("6.4.1", Basis.RESTORED, "K_σ", "1 + q·(α_σ − 1)")
        .gives(1 + q.in(ONE) * (theoretical.in(ONE) - 1), ONE, q, theoretical);
  }

  /** The table says “low-carbon” twice; the second is taken for low-alloy. */
  private Value sensitivity() {
    Material material = sheet.get(FatigueInputs.MATERIAL);
    return new Formula(
            "6.4.1",
            material == Material.LOW_ALLOY_STEEL ? Basis.RESTORED : Basis.READ,
            "q",
            TERMS.text(
                "formula.table",
                Text.of("6.2"),
                TERMS.text("row.worst", FatigueInputs.MATERIAL.captionOf(material))))
        .gives(material.sensitivity(), ONE);
  }

  private Value theoretical() {
    if (sheet.has(stress.theoretical)) {
      return sheet.get(stress.theoretical);
    }
    if (sheet.is(FatigueInputs.NOTCH, FatigueInputs.Notch.NONE)) {
      return unnotched(stress.theoretical);
    }
    if (sheet.is(FatigueInputs.NOTCH, FatigueInputs.Notch.HOLED_STRIP)) {
      return holedStrip();
    }
    throw sheet.missing(stress.theoretical);
  }

  private Value holedStrip() {
    if (stress == Stress.SHEAR || !sheet.is(FatigueInputs.LOADING, FatigueInputs.Loading.AXIAL)) {
      throw new Refusal(
          "6.4.7",
          TERMS.text("strip-in-tension", stress.theoretical),
          sheet.address(FatigueInputs.NOTCH));
    }
    Value hole = sheet.get(FatigueInputs.HOLE);
    Value width = sheet.get(FatigueInputs.STRIP_WIDTH);
    if (hole.atLeast(width)) {
      throw new Refusal(
          "6.4.7", TERMS.text("hole-too-wide", hole, width), sheet.address(FatigueInputs.HOLE));
    }
    double u = 1 - hole.in(MM) / width.in(MM);
    return PETERSON.gives(
        2 + 0.284 * u - 0.6 * u * u + 1.32 * u * u * u, ONE, LIGAMENT.gives(u, ONE, hole, width));
  }

  private Value byGradient() {
    Value theoretical = theoretical();
    Value gradient = sheet.get(stress.gradient);
    Value perimeter = sheet.get(FatigueInputs.PERIMETER);
    Value exponent = exponent(stress);
    double similarity = 88.3 * gradient.in(stress.gradient.unit()) / perimeter.in(MM);
    return stress
        .formula("6.3", Basis.RESTORED, "K_σ/K_dσ", "2·α_σ/(1 + (88.3·G_σ/L)^ν_σ)")
        .gives(
            2 * theoretical.in(ONE) / (1 + Math.pow(similarity, exponent.in(ONE))),
            ONE,
            theoretical,
            gradient.as(gradient.symbol(), stress.gradient.unit()),
            perimeter.as("L", MM),
            exponent);
  }

  private Value exponent(Stress of) {
    if (sheet.has(of.exponent)) {
      return sheet.get(of.exponent);
    }
    if (of == Stress.SHEAR) {
      Value normal = exponent(Stress.NORMAL);
      Value ratio = sheet.get(FatigueInputs.NU_RATIO);
      return SHEAR_EXPONENT.gives(ratio.in(ONE) * normal.in(ONE), ONE, ratio, normal);
    }
    if (!sheet.get(FatigueInputs.MATERIAL).isSteel()) {
      throw new Refusal(
          "6.3",
          TERMS.text("formula-for-steel", stress.exponent),
          sheet.address(FatigueInputs.MATERIAL));
    }
    Value ultimate = sheet.get(FatigueInputs.ULTIMATE).as("σ_B", MPA);
    return ultimate.atMost(STRONGEST_ON_LINE)
        ? EXPONENT.gives(0.211 - 0.000143 * ultimate.in(MPA), ONE, ultimate)
        : LEAST_EXPONENT.gives(0.025, ONE, ultimate);
  }

  private Value unnotched(NumberField factor) {
    return new Formula(
            "6.3",
            Basis.READ,
            factor.symbol(),
            FatigueInputs.NOTCH.captionOf(FatigueInputs.Notch.NONE))
        .gives(1, ONE);
  }
}
