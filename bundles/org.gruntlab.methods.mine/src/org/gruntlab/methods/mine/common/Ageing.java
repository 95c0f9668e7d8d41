package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;

/** Long-term strength, (28). Its constants hold for time in hours. */
public record Ageing(Value scale, Value onset) {
  private static final Terms TERMS = Source.TERMS;

  public static final NumberField FACTOR =
      TERMS.pureNumber("long_term_factor", "ξ").between(0, 1).positive().usual();
  public static final ChoiceField<Rock> ROCK = TERMS.choice("long_term_rock", Rock.class);
  public static final NumberField SCALE = TERMS.number("beta_L", "β", MPA).positive();
  public static final NumberField ONSET = TERMS.number("B", "B", HOUR).positive();
  public static final NumberField LIFE =
      TERMS.number("service_life", "t", Measures.YEAR).notNegative();

  private static final Formula TABLED_SCALE =
      new Formula("(28)", Basis.READ, "β", TERMS.text("formula.tabled"));
  private static final Formula TABLED_ONSET =
      new Formula("(28)", Basis.READ, "B", TERMS.text("formula.tabled"));
  private static final Formula INITIAL = new Formula("(28)", Basis.RESTORED, "R_0", "β/ln(1/B)");
  private static final Formula AGED = new Formula("(28)", Basis.RESTORED, "R_t", "β/ln((t + 1)/B)");
  private static final Formula RATIO = new Formula("(28)", Basis.RULING, "ξ", "R_t/R_0");

  /** The rocks whose constants the source gives: β in tf/m², B in hours. */
  public enum Rock implements Choice {
    CLAY(11_860, 6.92e-6),
    COAL(89_000, 3.16e-22),
    LIMESTONE(209_000, 6.3e-17),
    SILTSTONE(168_000, 2.24e-10);

    private final double scale;
    private final double onset;

    Rock(double scale, double onset) {
      this.scale = scale;
      this.onset = onset;
    }
  }

  /** The law that a sheet describes, if it does. */
  public static Optional<Ageing> read(Sheet sheet, OutcomeBuilder out) {
    if (!Entries.any(sheet, SCALE, ONSET)) {
      if (sheet.has(ROCK)) {
        out.add(Finding.info("(28)", TERMS.text("tabled-ageing")).at(Address.of(ROCK)));
      }
      return sheet
          .find(ROCK)
          .map(
              rock ->
                  new Ageing(
                      TABLED_SCALE.gives(rock.scale, Measures.TF_PER_M2),
                      TABLED_ONSET.gives(rock.onset, HOUR)));
    }
    Entries.displace(sheet, out, SCALE, ROCK);
    Ageing ageing = new Ageing(sheet.get(SCALE), sheet.get(ONSET));
    if (ageing.onset.atLeast(HOUR.of(1))) {
      throw new Refusal("(28)", TERMS.text("onset-too-long", ONSET), Address.of(ONSET));
    }
    return Optional.of(ageing);
  }

  /** ξ as entered or from the law, never both: time weakens the rock once. */
  public static Value factor(Sheet sheet, OutcomeBuilder out) {
    return Entries.prefer(sheet, out, FACTOR, ROCK, SCALE, ONSET)
        .or(() -> read(sheet, out).map(law -> factor(law.initial(), law.after(sheet.get(LIFE)))))
        .orElseThrow(
            () ->
                new Refusal(
                    "(28)", TERMS.text("no-ageing", FACTOR, ROCK, LIFE), Address.of(FACTOR)));
  }

  public static Value factor(Value initial, Value aged) {
    return RATIO.gives(aged.in(MPA) / initial.in(MPA), ONE, aged, initial);
  }

  public Value initial() {
    return INITIAL.gives(strength(0).in(MPA), MPA, scale, onset);
  }

  public Value after(Value life) {
    return AGED.gives(strength(life.in(HOUR)).in(MPA), MPA, scale, life.as("t", HOUR), onset);
  }

  public Quantity strength(double hours) {
    return MPA.of(scale.in(MPA) / (Math.log1p(hours) - Math.log(onset.in(HOUR))));
  }
}
