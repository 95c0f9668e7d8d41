package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;

import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Unit;

/** The water that saturates a part of the floor (2.5). Water contents enter as fractions. */
record Soaking(Value dryDensity, Value naturalWater, Value saturatedWater, Value volume) {
  private static final Terms TERMS = SoundingInputs.TERMS;

  static final Unit M3 = Unit.of("m3");
  private static final Unit T_PER_M3 = Unit.of("t/m3");

  private static final Value WATER =
      new Formula("2.5", Basis.READ, "γ_в", TERMS.text("formula.water")).gives(1, T_PER_M3);
  private static final Value SPREADING =
      new Formula("2.5", Basis.READ, "n", TERMS.text("formula.spreading")).gives(1.2, ONE);
  private static final Formula DRY = new Formula("", Basis.BEYOND_STANDARD, "γ_ск", "ρ/(1 + W_е)");
  private static final Formula CAPACITY =
      new Formula("(2)", Basis.READ, "W_п", "G·γ_в·(γ_уд − γ_ск)/(γ_уд·γ_ск)");
  private static final Formula VOLUME =
      new Formula("(1)", Basis.RESTORED, "Q", "γ_ск·(W_п − W_е)/γ_в·F·h·n");
  private static final Formula ALREADY_WET =
      new Formula("(1)", Basis.RULING, "Q", TERMS.text("formula.already-wet"));

  static Soaking of(Horizon horizon, OutcomeBuilder out) {
    Value natural = horizon.percentage(SoilFields.WATER_CONTENT, out).as("W_е", ONE);
    Value dry = dryDensity(horizon, natural);
    Value particles =
        horizon
            .holding(SoilFields.PARTICLE_DENSITY)
            .get(SoilFields.PARTICLE_DENSITY)
            .as("γ_уд", T_PER_M3);
    if (particles.atMost(dry)) {
      throw new Refusal(
          "(2)",
          horizon.about("no-pores", SoilFields.PARTICLE_DENSITY, particles, dry),
          horizon.address(SoilFields.PARTICLE_DENSITY));
    }
    Sheet sheet = horizon.sheet();
    Value saturation = sheet.get(SoundingInputs.SATURATION);
    Value depth = sheet.get(SoundingInputs.SOAKING_DEPTH);
    out.rule(SoundingRules.SOAKING)
        .atLeast(sheet, SoundingInputs.SATURATION, ONE.of(0.9))
        .within(sheet, SoundingInputs.SOAKING_DEPTH, METRE.of(0.2), METRE.of(0.25));

    double solid = particles.in(T_PER_M3);
    double skeleton = dry.in(T_PER_M3);
    Value saturated =
        CAPACITY.gives(
            saturation.in(ONE) * (solid - skeleton) / (solid * skeleton),
            ONE,
            saturation,
            WATER,
            particles,
            dry);
    if (natural.atLeast(saturated)) {
      out.add(
          Finding.info("(1)", horizon.about("already-wet"))
              .at(horizon.address(SoilFields.WATER_CONTENT)));
      return new Soaking(dry, natural, saturated, ALREADY_WET.gives(0, M3, natural, saturated));
    }
    Value area = horizon.holding(SoundingInputs.WETTED_AREA).get(SoundingInputs.WETTED_AREA);
    double soil = area.in(SoundingInputs.WETTED_AREA.unit()) * depth.in(METRE) * SPREADING.in(ONE);
    return new Soaking(
        dry,
        natural,
        saturated,
        VOLUME.gives(
            skeleton * (saturated.in(ONE) - natural.in(ONE)) * soil,
            M3,
            dry,
            saturated,
            natural,
            WATER,
            area,
            depth,
            SPREADING));
  }

  /** The horizon's own density, dry or not, comes before any of the sheet's. */
  private static Value dryDensity(Horizon horizon, Value water) {
    Cells cells =
        horizon.holding(SoilFields.DRY_DENSITY) instanceof Row own
            ? own
            : horizon.holding(SoilFields.DENSITY);
    if (cells.has(SoilFields.DRY_DENSITY) || !Horizon.isFilled(cells, SoilFields.DENSITY)) {
      return cells.get(SoilFields.DRY_DENSITY).as("γ_ск", T_PER_M3);
    }
    Value density = cells.get(SoilFields.DENSITY);
    return DRY.gives(density.in(T_PER_M3) / (1 + water.in(ONE)), T_PER_M3, density, water);
  }
}
