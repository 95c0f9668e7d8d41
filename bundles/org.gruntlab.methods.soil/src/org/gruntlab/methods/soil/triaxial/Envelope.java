package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/**
 * The effective strength of a CU or CD test (5.3.7.5).
 *
 * @param principal σ′1f = N·σ′3f + M, in MPa
 */
record Envelope(Line principal) {
  private static final Terms TERMS = TriaxialInputs.TERMS;
  static final Output.Numeric ANGLE = TERMS.output("phi", "φ′", DEG, Rounding.decimals(1));
  static final Output.Numeric TANGENT = TERMS.output("tan_phi", "tg φ′", ONE, Rounding.decimals(3));
  static final Output.Numeric COHESION = TERMS.output("c", "c′", MPA, Rounding.decimals(3));
  private static final Formula SLOPE =
      new Formula(
          "(5.7)", Basis.READ, "N", "(n·Σ(σ′_1f·σ′_3f) − Σσ′_1f·Σσ′_3f)/(n·Σσ′_3f² − (Σσ′_3f)²)");
  private static final Formula INTERCEPT =
      new Formula("(5.8)", Basis.READ, "M", "(Σσ′_1f − N·Σσ′_3f)/n");
  private static final Formula TANGENT_OF_N =
      new Formula("(5.18)", Basis.RESTORED, "tg φ′", "(N − 1)/(2·√N)");
  private static final Formula ANGLE_OF_N =
      new Formula("(5.18)", Basis.RESTORED, "φ′", "arctg(tg φ′)");
  private static final Formula COHESION_OF_M =
      new Formula("(5.19)", Basis.RESTORED, "c′", "M/(2·√N)");
  private static final int LEAST_PRESSURES = 3;

  /** A line through the origin may miss it in the last binary digits. */
  private static final double NOISE_MPA = 1e-12;

  /** A specimen whose σ′1f is off the line by more than this share is worth a look. */
  private static final double SCATTER = 0.15;

  /** Fits the line and reports φ′ and c′. */
  static Envelope fit(List<Failure> failures, OutcomeBuilder out) {
    List<Value> inputs = new ArrayList<>();
    for (int i = 0; i < failures.size(); i++) {
      inputs.add(failures.get(i).effectiveCell().as("σ′_3f," + (i + 1), MPA));
      inputs.add(
          failures.get(i).state().effectiveVertical().orElseThrow().as("σ′_1f," + (i + 1), MPA));
    }
    Address place = Address.of(TriaxialInputs.READINGS);
    checkPressures(failures, place, out);
    Line line =
        Line.fit(failures, failure -> failure.state().confining(), Envelope::major)
            .orElseThrow(ArithmeticException::new);
    Value n = SLOPE.gives(line.slope(), ONE, inputs);
    out.check(
        TriaxialRules.LINE, n.atLeast(ONE.of(1)), place, () -> TERMS.text("strength-falls", n));
    if (!n.atLeast(ONE.of(1))) {
      throw new Refusal("5.3.7.5", TERMS.text("no-envelope"), place);
    }
    Value m =
        INTERCEPT.gives(
            line.intercept(), MPA, Stream.concat(Stream.of(n), inputs.stream()).toList());
    Envelope envelope = new Envelope(line);
    Value tangent = TANGENT_OF_N.gives(envelope.mohr().slope(), ONE, n);
    Value cohesion = COHESION_OF_M.gives(envelope.mohr().intercept(), MPA, m, n);
    out.result(ANGLE, ANGLE_OF_N.gives(Math.atan(tangent.in(ONE)), RAD, tangent));
    out.result(TANGENT, tangent);
    out.result(COHESION, cohesion);
    out.check(
        TriaxialRules.LINE,
        line.intercept() >= -NOISE_MPA,
        place,
        () -> TERMS.text("negative-cohesion", cohesion));
    failures.stream()
        .filter(
            failure -> !Limits.near(major(failure), line.at(failure.state().confining()), SCATTER))
        .forEach(
            failure ->
                out.add(
                    Finding.warning(
                            "",
                            failure
                                .compression()
                                .about("off-the-line", ONE.of(SCATTER).to(PERCENT)))
                        .at(failure.state().row().address())));
    return envelope;
  }

  /** τ = σ′·tan φ′ + c′, in MPa. */
  Line mohr() {
    double twoRoots = 2 * Math.sqrt(principal.slope());
    return new Line(principal.intercept() / twoRoots, (principal.slope() - 1) / twoRoots);
  }

  /** The deviator at failure against the mean effective stress p′ = σ′3 + q/3, in MPa. */
  Line deviatoric() {
    double share = 3 / (principal.slope() + 2);
    return new Line(share * principal.intercept(), share * (principal.slope() - 1));
  }

  private static double major(Failure failure) {
    return failure.state().confining() + failure.state().q();
  }

  private static void checkPressures(List<Failure> failures, Address place, OutcomeBuilder out) {
    int pressures =
        Math.min(
            different(failures, failure -> failure.state().confining()),
            different(failures, Envelope::consolidatedTo));
    out.check(
        TriaxialRules.THREE_PRESSURES,
        pressures >= LEAST_PRESSURES,
        place,
        () -> TERMS.text("few-pressures", Text.of(pressures)));
    if (pressures == 1) {
      throw new Refusal("5.3.1.4", TERMS.text("one-pressure"), place);
    }
  }

  /** Twins that were consolidated alike fail at different σ′3 by chance alone. */
  private static double consolidatedTo(Failure failure) {
    Compression compression = failure.compression();
    return compression
        .backPressure()
        .map(back -> compression.first().cell().in(MPA) - back.in(MPA))
        .orElse(
            compression.isCurve() ? compression.first().confining() : failure.state().confining());
  }

  private static int different(List<Failure> failures, ToDoubleFunction<Failure> megapascals) {
    List<Quantity> seen = new ArrayList<>();
    failures.stream()
        .mapToDouble(megapascals)
        .sorted()
        .mapToObj(MPA::of)
        .forEachOrdered(
            pressure -> {
              if (seen.isEmpty() || !Pressures.isSame(pressure, seen.getLast())) {
                seen.add(pressure);
              }
            });
    return seen.size();
  }
}
