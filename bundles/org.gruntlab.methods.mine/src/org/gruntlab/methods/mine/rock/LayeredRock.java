package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.mine.common.Bedding;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.RockMass;

/** The strengths of a layered specimen against the direction of the load, (15) to (22). */
final class LayeredRock {
  private static final Terms TERMS = RockStrength.TERMS;

  static final NumberField TENSILE_ALONG =
      TERMS.number("R_p_along", "R_p,90", MPA).positive().when(Bedding.LAYERED);
  static final NumberField ANGLE =
      TERMS.number("bedding_angle", "ψ", DEG).between(0, 90).when(Bedding.LAYERED);

  private static final Output.Numeric LEAST_RESULT = Measures.stress(TERMS, "R_min", "R_min");
  private static final Output.Numeric ALONG_RESULT = Measures.stress(TERMS, "R_c_along", "R_c,90");
  private static final Output.Numeric COMPRESSIVE_RESULT =
      Measures.stress(TERMS, "R_c_psi", "R_cψ");
  private static final Output.Numeric TENSILE_RESULT = Measures.stress(TERMS, "R_p_psi", "R_pψ");
  private static final Envelope.Results ENVELOPE = Envelope.Results.of("_psi", "_ψ");
  static final List<Output> RESULTS =
      List.of(
          LEAST_RESULT,
          ALONG_RESULT,
          COMPRESSIVE_RESULT,
          TENSILE_RESULT,
          ENVELOPE.parameter(),
          ENVELOPE.cohesion(),
          ENVELOPE.friction());

  private static final Formula ALONG =
      new Formula("(17)", Basis.RESTORED, "R_c,90", "(R_c − R_min)·(90²/4096 − 90/32) + R_c");
  private static final Formula COMPRESSIVE =
      new Formula("(17)", Basis.RESTORED, "R_cψ", "(R_c − R_min)·(ψ²/4096 − ψ/32) + R_c");
  private static final Formula TENSILE =
      new Formula("(18)", Basis.RESTORED, "R_pψ", "R_p + (R_p,90 − R_p)·ψ/90");

  private LayeredRock() {}

  /** Reports the strengths, and gives the least one. */
  static Value report(Sheet sheet, Value across, OutcomeBuilder out) {
    Value least = Bedding.least(sheet, out, across);
    out.result(LEAST_RESULT, least);
    out.result(
        ALONG_RESULT,
        ALONG.gives(Bedding.strength(across.in(MPA), least.in(MPA), 90), MPA, across, least));
    out.add(RockPlots.bedding(across, least, sheet.find(ANGLE)));
    out.attempt(() -> checkTension(sheet, out));
    sheet
        .find(ANGLE)
        .ifPresent(
            angle -> out.attempt(() -> reportAt(sheet, angle.as("ψ", DEG), across, least, out)));
    return least;
  }

  private static void reportAt(
      Sheet sheet, Value angle, Value across, Value least, OutcomeBuilder out) {
    Value compressive =
        COMPRESSIVE.gives(
            Bedding.strength(across.in(MPA), least.in(MPA), angle.in(DEG)),
            MPA,
            across,
            least,
            angle);
    out.result(COMPRESSIVE_RESULT, compressive);
    Value weak = sheet.get(RockMass.TENSILE);
    Value strong = sheet.get(TENSILE_ALONG);
    Value tensile =
        TENSILE.gives(
            weak.in(MPA) + (strong.in(MPA) - weak.in(MPA)) * angle.in(DEG) / 90,
            MPA,
            weak,
            strong,
            angle);
    out.result(TENSILE_RESULT, tensile);
    Envelope.of(compressive, tensile, "_ψ").report(ENVELOPE, out);
  }

  private static void checkTension(Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(TENSILE_ALONG)
        .ifPresent(
            along -> {
              Quantity ratio = ONE.of(along.in(MPA) / sheet.get(RockMass.TENSILE).in(MPA));
              if (!ratio.within(ONE.of(1.5), ONE.of(3))) {
                Severity severity = ratio.amount() < 1 ? Severity.WARNING : Severity.INFO;
                out.add(
                    new Finding(
                        severity,
                        "(18)",
                        TERMS.text("odd-tension-ratio", ratio),
                        Optional.of(Address.of(TENSILE_ALONG))));
              }
            });
  }
}
