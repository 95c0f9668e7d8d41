package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.mine.common.Ageing;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.VirginStress;
import org.hipparchus.special.Gamma;

/** Hereditary creep with Abel's kernel δ·t^(−α), (24) to (27). δ holds for time in seconds. */
record Creep(Value exponent, Value rate) {
  private static final Terms TERMS = RockStrength.TERMS;

  static final ChoiceField<Rock> ROCK = TERMS.choice("creep_rock", Rock.class);
  static final NumberField EXPONENT = TERMS.pureNumber("alpha_c", "α_c").between(0, 1).positive();
  static final NumberField RATE = TERMS.pureNumber("delta_c", "δ_c").positive();
  static final NumberField MODULUS = TERMS.number("E", "E", MPA).positive();
  static final NumberField TIME = TERMS.number("creep_time", "t", DAY).notNegative();

  private static final Output.Numeric EXPONENT_RESULT = Measures.ratio(TERMS, "alpha_c", "α_c");
  private static final Output.Numeric RATE_RESULT =
      TERMS.output("delta_c", "δ_c", ONE, Rounding.significant(3));
  private static final Output.Numeric GROWTH_RESULT =
      Measures.ratio(TERMS, "creep_ratio", "ε_t/ε_0");
  private static final Output.Numeric MODULUS_RESULT = Measures.stress(TERMS, "E_t", "E_t");
  private static final Output.Numeric POISSON_RESULT = Measures.ratio(TERMS, "poisson_t", "ν_t");
  static final List<Output> RESULTS =
      List.of(EXPONENT_RESULT, RATE_RESULT, GROWTH_RESULT, MODULUS_RESULT, POISSON_RESULT);

  private static final Formula GROWTH =
      new Formula("(24)", Basis.READ, "ε_t/ε_0", "1 + δ_c·t^(1 − α_c)/(1 − α_c)");
  private static final Formula DECAY =
      new Formula(
          "(27)", Basis.RESTORED, "e_t", "exp(−(1 − α_c)^(1 − α_c)·δ_c·Γ(1 − α_c)·t^(1 − α_c))");
  private static final Formula SOFTENED = new Formula("(27)", Basis.RESTORED, "E_t", "E·e_t");
  private static final Formula POISSON =
      new Formula("(27)", Basis.RESTORED, "ν_t", "0.5 − (0.5 − ν)·e_t");

  /** Table 2, loading under a sustained force: α, δ, and E in kgf/cm². */
  enum Rock implements Choice {
    MEDIUM_COARSE_SILTSTONE(0.692, 4.4e-3, 2.27e5),
    MEDIUM_SILTSTONE(0.705, 3.7e-3, 2.35e5),
    SANDSTONE(0.708, 3.0e-3, 1.26e5),
    COARSE_SILTSTONE(0.651, 2.4e-3, 1.21e5),
    FINE_SILTSTONE(0.679, 3.4e-3, 1.28e5),
    ARGILLITE_2(0.696, 7.4e-3, 1.49e5),
    ARGILLITE_3(0.681, 5.4e-3, 1.36e5);

    private final double exponent;
    private final double rate;
    private final double modulus;

    Rock(double exponent, double rate, double modulus) {
      this.exponent = exponent;
      this.rate = rate;
      this.modulus = modulus;
    }
  }

  static boolean isAsked(Sheet sheet) {
    return Entries.any(sheet, ROCK, EXPONENT, RATE, MODULUS, TIME)
        || !sheet.rows(BeamTest.READINGS).isEmpty();
  }

  static void report(Sheet sheet, OutcomeBuilder out) {
    Creep creep = read(sheet, out);
    out.result(EXPONENT_RESULT, creep.exponent);
    out.result(RATE_RESULT, creep.rate);
    if (Entries.any(sheet, TIME, Ageing.LIFE, MODULUS)) {
      Value time =
          sheet
              .find(TIME)
              .or(() -> sheet.find(Ageing.LIFE))
              .orElseThrow(() -> Entries.neither(TIME, Ageing.LIFE));
      creep.reportAfter(time.as("t", SECOND), sheet, out);
    }
  }

