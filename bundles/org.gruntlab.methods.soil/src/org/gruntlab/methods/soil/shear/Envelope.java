package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Rounding;

/** The line τ = σ·tan φ + c through the specimens' strengths (5.1.6.2, 5.1.6.3), in MPa. */
public record Envelope(ShearInputs.Stage stage, List<Failure> points, Optional<Line> line) {
  private static final Terms TERMS = ShearInputs.TERMS;

  public static final Results PEAK = results("", "");
  static final Results RESIDUAL = results("_r", "_r");

  private static final Formula TANGENT =
      new Formula("(5.7)", Basis.READ, "tg φ", "(n·Σ(τ·σ) − Στ·Σσ)/(n·Σσ² − (Σσ)²)");
  private static final Formula COHESION =
      new Formula("(5.8)", Basis.READ, "c", "(Στ·Σσ² − Σσ·Σ(τ·σ))/(n·Σσ² − (Σσ)²)");
  private static final Formula ANGLE = new Formula("(5.5)", Basis.READ, "φ", "arctg(tg φ)");

  /** A load cell's drift must not pass for a second normal stress. */
  private static final double SAME_STRESS = 0.02;

  private static final int LEAST_STRESSES = 3;

  /** The three results of one line. */
  public record Results(Output.Numeric angle, Output.Numeric tangent, Output.Numeric cohesion) {}

  /**
   * The strength of one specimen.
   *
   * @param row the reading at which it was found
   * @param place where findings about the specimen point
   */
  public record Failure(Value normal, Value shear, Row row, Address place) {}

  /**
   * Gives the results {@link #PEAK} and their graph. The method must declare {@link
   * ShearRules#LINE}.
   */
  public static void report(List<Failure> points, Rule threeStresses, OutcomeBuilder out) {
    out.add(ShearPlots.envelopes(List.of(of(ShearInputs.Stage.FIRST, points, threeStresses, out))));
  }

  /** Fits and reports a line for each stage that has strengths. */
  static List<Envelope> fitAll(List<Strength> strengths, Rule threeStresses, OutcomeBuilder out) {
    List<Envelope> envelopes = new ArrayList<>();
    for (ShearInputs.Stage stage : ShearInputs.Stage.values()) {
      List<Failure> points =
          strengths.stream()
              .filter(strength -> strength.shearing().stage() == stage)
              .map(
                  strength ->
                      new Failure(
                          strength.normal(),
                          strength.shear(),
                          strength.at().row(),
                          strength.shearing().place()))
              .toList();
      if (!points.isEmpty()) {
        envelopes.add(of(stage, points, threeStresses, out));
      }
    }
    return envelopes;
  }

  public static boolean isSameStress(Measured one, Measured other) {
    return Limits.near(one.in(MPA), other.in(MPA), SAME_STRESS);
  }

  private static Envelope of(
      ShearInputs.Stage stage, List<Failure> points, Rule threeStresses, OutcomeBuilder out) {
    return new Envelope(stage, points, out.attemptTo(() -> fit(stage, points, threeStresses, out)));
  }

  private static Line fit(
      ShearInputs.Stage stage, List<Failure> points, Rule threeStresses, OutcomeBuilder out) {
    Results results = stage == ShearInputs.Stage.RESIDUAL ? RESIDUAL : PEAK;
    Text names = TERMS.text("line." + stage.id());
    Address place = points.getFirst().place();
    int stresses = differentStresses(points);
    if (stresses == 1) {
      throw new Refusal(
          threeStresses.clause(),
          TERMS.text("one-stress", names, points.getFirst().normal()),
          place);
    }
    out.check(
        threeStresses, stresses >= LEAST_STRESSES, place, () -> TERMS.text("two-stresses", names));

    Line line =
        Line.fit(points, point -> point.normal().in(MPA), point -> point.shear().in(MPA))
            .orElseThrow(ArithmeticException::new);
    List<Value> inputs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      inputs.add(points.get(i).normal().as("σ_" + (i + 1), MPA));
      inputs.add(points.get(i).shear().as("τ_" + (i + 1), MPA));
    }
    Value tangent = TANGENT.gives(line.slope(), ONE, inputs);
    Value cohesion = COHESION.gives(line.intercept(), MPA, inputs);
    out.result(results.angle(), ANGLE.gives(Math.atan(line.slope()), RAD, tangent));
    out.result(results.tangent(), tangent);
    out.result(results.cohesion(), cohesion);

    // A line through the origin may miss it in the last binary digits.
    double noise = 1e-12;
    out.check(
        ShearRules.LINE,
        line.intercept() >= -noise,
        place,
        () -> TERMS.text("negative-cohesion", results.cohesion().caption(), cohesion));
    out.check(
        ShearRules.LINE,
        line.slope() >= -noise,
        place,
        () -> TERMS.text("negative-angle", results.angle().caption()));
    return line;
  }

  private static int differentStresses(List<Failure> points) {
    List<Value> different = new ArrayList<>();
    for (Failure point : points) {
      if (different.stream().noneMatch(seen -> isSameStress(point.normal(), seen))) {
        different.add(point.normal());
      }
    }
    return different.size();
  }

  private static Results results(String key, String subscript) {
    return new Results(
        TERMS.output("phi" + key, "φ" + subscript, DEG, Rounding.decimals(1)),
        TERMS.output("tan_phi" + key, "tg φ" + subscript, ONE, Rounding.decimals(3)),
        TERMS.output("c" + key, "c" + subscript, MPA, Rounding.decimals(3)));
  }
}
