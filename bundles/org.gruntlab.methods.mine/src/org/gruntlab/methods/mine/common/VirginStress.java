package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Declaration;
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
import org.gruntlab.method.unit.Quantity;

/** The stress in the rock before the working is driven, (1). */
public final class VirginStress {
  private static final Terms TERMS = Source.TERMS;

  public static final NumberField COVER = TERMS.number("cover", "H", METRE).positive().usual();
  public static final NumberField UNIT_WEIGHT =
      TERMS.number("unit_weight", "γ", Measures.KN_PER_M3).positive().usual();
  public static final NumberField DENSITY = TERMS.number("density", "ρ", G_PER_CM3).positive();
  public static final NumberField LATERAL_RATIO =
      TERMS.pureNumber("lateral_ratio", "λ").positive().usual();
  public static final NumberField POISSON =
      TERMS.pureNumber("poisson", "ν").between(0, 0.5).positive();
  public static final NumberField VERTICAL = TERMS.number("sigma_z", "σ_z", MPA).positive();
  public static final NumberField HORIZONTAL = TERMS.number("sigma_x", "σ_x", MPA).positive();

  public static final Declaration.Section SECTION =
      TERMS.section(
          "stress", COVER, UNIT_WEIGHT, DENSITY, LATERAL_RATIO, POISSON, VERTICAL, HORIZONTAL);

  public static final Output.Numeric VERTICAL_RESULT = Measures.stress(TERMS, "sigma_z", "σ_z");
  public static final Output.Numeric HORIZONTAL_RESULT = Measures.stress(TERMS, "sigma_x", "σ_x");

  private static final Formula WEIGHT = new Formula("", Basis.BEYOND_STANDARD, "γ", "ρ·g");
  private static final Formula OVERBURDEN = new Formula("(1)", Basis.READ, "σ_z", "γ·H");
  private static final Formula THRUST = new Formula("(1)", Basis.READ, "σ_x", "λ·σ_z");
  private static final Formula MEASURED_RATIO = new Formula("(1)", Basis.READ, "λ", "σ_x/σ_z");
  private static final Formula ELASTIC_RATIO = new Formula("прил. 1", Basis.READ, "λ", "ν/(1 − ν)");

  private static final double GRAVITY = 9.80665;

  /** From submerged soil to iron ore. Anything else is likely a wrong unit. */
  private static final Quantity LIGHTEST = Measures.KN_PER_M3.of(7);

  private static final Quantity HEAVIEST = Measures.KN_PER_M3.of(55);

  private VirginStress() {}

  public static Value unitWeight(Sheet sheet, OutcomeBuilder out) {
    Value weight =
        Entries.prefer(sheet, out, UNIT_WEIGHT, DENSITY)
            .or(
                () ->
                    sheet
                        .find(DENSITY)
                        .map(
                            rho ->
                                WEIGHT.gives(rho.in(G_PER_CM3) * GRAVITY, Measures.KN_PER_M3, rho)))
            .orElseThrow(() -> Entries.neither(UNIT_WEIGHT, DENSITY));
    if (!weight.within(LIGHTEST, HEAVIEST)) {
      out.add(
          Finding.warning("", TERMS.text("odd-weight", weight))
              .at(Address.of(sheet.has(UNIT_WEIGHT) ? UNIT_WEIGHT : DENSITY)));
    }
    return weight;
  }

  public static Value vertical(Sheet sheet, OutcomeBuilder out) {
    return Entries.override(sheet, out, "(1)", VERTICAL)
        .orElseGet(
            () -> {
              Value weight = unitWeight(sheet, out);
              Value cover = sheet.get(COVER);
              return OVERBURDEN.gives(
                  weight.in(Measures.KN_PER_M3) * cover.in(METRE) / 1000, MPA, weight, cover);
            });
  }

  /** λ from a measured horizontal stress, or else {@link #statedRatio}. */
  public static Optional<Value> ratio(Sheet sheet, OutcomeBuilder out, Value vertical) {
    return Entries.prefer(sheet, out, HORIZONTAL, LATERAL_RATIO)
        .map(x -> MEASURED_RATIO.gives(x.in(MPA) / vertical.in(MPA), ONE, x, vertical))
        .or(() -> statedRatio(sheet));
  }

  /** λ as entered, or from Poisson's ratio. */
  public static Optional<Value> statedRatio(Sheet sheet) {
    return sheet
        .find(LATERAL_RATIO)
        .or(
            () ->
                sheet
                    .find(POISSON)
                    .map(nu -> ELASTIC_RATIO.gives(nu.in(ONE) / (1 - nu.in(ONE)), ONE, nu)));
  }

  public static Value horizontal(Sheet sheet, Value vertical, Value ratio) {
    return sheet
        .find(HORIZONTAL)
        .orElseGet(() -> THRUST.gives(ratio.in(ONE) * vertical.in(MPA), MPA, ratio, vertical));
  }
}
