package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PER_MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The compressibility of frozen soil between two pressures (6.4.5.3). */
record Interval(End from, End to) {
  private static final Terms TERMS = Ring.TERMS;
  private static final String CLAUSE = "6.4.5.3";

  static final Output.Numeric COMPRESSIBILITY =
      TERMS.output("m_f", "m_f", PER_MPA, Rounding.decimals(3));
  static final Output.Numeric MODULUS = TERMS.output("E_f", "E_f", MPA, Rounding.decimals(1));

  private static final Formula SLOPE =
      new Formula("(6.21)", Basis.READ, "m_f", "(ε_2 − ε_1)/(p_2 − p_1)");
  private static final Formula INVERSE =
      new Formula(CLAUSE, Basis.READ, "E_f", TERMS.text("formula.modulus"));
  private static final Formula BETWEEN =
      new Formula(CLAUSE, Basis.RULING, "ε", TERMS.text("formula.between"));

  /** A point of the compression curve. */
  record End(Value pressure, Value strain) {
    static End of(LoadStep step) {
      return new End(step.pressure(), step.strain());
    }
  }

  /**
   * The point of the curve at a field's pressure: a step, or a point between two.
   *
   * @throws Refusal if that is outside the steps
   */
  static Optional<End> at(Sheet sheet, NumberField field, List<LoadStep> steps) {
    return sheet
        .find(field)
        .map(
            pressure -> {
              double p = pressure.in(MPA);
              for (int i = 0; i < steps.size(); i++) {
                End above = End.of(steps.get(i));
                if (Limits.near(p, above.pressure().in(MPA), StageReader.WOBBLE)) {
                  return above;
                }
                if (i > 0
                    && steps.get(i - 1).pressure().in(MPA) < p
                    && p < above.pressure().in(MPA)) {
                  End below = End.of(steps.get(i - 1));
                  double strain =
                      Line.through(
                              below.pressure().in(MPA),
                              below.strain().in(ONE),
                              above.pressure().in(MPA),
                              above.strain().in(ONE))
                          .at(p);
                  return new End(
                      pressure,
                      BETWEEN.gives(
                          strain,
                          ONE,
                          pressure,
                          below.pressure(),
                          below.strain(),
                          above.pressure(),
                          above.strain()));
                }
              }
              throw new Refusal(
                  CLAUSE,
                  TERMS.text(
                      "outside", pressure, steps.getFirst().pressure(), steps.getLast().pressure()),
                  Address.of(field));
            });
  }

  /** Nothing unless both the pressure and the strain grow. */
  Optional<Value> compressibility() {
    if (to.pressure().atMost(from.pressure()) || to.strain().atMost(from.strain())) {
      return Optional.empty();
    }
    double slope =
        (to.strain().in(ONE) - from.strain().in(ONE))
            / (to.pressure().in(MPA) - from.pressure().in(MPA));
    return Optional.of(
        SLOPE.gives(
            slope,
            PER_MPA,
            from.pressure().as("p_1", MPA),
            from.strain().as("ε_1", ONE),
            to.pressure().as("p_2", MPA),
            to.strain().as("ε_2", ONE)));
  }

  static Value modulus(Value compressibility) {
    return INVERSE.gives(0.8 / compressibility.in(PER_MPA), MPA, compressibility);
  }
}
