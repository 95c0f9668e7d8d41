package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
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
record Envelope(ShearInputs.Stage stage, Line line) {
  private static final Terms TERMS = ShearInputs.TERMS;

  static final Results PEAK = results("", "");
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
  record Results(Output.Numeric angle, Output.Numeric tangent, Output.Numeric cohesion) {}

  /** Fits and reports a line for each stage that has strengths. */
  static List<Envelope> fitAll(List<Strength> strengths, OutcomeBuilder out) {
    List<Envelope> envelopes = new ArrayList<>();
    for (ShearInputs.Stage stage : ShearInputs.Stage.values()) {
      List<Strength> points =
          strengths.stream().filter(strength -> strength.shearing().stage() == stage).toList();
      if (!points.isEmpty()) {
        out.attempt(() -> envelopes.add(fit(stage, points, out)));
      }
    }
    return envelopes;
  }

  static boolean isSameStress(Measured one, Measured other) {
    return Limits.near(one.in(MPA), other.in(MPA), SAME_STRESS);
  }

  private static Envelope fit(ShearInputs.Stage stage, List<Strength> points, OutcomeBuilder out) {
    Results results = stage == ShearInputs.Stage.RESIDUAL ? RESIDUAL : PEAK;
    Text names = TERMS.text("line." + stage.id());
    Address place = points.getFirst().shearing().place();
    int stresses = differentStresses(points);
    if (stresses == 1) {
      throw new Refusal(
          "5.1.1.3", TERMS.text("one-stress", names, points.getFirst().normal()), place);
    }
    out.check(
        ShearRules.THREE_STRESSES,
        stresses >= LEAST_STRESSES,
        place,
        () -> TERMS.text("two-stresses", names));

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
    return new Envelope(stage, line);
  }

  private static int differentStresses(List<Strength> points) {
    List<Value> different = new ArrayList<>();
    for (Strength point : points) {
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
