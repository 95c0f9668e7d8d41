package org.gruntlab.methods.strength.fatigue;

import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.unit.Unit;

/** The normal or the shear stress. Both go through the same formulas, each with its own fields. */
enum Stress {
  NORMAL("sigma", "σ", "M", "W", "W_beam"),
  SHEAR("tau", "τ", "T", "W_p", "W_p");

  private final String id;
  private final String letter;
  final NumberField amplitude;
  final NumberField mean;
  final NumberField greatest;
  final NumberField least;
  final NumberField momentAmplitude;
  final NumberField momentMean;
  final NumberField modulus;
  final NumberField endurance;
  final NumberField asymmetry;
  final NumberField theoretical;
  final NumberField effective;
  final NumberField gradient;
  final NumberField exponent;
  final NumberField size;
  final NumberField ratio;
  final NumberField surface;
  final NumberField hardening;

  Stress(String id, String letter, String moment, String modulusKey, String linked) {

    Terms terms = FatigueInputs.TERMS;
    Unit newtonMetre = Unit.of("N*m");
    this.id = id;
    this.letter = letter;
    amplitude = terms.number(id + "_a", letter + "_a", MPA).notNegative().usual();

    greatest = terms.number(id + "_max", letter + "_max", MPA);
    least = terms.number(id + "_min", letter + "_min", MPA);
    momentAmplitude = terms.number(moment + "_a", moment + "_a", newtonMetre).notNegative();
    mean =
        terms
            .number(id + "_m", letter + "_m", MPA)
            .byDefault(0)
            .usual()
            .when(sheet -> Stream.of(greatest, least, momentAmplitude).noneMatch(sheet::has));
    momentMean =
        terms
            .number(moment + "_m", moment + "_m", newtonMetre)
            .byDefault(0)
            .when(sheet -> sheet.has(momentAmplitude));
    modulus = terms.number(modulusKey, modulusKey, CM3).positive().linkedTo("section", linked);
    endurance = terms.number(id + "_minus_1", letter + "_(−1)", MPA).positive().usual();
    asymmetry = terms.pureNumber("psi_" + id, "ψ_" + letter).between(0, 1).usual();
    theoretical = terms.pureNumber("alpha_" + id, "α_" + letter).between(1, 20);
    effective = terms.pureNumber("K_" + id, "K_" + letter).between(1, 20);
    gradient = terms.number("G_" + id, "G_" + letter, Unit.of("1/mm")).positive();
    exponent = terms.pureNumber("nu_" + id, "ν_" + letter).between(0, 1);
    size = terms.pureNumber("K_d_" + id, "K_d" + letter).between(0, 1).positive();
    ratio = terms.pureNumber("K_ratio_" + id, "K_" + letter + "/K_d" + letter).between(1, 20);
    surface = terms.pureNumber("K_F_" + id, "K_F" + letter).between(0, 1).positive();
    hardening = terms.pureNumber("K_V_" + id, "K_V" + letter).between(0, 3).positive();
  }

  /** Its name in keys. */
  String id() {
    return id;
  }

  /** A symbol or an expression, with this stress's letter in place of σ. */
  String spelt(String forNormal) {
    return forNormal.replace("σ", letter);
  }

  /** A formula written for σ. */
  Formula formula(String clause, Basis basis, String symbol, String expression) {
    return new Formula(clause, basis, spelt(symbol), spelt(expression));
  }

  List<NumberField> cycleFields() {
    return List.of(amplitude, mean, greatest, least, momentAmplitude, momentMean, modulus);
  }

  List<NumberField> factorFields() {
    return List.of(theoretical, effective, gradient, exponent, size, ratio, surface, hardening);
  }
}
