package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;

/** The secant modulus at half the strength of a drained specimen (5.3.7.8). */
final class SecantModulus {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric RESULT = TERMS.output("E50", "E_50", MPA, Rounding.decimals(1));
  private static final Formula HALF =
      new Formula("(5.28)", Basis.RESTORED, "σ′_1,50", "(σ′_1f + σ′_c)/2");
  private static final Formula STRAIN =
      new Formula("5.3.7.8", Basis.READ, "ε_1,50", TERMS.text("formula.strain-at"));
  private static final Formula SECANT =
      new Formula("(5.27)", Basis.READ, "E_50", "(σ′_1,50 − σ′_c)/ε_1,50");

  private SecantModulus() {}

  /**
   * Nothing, with the reason, if the specimen did not fail or its curve misses half the strength.
   */
  static Optional<Value> of(Failure failure, OutcomeBuilder out) {
    Compression compression = failure.compression();
    if (failure.pick() == Failure.Pick.STILL_RISING) {
      out.add(
          Finding.info("5.3.7.8", compression.about("no-e50-unfailed")).at(compression.place()));
      return Optional.empty();
    }
    Reading first = compression.first();
    // A curve may leave out its zero reading; then the specimen stood under σ′3 alone.
    boolean fromZero =
        first.strain() <= 0 || first.q() <= CurveAudit.SMALL_LOAD * failure.state().q();
    Value start =
        (first.strain() <= 0 ? first.effectiveVertical() : first.pressures().effective())
            .orElseThrow()
            .as("σ′_c", MPA);
    Value top = failure.state().effectiveVertical().orElseThrow().as("σ′_1f", MPA);
    Value half = HALF.gives((top.in(MPA) + start.in(MPA)) / 2, MPA, top, start);
    OptionalDouble reached = ModulusRange.strainAt(ModulusRange.rising(failure), half);
    if (reached.orElse(0) <= 0
        || half.atMost(start)
        || fromZero && Math.abs(first.strain()) > Compression.JITTER) {
      out.add(Finding.info("5.3.7.8", compression.about("no-e50", half)).at(compression.place()));
      return Optional.empty();
    }
    Value strain = STRAIN.gives(reached.getAsDouble(), ONE, half);
    return Optional.of(
        SECANT.gives((half.in(MPA) - start.in(MPA)) / strain.in(ONE), MPA, half, start, strain));
  }
}
