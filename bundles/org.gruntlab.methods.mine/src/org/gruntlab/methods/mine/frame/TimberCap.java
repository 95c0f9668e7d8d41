package org.gruntlab.methods.mine.frame;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Condition;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;

/** The cap of a trapezoidal or rectangular frame, as a simply supported beam: (29) to (34). */
final class TimberCap {
  private static final Terms TERMS = MineFrame.TERMS;
  private static final Condition TIMBER = MineFrame.TIMBER;

  static final NumberField SPAN = TERMS.number("span", "l", METRE).positive().usual().when(TIMBER);
  static final NumberField DIAMETER =
      TERMS.number("diameter", "d", CM).positive().usual().when(TIMBER);
  static final NumberField AREA = TERMS.number("area", "F", CM2).positive().when(TIMBER);
  static final NumberField SIDE_LOAD =
      TERMS.number("side_load", "P_h", KPA).notNegative().when(TIMBER);
  static final NumberField HEIGHT = TERMS.number("height", "h", METRE).positive().when(TIMBER);
  static final NumberField ECCENTRICITY =
      TERMS.number("eccentricity", "e", CM).notNegative().when(TIMBER);

  static final Output.Numeric CAPACITY = Measures.load(TERMS, "capacity", "n·P_adm");
  static final Output.Numeric BENDING = Measures.stress(TERMS, "sigma_bending", "σ_v");
  static final Output.Numeric SIDE_STRESS = Measures.stress(TERMS, "sigma_side", "σ_h");
  static final Output.Numeric LEAST_DIAMETER =
      TERMS.output("diameter_min", "d_min", CM, Rounding.up(0.1));

  private static final Formula ROUND_MODULUS = new Formula("(34)", Basis.READ, "W", "π·d³/32");
  private static final Formula ROUND_AREA = new Formula("(31)", Basis.READ, "F", "π·d²/4");
  private static final Formula LINE_LOAD =
      new Formula("(34)", Basis.RESTORED, "q_adm", "8·R·W/(n·l²)");
  private static final Formula LINE_LOAD_WITH_SIDE =
      new Formula("(31)", Basis.RULING, "q_adm", "R/(n·(l²/(8·W) + P_h/P·h/2·(e/W + 1/F)))");
  private static final Formula DESIGN_LOAD =
      new Formula("(34)", Basis.RESTORED, "n·P_adm", TERMS.text("formula.design-load"));
  private static final Formula VERTICAL_STRESS =
      new Formula("(31)", Basis.READ, "σ_v", "P·L·l²/(8·W)");
  private static final Formula LATERAL_STRESS =
      new Formula("(31)", Basis.READ, "σ_h", "P_h·L·h·e/(2·W) + P_h·L·h/(2·F)");
  private static final Formula SIZE =
      new Formula("(34)", Basis.RULING, "d_min", "(4·n·P·L·l²/(π·R))^(1/3)");
  private static final Formula SIZE_WITH_SIDE =
      new Formula("(31)", Basis.RULING, "d_min", TERMS.text("formula.size-with-side"));

  /** The push of the legs on the cap. Its force is in kN for each metre of the working. */
  private record Thrust(Value pressure, Value height, Value eccentricity) {
    double force() {
      return pressure.in(KPA) * height.in(METRE) / 2;
    }

    double stress(double modulusM3, double areaM2) {
      return force() * (eccentricity.in(METRE) / modulusM3 + 1 / areaM2);
    }
  }

  private TimberCap() {}

  /** The vertical load that a metre of the cap may take; the side load grows in step with it. */
  static Value lineLoad(Sheet sheet, OutcomeBuilder out) {
    Timber timber = Timber.read(sheet, out);
    Value span = sheet.get(SPAN);
    Optional<Thrust> thrust = thrust(sheet, out);
    boolean loaded = sheet.has(MineFrame.LOAD) && sheet.has(MineFrame.SPACING);
    if (loaded) {
      out.result(LEAST_DIAMETER, leastDiameter(timber, span, thrust, sheet));
    }
    Value modulus = modulus(sheet, out);
    double perKnPerMetre = bending(span, modulus);
    if (loaded) {
      Value load = sheet.get(MineFrame.LOAD);
      Value spacing = sheet.get(MineFrame.SPACING);
      out.result(
          BENDING,
          VERTICAL_STRESS.gives(
              load.in(KPA) * spacing.in(METRE) * perKnPerMetre / 1000,
              MPA,
              load,
              spacing,
              span,
              modulus));
    }
    if (thrust.isEmpty()) {
      return LINE_LOAD.gives(
          timber.allowedKpa() / perKnPerMetre,
          Measures.KN_PER_M,
          timber.strength(),
          modulus,
          timber.overload(),
          span);
    }
    return lineLoadWithSide(timber, span, modulus, thrust.get(), sheet, out);
  }

