package org.gruntlab.methods.mine.common;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;

/**
 * The compressive strength of the rock mass: the specimen's, less what joints and time take.
 *
 * @param across for layered rock, across the beds
 * @param least for layered rock, in the weakest direction
 */
public record RockMass(Value across, Optional<Value> least) {
  private static final Terms TERMS = Source.TERMS;

  public static final NumberField COMPRESSIVE =
      TERMS.number("R_c", "R_c", MPA).positive().usual().linkedTo("uniaxial", "R_c");
  public static final NumberField TENSILE = TERMS.number("R_p", "R_p", MPA).positive().usual();
  public static final NumberField WEAKENING =
      TERMS.pureNumber("weakening", "η").between(0, 1).positive().usual();
  public static final NumberField TENSION_WEAKENING =
      TERMS.pureNumber("tension_weakening", "η_p").between(0, 1).usual();

  /** The strengths of the mass itself, which stand in for the specimen's and the factors. */
  public static final NumberField MASS =
      TERMS.number("R_cm", "R_cm", MPA).positive().linkedTo("rock-strength", "R_cm");

  public static final NumberField MASS_LEAST =
      TERMS
          .number("R_cm_min", "R_cm,min", MPA)
          .positive()
          .when(Bedding.LAYERED)
          .linkedTo("rock-strength", "R_cm_min");
  public static final NumberField MASS_TENSILE =
      TERMS.number("R_pm", "R_pm", MPA).notNegative().linkedTo("rock-strength", "R_pm");

  public static final Output.Numeric MASS_RESULT = Measures.stress(TERMS, "R_cm", "R_cm");
  public static final Output.Numeric LEAST_RESULT = Measures.stress(TERMS, "R_cm_min", "R_cm,min");
  public static final Output.Numeric TENSILE_RESULT = Measures.stress(TERMS, "R_pm", "R_pm");

  private static final Formula WEAKENED = new Formula("(40)", Basis.READ, "R_cm", "ξ·η·R_c");
  private static final Formula WEAKENED_LEAST =
      new Formula("(91)", Basis.RESTORED, "R_cm,min", "R_cm·R_min/R_c");
  private static final Formula WEAKENED_TENSION =
      new Formula("(43)", Basis.READ, "R_pm", "η_p·R_p");

  /** From the strengths of the mass if the sheet has them, or else from the specimen's. */
  public static RockMass read(Sheet sheet, OutcomeBuilder out) {
    Value across =
        Entries.prefer(
                sheet,
                out,
                MASS,
                WEAKENING,
                Ageing.FACTOR,
                Ageing.ROCK,
                Ageing.SCALE,
                Ageing.ONSET,
                Ageing.LIFE)
            .orElseGet(
                () -> {
                  Value specimen =
                      sheet.find(COMPRESSIVE).orElseThrow(() -> Entries.neither(COMPRESSIVE, MASS));
                  if (sheet.has(Ageing.FACTOR)) {
                    Entries.displace(sheet, out, Ageing.FACTOR, Ageing.LIFE);
                  }
                  return weaken(sheet, specimen, Ageing.factor(sheet, out));
                });
    sheet
        .find(COMPRESSIVE)
        .ifPresent(
            specimen -> {
              requireBelow(sheet.find(TENSILE), specimen, TENSILE);
              requireNoStronger(across, specimen, MASS);
            });
    if (!sheet.is(Bedding.FIELD, YesNo.YES)) {
      if (sheet.cell(MASS_LEAST) instanceof Cell.Linked) {
        out.add(
            Finding.warning("(91)", TERMS.text("linked-layered", Bedding.FIELD))
                .at(Address.of(Bedding.FIELD)));
      }
      return new RockMass(across, Optional.empty());
    }
    Value least =
        Entries.prefer(sheet, out, MASS_LEAST, Bedding.LEAST)
            .orElseGet(
                () -> {
                  Value specimen =
                      sheet
                          .find(COMPRESSIVE)
                          .orElseThrow(() -> Entries.neither(MASS_LEAST, COMPRESSIVE));
                  return weakenLeast(across, Bedding.least(sheet, out, specimen), specimen);
                });
    requireNoStronger(least, across, MASS_LEAST);
    return new RockMass(across, Optional.of(least));
  }

  public static Value weaken(Sheet sheet, Value specimen, Value ageing) {
    Value joints = sheet.get(WEAKENING);
    return WEAKENED.gives(
        ageing.in(ONE) * joints.in(ONE) * specimen.in(MPA), MPA, ageing, joints, specimen);
  }

  public static Value weakenLeast(Value mass, Value least, Value specimen) {
    return WEAKENED_LEAST.gives(
        mass.in(MPA) * least.in(MPA) / specimen.in(MPA), MPA, mass, least, specimen);
  }

  /** The tensile strength of the mass; nothing if the sheet gives neither it nor its factor. */
  public static Optional<Value> tensile(Sheet sheet, OutcomeBuilder out) {
    return Entries.prefer(sheet, out, MASS_TENSILE, TENSION_WEAKENING)
        .or(
            () ->
                sheet
                    .find(TENSION_WEAKENING)
                    .map(
                        joints -> {
                          Value specimen = sheet.get(TENSILE);
                          return WEAKENED_TENSION.gives(
                              joints.in(ONE) * specimen.in(MPA), MPA, joints, specimen);
                        }));
  }

  /** Refuses a tensile strength that reaches the compressive one. */
  public static void requireBelow(Optional<Value> tension, Value compression, Field place) {
    if (tension.filter(value -> value.atLeast(compression)).isPresent()) {
      throw new Refusal(
          "(4)", TERMS.text("tension-too-high", tension.get(), compression), Address.of(place));
    }
  }

  public Value weakest() {
    return least.orElse(across);
  }

  public void report(OutcomeBuilder out) {
    out.result(MASS_RESULT, across);
    least.ifPresent(value -> out.result(LEAST_RESULT, value));
  }

  private static void requireNoStronger(Value value, Value bound, NumberField place) {
    if (!value.atMost(bound)) {
      throw new Refusal("", TERMS.text("too-strong", place, value, bound), Address.of(place));
    }
  }
}
