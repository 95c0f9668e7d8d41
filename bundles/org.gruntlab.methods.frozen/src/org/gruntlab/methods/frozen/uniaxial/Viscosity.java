package org.gruntlab.methods.frozen.uniaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/**
 * The straight start of the curve of steady strain rate against stress (6.3.6.7).
 *
 * @param linear the stages on it; the last is point B
 * @param line in 1/h against MPa
 */
record Viscosity(List<Flow> linear, Line line) {
  private static final Terms TERMS = ColumnInputs.TERMS;
  private static final String CLAUSE = "6.3.6.7";

  static final Output.Numeric COEFFICIENT =
      TERMS.output("eta", "η", Unit.of("MPa*h"), Rounding.step(10));
  static final Output.Numeric THRESHOLD = TERMS.output("sigma_A", "σ_A", MPA, Rounding.decimals(3));
  static final Output.Numeric LINEAR_LIMIT =
      TERMS.output("sigma_B", "σ_B", MPA, Rounding.decimals(3));

  private static final Formula POINT_A =
      new Formula(CLAUSE, Basis.READ, "σ_A", TERMS.text("formula.point-a"));
  private static final Formula POINT_B =
      new Formula(CLAUSE, Basis.RULING, "ε̇_B", TERMS.text("formula.point-b"));
  private static final Formula FORMULA =
      new Formula("(6.19)", Basis.RESTORED, "η", TERMS.text("formula.viscosity"));

  private static final int LEAST_POINTS = 3;

  /** A point within this share of the line still lies on it. */
  private static final double ON_LINE = 0.1;

  static Viscosity of(Sheet sheet, List<Flow> flows, OutcomeBuilder out) {
    Address place = Address.of(ColumnInputs.READINGS);
    if (flows.size() < LEAST_POINTS) {
      out.check(ColumnRules.VISCOUS_END, false, place, () -> TERMS.text("more-stages"));
      throw new Refusal(CLAUSE, TERMS.text("few-flows", Text.of(flows.size())), place);
    }
    int count =
        sheet
            .find(ColumnInputs.LINEAR_TO)
            .map(stress -> chosen(flows, stress, out))
            .orElseGet(() -> automatic(flows));
    out.rule(ColumnRules.VISCOUS_END)
        .atLeast(TERMS.text("subject.on-line"), ONE.of(count), ONE.of(LEAST_POINTS), place)
        .atLeast(
            TERMS.text("subject.beyond"),
            ONE.of(flows.size() - count),
            ONE.of(LEAST_POINTS),
            place);
    return new Viscosity(flows.subList(0, count), fit(flows.subList(0, count)));
  }

  void report(Sheet sheet, OutcomeBuilder out) {
    Address place = linear.getLast().step().stage().place();
    if (line.slope() <= 0) {
      throw new Refusal(CLAUSE, TERMS.text("rate-falls"), place);
    }
    List<Value> points =
        linear.stream()
            .flatMap(flow -> Stream.of(flow.step().stress(), flow.strainRate()))
            .toList();
    Value threshold = POINT_A.gives(threshold(), MPA, points);
    Value limit = linear.getLast().step().stress().as("σ_B", MPA);
    Value rate = POINT_B.gives(line.at(limit.in(MPA)), Flow.PER_HOUR, points);
    Value factor = sheet.get(ColumnInputs.VISCOSITY_FACTOR);
    out.result(
        COEFFICIENT,
        FORMULA.gives(
            factor.in(ONE) * (limit.in(MPA) - threshold.in(MPA)) / rate.in(Flow.PER_HOUR),
            COEFFICIENT.unit(),
            factor,
            limit,
            threshold,
            rate));
    out.result(THRESHOLD, threshold);
    out.result(LINEAR_LIMIT, limit);
    out.add(
        Finding.info("6.3.7.5", TERMS.text("factor-used", factor))
            .at(Address.of(ColumnInputs.VISCOSITY_FACTOR)));
    if (!Limits.atLeast(threshold.in(MPA) + limit.in(MPA), limit.in(MPA))) {
      out.add(Finding.warning(CLAUSE, TERMS.text("negative-threshold", threshold)).at(place));
    }
  }

  /** The stress of point A, in MPa. */
  double threshold() {
    return -line.intercept() / line.slope();
  }

  private static int automatic(List<Flow> flows) {
    int count = LEAST_POINTS;
    while (count < flows.size()
        && Limits.near(
            flows.get(count).strainRate().in(Flow.PER_HOUR),
            fit(flows.subList(0, count)).at(flows.get(count).step().stress().in(MPA)),
            ON_LINE)) {
      count++;
    }
    return count;
  }

  /** Up to the stage nearest to the operator's stress. */
  private static int chosen(List<Flow> flows, Value stress, OutcomeBuilder out) {
    Address place = Address.of(ColumnInputs.LINEAR_TO);
    int last =
        IntStream.range(0, flows.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> Math.abs(flows.get(i).step().stress().in(MPA) - stress.in(MPA))))
            .orElseThrow();
    if (last == 0) {
      throw new Refusal(CLAUSE, TERMS.text("one-point", stress), place);
    }
    out.add(
        Finding.info(
                CLAUSE,
                TERMS.text(
                    "overridden",
                    ColumnInputs.LINEAR_TO.caption(),
                    flows.get(last).step().stress()))
            .at(place));
    return last + 1;
  }

  private static Line fit(List<Flow> flows) {
    return Line.fit(
            flows,
            flow -> flow.step().stress().in(MPA),
            flow -> flow.strainRate().in(Flow.PER_HOUR))
        .orElseThrow(ArithmeticException::new);
  }
}