  private static Value lineLoadWithSide(
      Timber timber, Value span, Value modulus, Thrust side, Sheet sheet, OutcomeBuilder out) {
    double w = modulus.in(Measures.M3);
    double perKnPerMetre = bending(span, modulus);
    Value load = sheet.get(MineFrame.LOAD);
    Value area = area(sheet, out);
    double sideStress = side.stress(w, area.in(Measures.M2));
    sheet
        .find(MineFrame.SPACING)
        .ifPresent(
            spacing ->
                out.result(
                    SIDE_STRESS,
                    LATERAL_STRESS.gives(
                        sideStress * spacing.in(METRE) / 1000,
                        MPA,
                        side.pressure(),
                        spacing,
                        side.height(),
                        side.eccentricity(),
                        modulus,
                        area)));
    return LINE_LOAD_WITH_SIDE.gives(
        timber.allowedKpa() / (perKnPerMetre + sideStress / load.in(KPA)),
        Measures.KN_PER_M,
        timber.strength(),
        timber.overload(),
        span,
        modulus,
        side.pressure(),
        load,
        side.height(),
        side.eccentricity(),
        area);
  }

  static void reportCapacity(Value allowed, Sheet sheet, OutcomeBuilder out) {
    Value overload = sheet.get(Timber.OVERLOAD);
    out.result(
        CAPACITY, DESIGN_LOAD.gives(overload.in(ONE) * allowed.in(KPA), KPA, overload, allowed));
  }

  private static Optional<Thrust> thrust(Sheet sheet, OutcomeBuilder out) {
    if (!Entries.any(sheet, SIDE_LOAD, HEIGHT, ECCENTRICITY)) {
      out.add(Finding.info("(31)", TERMS.text("no-side-load")).at(Address.of(SIDE_LOAD)));
      return Optional.empty();
    }
    return Optional.of(
        new Thrust(sheet.get(SIDE_LOAD), sheet.get(HEIGHT), sheet.get(ECCENTRICITY)));
  }

  private static Value modulus(Sheet sheet, OutcomeBuilder out) {
    return Entries.prefer(sheet, out, MineFrame.SECTION_MODULUS, DIAMETER)
        .or(
            () ->
                sheet.find(DIAMETER).map(d -> ROUND_MODULUS.gives(roundModulus(d.in(CM)), CM3, d)))
        .orElseThrow(() -> Entries.neither(DIAMETER, MineFrame.SECTION_MODULUS));
  }

  private static Value area(Sheet sheet, OutcomeBuilder out) {
    if (sheet.has(MineFrame.SECTION_MODULUS)) {
      return sheet.get(AREA);
    }
    Entries.displace(sheet, out, DIAMETER, AREA);
    Value diameter = sheet.get(DIAMETER);
    return ROUND_AREA.gives(roundArea(diameter.in(CM)), CM2, diameter);
  }

  private static Value leastDiameter(
      Timber timber, Value span, Optional<Thrust> thrust, Sheet sheet) {
    Value load = sheet.get(MineFrame.LOAD);
    Value spacing = sheet.get(MineFrame.SPACING);
    double moment = load.in(KPA) * Math.pow(span.in(METRE), 2) / 8;
    double allowed = timber.allowedKpa() / spacing.in(METRE);
    double plain = Math.cbrt(32 * moment / (Math.PI * allowed));
    if (thrust.isEmpty()) {
      return SIZE.gives(100 * plain, CM, timber.overload(), load, spacing, span, timber.strength());
    }
    Thrust side = thrust.get();
    // The side terms fall at least as 1/d², so this size is surely enough.
    double ample =
        2 * plain * Math.sqrt(1 + side.stress(roundModulus(plain), roundArea(plain)) / allowed);
    double metres =
        Curves.root(
            d -> moment / roundModulus(d) + side.stress(roundModulus(d), roundArea(d)) - allowed,
            plain / 2,
            ample);
    return SIZE_WITH_SIDE.gives(
        100 * metres,
        CM,
        timber.overload(),
        load,
        spacing,
        span,
        side.pressure(),
        side.height(),
        side.eccentricity(),
        timber.strength());
  }

  /** The stress in kPa from a line load of 1 kN/m. */
  private static double bending(Value span, Value modulus) {
    return Math.pow(span.in(METRE), 2) / (8 * modulus.in(Measures.M3));
  }

  private static double roundModulus(double diameter) {
    return Math.PI * Math.pow(diameter, 3) / 32;
  }

  private static double roundArea(double diameter) {
    return Math.PI * diameter * diameter / 4;
  }
}