  /** The creep strain as a share of the instant one. */
  double share(double seconds) {
    double power = 1 - exponent.in(ONE);
    return rate.in(ONE) * Math.pow(seconds, power) / power;
  }

  /** As entered; or else fitted to a beam test; or else from the source's table. */
  private static Creep read(Sheet sheet, OutcomeBuilder out) {
    boolean tested = !sheet.rows(BeamTest.READINGS).isEmpty();
    if (Entries.any(sheet, EXPONENT, RATE)) {
      Entries.displace(sheet, out, EXPONENT, ROCK);
      if (tested) {
        Entries.override(sheet, out, "(26)", EXPONENT);
      }
      if (sheet.get(EXPONENT).atLeast(ONE.of(1))) {
        throw new Refusal("(26)", TERMS.text("exponent-one", EXPONENT), Address.of(EXPONENT));
      }
      return new Creep(sheet.get(EXPONENT), sheet.get(RATE));
    }
    if (tested) {
      Entries.displace(sheet, out, BeamTest.DEFLECTION, ROCK);
      return BeamTest.fit(sheet, out);
    }
    Rock rock = sheet.find(ROCK).orElseThrow(() -> Entries.neither(EXPONENT, ROCK));
    return new Creep(tabled("α_c", rock.exponent, ONE), tabled("δ_c", rock.rate, ONE));
  }

  private void reportAfter(Value time, Sheet sheet, OutcomeBuilder out) {
    double seconds = time.in(SECOND);
    double power = 1 - exponent.in(ONE);
    out.result(GROWTH_RESULT, GROWTH.gives(1 + share(seconds), ONE, rate, exponent, time));
    Value decay =
        DECAY.gives(
            Math.exp(-Math.pow(power * seconds, power) * rate.in(ONE) * Gamma.gamma(power)),
            ONE,
            exponent,
            rate,
            time);
    checkDecay(decay, 1 / (1 + share(seconds)), out);
    modulus(sheet)
        .ifPresent(
            e ->
                out.result(
                    MODULUS_RESULT, SOFTENED.gives(e.in(MPA) * decay.in(ONE), MPA, e, decay)));
    sheet
        .find(VirginStress.POISSON)
        .ifPresent(
            nu ->
                out.result(
                    POISSON_RESULT,
                    POISSON.gives(0.5 - (0.5 - nu.in(ONE)) * decay.in(ONE), ONE, nu, decay)));
  }

  /**
   * Formula (27) approximates (24), and parts from it once creep is a few times the instant strain.
   */
  private static void checkDecay(Value decay, double secant, OutcomeBuilder out) {
    if (decay.in(ONE) < secant / 2) {
      out.add(
          Finding.warning(
                  "(27)",
                  TERMS.text(
                      "decay-too-far",
                      Measures.brief(decay, ONE),
                      Measures.brief(ONE.of(secant), ONE)))
              .at(Address.of(TIME)));
    }
  }

  /** A tabled modulus goes only with the tabled creep of the same rock. */
  private static Optional<Value> modulus(Sheet sheet) {
    boolean tabled = !sheet.has(EXPONENT) && sheet.rows(BeamTest.READINGS).isEmpty();
    return sheet
        .find(MODULUS)
        .or(
            () ->
                sheet
                    .find(ROCK)
                    .filter(rock -> tabled)
                    .map(rock -> tabled("E", rock.modulus, Measures.KGF_PER_CM2)));
  }

  private static Value tabled(String symbol, double amount, Unit unit) {
    Basis basis = unit.equals(ONE) ? Basis.READ : Basis.RESTORED;
    return new Formula("табл. 2", basis, symbol, TERMS.text("formula.tabled")).gives(amount, unit);
  }
}
