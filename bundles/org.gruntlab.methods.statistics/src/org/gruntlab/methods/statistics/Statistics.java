package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.CRITERION;
import static org.gruntlab.methods.statistics.StatisticsInputs.DISTRIBUTION;
import static org.gruntlab.methods.statistics.StatisticsInputs.ENOUGH;
import static org.gruntlab.methods.statistics.StatisticsInputs.OF_STRENGTH;
import static org.gruntlab.methods.statistics.StatisticsInputs.PROPERTY;
import static org.gruntlab.methods.statistics.StatisticsInputs.QUANTITY;
import static org.gruntlab.methods.statistics.StatisticsInputs.RANGE_FROM;
import static org.gruntlab.methods.statistics.StatisticsInputs.RANGE_TO;
import static org.gruntlab.methods.statistics.StatisticsInputs.SIDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.STRENGTHS;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;
import static org.gruntlab.methods.statistics.StatisticsInputs.UNIFORM;
import static org.gruntlab.methods.statistics.StatisticsInputs.WAY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** Normative and design values of one quantity, or of c and tg φ (GOST 20522-2012). */
public final class Statistics implements Method {
  public static final String ID = "statistics";

  private static final Standard STANDARD =
      new Standard(new Text("GOST 20522-2012", "ГОСТ 20522-2012"), "20522-2012", "");

  private final Variable variable;
  private final Declaration declaration;

  /** The method of a sheet, whose values are plain numbers. */
  public Statistics() {
    this(new Variable(TERMS.output("value", "X", ONE, Rounding.significant(4))));
  }

  public Statistics(Variable variable) {
    this.variable = variable;
    declaration =
        TERMS
            .method(ID, 1, STANDARD)
            .section(
                "treatment",
                QUANTITY,
                SIDE,
                PROPERTY,
                CRITERION,
                DISTRIBUTION,
                WAY,
                RANGE_FROM,
                RANGE_TO)
            .tables(variable.table(), STRENGTHS)
            .results(
                Variable.COUNT,
                Variable.REJECTED,
                variable.normative(),
                variable.least(),
                variable.greatest(),
                variable.deviation(),
                Variable.VARIATION)
            .results(Stream.of(Confidence.values()).map(variable::design).toArray(Output[]::new))
            .results(StrengthOutputs.all())
            .results(
                Stream.of(Confidence.values()).map(Variable::reliability).toArray(Output[]::new))
            .rules(List.of(ENOUGH, UNIFORM))
            .build();
  }

  /** Whether a row of the derived table {@code series} went into the results. */
  public static boolean isCounted(DerivedTable.Line member) {
    return member
        .get(Screening.STANDING.key())
        .map(Printable::text)
        .equals(Optional.of(Screening.COUNTED));
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    if (!OF_STRENGTH.holdsFor(sheet)) {
      new OneQuantity(variable, sheet, out).compute();
      return;
    }
    if (!sheet.rows(variable.table()).isEmpty()) {
      throw new Refusal("", TERMS.text("both-tables"), Address.of(STRENGTHS));
    }
    if (sheet.is(DISTRIBUTION, StatisticsInputs.Distribution.LOGNORMAL)) {
      throw new Refusal("", TERMS.text("lognormal-strength"), Address.of(DISTRIBUTION));
    }
    if (sheet.is(WAY, StatisticsInputs.Way.ALL_POINTS)) {
      new StrengthByPoints(sheet, out).compute();
    } else {
      new StrengthByTests(sheet, out).compute();
    }
  }
}
