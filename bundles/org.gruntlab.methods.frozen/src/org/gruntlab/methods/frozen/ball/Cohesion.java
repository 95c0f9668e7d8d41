package org.gruntlab.methods.frozen.ball;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.Means;

/**
 * The equivalent cohesion by one imprint (6.1.5).
 *
 * @param counted whether it goes into the result of the series
 * @param eightHour with k = 1
 * @param longTerm by the stable penetration, or else by that at 8 h with 0.8 or K_n
 */
record Cohesion(
    Imprint imprint, boolean counted, Optional<Value> eightHour, Optional<Value> longTerm) {
  private static final Terms TERMS = BallInputs.TERMS;

  static final Output.Numeric LONG_TERM = TERMS.output("c_eq", "C_eq", MPA, Rounding.decimals(2));
  static final Output.Numeric EIGHT_HOUR =
      TERMS.output("c_eq_8", "C_eq,8", MPA, Rounding.decimals(2));
  static final Output.Numeric TRANSITION = TERMS.output("K_n", "K_n", ONE, Rounding.decimals(3));

  private static final Formula COHESION =
      new Formula("(6.2)", Basis.RESTORED, "C_eq", TERMS.text("formula.cohesion"));
  private static final Formula AT_EIGHT_HOURS =
      new Formula("(6.2)", Basis.RESTORED, "C_eq,8", "0.6·F/(d_b·S_8)");
  private static final Formula RATIO = new Formula("(6.3)", Basis.RESTORED, "K_n", "C_eq/C_eq,8");
  private static final Value STABLE_FACTOR =
      new Formula("6.1.5.2", Basis.READ, "k", TERMS.text("formula.stable")).gives(1, ONE);
  private static final Value SHORT_FACTOR =
      new Formula("6.1.5.2", Basis.READ, "k", TERMS.text("formula.short")).gives(0.8, ONE);

  /**
   * Computes every imprint and gives the results of the series. Imprints that fail the load check
   * are left out of it, unless all do.
   */
  static List<Cohesion> report(Sheet sheet, List<Imprint> imprints, OutcomeBuilder out) {
    boolean allFail = imprints.stream().allMatch(Imprint::failsLoadCheck);
    List<Cohesion> measured =
        imprints.stream()
            .map(imprint -> measure(imprint, allFail || !imprint.failsLoadCheck()))
            .toList();
    Optional<Value> transition =
        sheet.find(BallInputs.TRANSITION).or(() -> mean("6.1.5.3", measured, Cohesion::ratio));
    Value factor = transition.map(known -> known.as("k", ONE)).orElse(SHORT_FACTOR);
    List<Cohesion> all =
        measured.stream()
            .map(one -> one.longTerm().isPresent() ? one : one.estimated(factor, out))
            .toList();

    transition.ifPresent(value -> out.result(TRANSITION, value));
    mean("6.1.5.2", all, Cohesion::eightHour).ifPresent(value -> out.result(EIGHT_HOUR, value));
    mean("6.1.5.2", all, Cohesion::longTerm).ifPresent(value -> out.result(LONG_TERM, value));
    return all;
  }

  private static Optional<Value> mean(
      String clause, List<Cohesion> all, Function<Cohesion, Optional<Value>> part) {
    return Means.of(
        clause,
        all.stream().filter(Cohesion::counted).flatMap(one -> part.apply(one).stream()).toList());
  }

  private static Cohesion measure(Imprint imprint, boolean counted) {
    Optional<Value> eightHour =
        imprint
            .atEightHours()
            .filter(Cohesion::isSunk)
            .map(
                depth ->
                    AT_EIGHT_HOURS.gives(
                        megapascals(imprint, depth),
                        MPA,
                        imprint.load().as("F", KN),
                        imprint.ball().as("d_b", CM),
                        depth.as("S_8", CM)));
    Optional<Value> stable =
        Optional.of(imprint.course().last().travel())
            .filter(depth -> imprint.isStable() && isSunk(depth))
            .map(depth -> byFormula(imprint, STABLE_FACTOR, depth));
    return new Cohesion(imprint, counted, eightHour, stable);
  }

  private Optional<Value> ratio() {
    return longTerm.flatMap(
        stable ->
            eightHour.map(
                early -> RATIO.gives(stable.in(MPA) / early.in(MPA), ONE, stable, early)));
  }

  private Cohesion estimated(Value factor, OutcomeBuilder out) {
    return counted
        ? new Cohesion(imprint, true, eightHour, out.attemptTo(() -> fromEightHours(factor)))
        : this;
  }

  /**
   * A long test that is still sinking bounds the cohesion from above, and may disprove the factor.
   */
  private Value fromEightHours(Value factor) {
    Value depth =
        imprint
            .atEightHours()
            .filter(Cohesion::isSunk)
            .orElseThrow(() -> new Refusal("6.1.5.1", imprint.about("no-depth"), imprint.place()));
    Value estimate = byFormula(imprint, factor, depth);
    Value last = imprint.course().last().travel();
    if (imprint.longTerm()
        && isSunk(last)
        && !Limits.atMost(estimate.in(MPA), megapascals(imprint, last))) {
      throw new Refusal(
          "6.1.4.5",
          imprint.about("still-sinking", MPA.of(megapascals(imprint, last))),
          imprint.place());
    }
    return estimate;
  }

  private static Value byFormula(Imprint imprint, Value factor, Value depth) {
    return COHESION.gives(
        factor.in(ONE) * megapascals(imprint, depth),
        MPA,
        factor,
        imprint.load().as("F", KN),
        imprint.ball().as("d_b", CM),
        depth.as("S_b", CM));
  }

  private static double megapascals(Imprint imprint, Value depth) {
    return 0.6 * imprint.load().in(KN) / (imprint.ball().in(CM) * depth.in(CM));
  }

  private static boolean isSunk(Value depth) {
    return depth.in(MM) > 0;
  }
}
