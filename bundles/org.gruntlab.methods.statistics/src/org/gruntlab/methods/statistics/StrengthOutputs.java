package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.RAD;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** The results of the statistics of c and tg φ. */
record StrengthOutputs(Output.Numeric tangent, Output.Numeric angle, Output.Numeric cohesion) {
  static final StrengthOutputs NORMATIVE =
      of(UnaryOperator.identity(), symbol -> symbol + "_n", key -> TERMS.text("normative." + key));

  static final Output.Numeric TANGENT_DEVIATION =
      TERMS.output("S_tan_phi", "S_tg", ONE, Rounding.significant(3));
  static final Output.Numeric TANGENT_VARIATION =
      TERMS.output("V_tan_phi", "V_tg", ONE, Rounding.decimals(3));
  static final Output.Numeric COHESION_DEVIATION =
      TERMS.output("S_c", "S_c", MPA, Rounding.significant(3));
  static final Output.Numeric COHESION_VARIATION =
      TERMS.output("V_c", "V_c", ONE, Rounding.decimals(3));
  static final Output.Numeric SHEAR_DEVIATION =
      TERMS.output("S_tau", "S_τ", MPA, Rounding.significant(3));

  private static final Formula ANGLE = new Formula("", Basis.READ, "φ", "arctg(tg φ)");

  static StrengthOutputs design(Confidence level) {
    return of(level::key, level::symbol, key -> TERMS.text("design." + key, level.text()));
  }

  static Output[] all() {
    return Stream.of(
            NORMATIVE.list(),
            List.of(
                TANGENT_DEVIATION,
                TANGENT_VARIATION,
                COHESION_DEVIATION,
                COHESION_VARIATION,
                SHEAR_DEVIATION),
            design(Confidence.DEFORMATION).list(),
            design(Confidence.CAPACITY).list())
        .flatMap(List::stream)
        .toArray(Output[]::new);
  }

  void give(Value slope, Value intercept, OutcomeBuilder out) {
    out.result(tangent, slope);
    out.result(angle, ANGLE.gives(Math.atan(slope.in(ONE)), RAD, slope.as(tangent.symbol(), ONE)));
    out.result(cohesion, intercept);
  }

  private List<Output.Numeric> list() {
    return List.of(tangent, angle, cohesion);
  }

  private static StrengthOutputs of(
      UnaryOperator<String> key, UnaryOperator<String> symbol, Function<String, Text> caption) {
    return new StrengthOutputs(
        new Output.Numeric(
            key.apply("tan_phi"),
            caption.apply("tan_phi"),
            symbol.apply("tg φ"),
            ONE,
            Rounding.decimals(3)),
        new Output.Numeric(
            key.apply("phi"), caption.apply("phi"), symbol.apply("φ"), DEG, Rounding.decimals(1)),
        new Output.Numeric(
                key.apply("c"), caption.apply("c"), symbol.apply("c"), MPA, Rounding.decimals(3))
            .alsoIn(KPA));
  }
}
