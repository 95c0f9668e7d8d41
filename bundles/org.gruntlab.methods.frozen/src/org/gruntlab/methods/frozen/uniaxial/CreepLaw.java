package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The law ε = f(σ)·(t/t0)^α with t0 = 1 h, fitted to a family of creep curves (appendix Ф).
 *
 * @param functions f(σ) of each curve
 */
record CreepLaw(CreepFamily family, Value alpha, List<Value> functions) {
  private static final Terms TERMS = ColumnInputs.TERMS;

  static final Output.Numeric ALPHA = TERMS.output("alpha", "α", ONE, Rounding.decimals(3));
  static final Output.Numeric LINEAR_AT_HOUR =
      TERMS.output("E_0", "E_0", MPA, Rounding.decimals(1));
  static final Output.Numeric LINEAR = TERMS.output("E", "E", MPA, Rounding.decimals(1));
  static final Output.Numeric POWER_AT_HOUR =
      TERMS.output("A_0", "A_0", MPA, Rounding.significant(3));
  static final Output.Numeric POWER = TERMS.output("A", "A", MPA, Rounding.significant(3));
  static final Output.Numeric EXPONENT = TERMS.output("m", "m", ONE, Rounding.decimals(3));

  private static final Formula SLOPE =
      new Formula("(Ф.5)", Basis.READ, "α", TERMS.text("formula.alpha"));
  private static final Formula FUNCTION =
      new Formula("(Ф.6)", Basis.READ, "f", TERMS.text("formula.function"));
  private static final Formula MODULUS = new Formula("(Ф.7)", Basis.READ, "E_0", "Σσ²/Σ(σ·f)");
  private static final Formula COEFFICIENT =
      new Formula("(Ф.8)", Basis.RESTORED, "A_0", TERMS.text("formula.coefficient"));
  private static final Formula NONLINEARITY =
      new Formula("(Ф.9)", Basis.READ, "m", TERMS.text("formula.exponent"));
  private static final Formula LONG_MODULUS =
      new Formula("(Ф.2)", Basis.RESTORED, "E", "E_0·(t_u/t_0)^(−α)");
  private static final Formula LONG_COEFFICIENT =
      new Formula("(Ф.3)", Basis.RESTORED, "A", "A_0·(t_u/t_0)^(−α·m)");

  /**
   * All curves have the same times, so the slope of the parallel lines is the mean of their own.
   */
  static CreepLaw of(CreepFamily family) {
    double slope =
        family.curves().stream()
            .mapToDouble(
                curve ->
                    Line.fit(curve.points(), CreepLaw::logTime, CreepLaw::logStrain)
                        .orElseThrow(ArithmeticException::new)
                        .slope())
            .average()
            .orElseThrow();
    if (slope < 0 || slope >= 1) {
      throw new Refusal(
          "Ф.4",
          TERMS.text("odd-alpha", ONE.of(slope)),
          family.curves().getFirst().step().stage().place());
    }
    Value alpha =
        SLOPE.gives(
            slope,
            ONE,
            family.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .map(CreepFamily.Strains::sum)
                .toList());
    List<Value> functions = new ArrayList<>();
    for (CreepFamily.Curve curve : family.curves()) {
      double intercept =
          curve.points().stream()
              .mapToDouble(point -> logStrain(point) - slope * logTime(point))
              .average()
              .orElseThrow();
      List<Value> inputs =
          Stream.concat(Stream.of(alpha), curve.points().stream().map(CreepFamily.Strains::sum))
              .toList();
      functions.add(
          FUNCTION.gives(Math.exp(intercept), ONE, inputs).as("f_" + (functions.size() + 1), ONE));
    }
    return new CreepLaw(family, alpha, functions);
  }

  void report(Sheet sheet, OutcomeBuilder out) {
    out.result(ALPHA, alpha);
    Value modulus = modulus();
    out.result(LINEAR_AT_HOUR, modulus);
    out.attempt(
        () -> {
          Value life = life(sheet);
          out.result(
              LINEAR,
              LONG_MODULUS.gives(
                  modulus.in(MPA) * Math.pow(life.in(HOUR), -alpha.in(ONE)),
                  MPA,
                  modulus,
                  life,
                  alpha));
        });
    Line line =
        powerLine()
            .orElseThrow(
                () ->
                    new Refusal(
                        "Ф.6",
                        TERMS.text("odd-power"),
                        family.curves().getLast().step().stage().place()));
    Value exponent = NONLINEARITY.gives(1 / line.slope(), ONE, pairs());
    Value coefficient = COEFFICIENT.gives(Math.exp(-line.intercept() / line.slope()), MPA, pairs());
    out.result(EXPONENT, exponent);
    out.result(POWER_AT_HOUR, coefficient);
    Value life = life(sheet);
    out.result(
        POWER,
        LONG_COEFFICIENT.gives(
            coefficient.in(MPA) * Math.pow(life.in(HOUR), -alpha.in(ONE) * exponent.in(ONE)),
            MPA,
            coefficient,
            life,
            alpha,
            exponent));
  }

  Value stress(int curve) {
    return family.curves().get(curve).step().stress();
  }

  /** E0: the line f = σ/E0 passes through the origin. */
  Value modulus() {
    SimpleRegression line = new SimpleRegression(false);
    IntStream.range(0, functions.size())
        .forEach(i -> line.addData(stress(i).in(MPA), functions.get(i).in(ONE)));
    return MODULUS.gives(1 / line.getSlope(), MPA, pairs());
  }

  /** The line ln f = a + b·ln σ with σ in MPa; nothing unless the strain grows with the stress. */
  Optional<Line> powerLine() {
    return Line.fit(
            IntStream.range(0, functions.size()).boxed().toList(),
            i -> Math.log(stress(i).in(MPA)),
            i -> Math.log(functions.get(i).in(ONE)))
        .filter(line -> line.slope() > 0);
  }

  private List<Value> pairs() {
    return IntStream.range(0, functions.size())
        .boxed()
        .flatMap(i -> Stream.of(stress(i).as("σ_" + (i + 1), MPA), functions.get(i)))
        .toList();
  }

  private static Value life(Sheet sheet) {
    return sheet.get(ColumnInputs.SERVICE_LIFE).as("t_u", HOUR);
  }

  private static double logTime(CreepFamily.Strains point) {
    return Math.log(point.hours());
  }

  private static double logStrain(CreepFamily.Strains point) {
    return Math.log(point.sum().in(ONE));
  }
}
