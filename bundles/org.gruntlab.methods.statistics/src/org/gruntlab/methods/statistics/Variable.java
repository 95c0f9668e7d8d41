package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Range;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** A quantity under statistics: its input, and its results in its own unit and rounding. */
public record Variable(Output.Numeric quantity) {
  static final Output.Numeric COUNT = TERMS.output("n", "n", ONE, Rounding.decimals(0));
  static final Output.Numeric REJECTED =
      TERMS.output("rejected", "n_out", ONE, Rounding.decimals(0));
  static final Output.Numeric VARIATION = TERMS.output("V", "V", ONE, Rounding.decimals(3));

  public NumberField input() {
    return new NumberField(
        "value",
        quantity.caption(),
        quantity.symbol(),
        quantity.unit(),
        quantity.unit().equals(ONE),
        Range.ANY,
        Optional.empty(),
        StatisticsInputs.NORMAL_STRESS.usage());
  }

  public Table table() {
    return TERMS.table(
        "values",
        StatisticsInputs.LABEL,
        StatisticsInputs.DEPTH,
        input(),
        StatisticsInputs.EXCLUDE);
  }

  Output.Numeric column() {
    return like("value", quantity.caption(), quantity.symbol());
  }

  Output.Numeric normative() {
    return like("normative", TERMS.text("normative"), "X_n");
  }

  Output.Numeric least() {
    return like("min", TERMS.text("min"), "X_min");
  }

  Output.Numeric greatest() {
    return like("max", TERMS.text("max"), "X_max");
  }

  Output.Numeric deviation() {
    return TERMS.output("S", "S", quantity.unit(), Rounding.significant(3));
  }

  Output.Numeric design(Confidence level) {
    return like(level.key("design"), TERMS.text("design", level.text()), level.symbol("X"));
  }

  static Output.Numeric reliability(Confidence level) {
    return new Output.Numeric(
        level.key("gamma"),
        TERMS.text("gamma", level.text()),
        level.symbol("γ_g"),
        ONE,
        Rounding.decimals(3));
  }

  private Output.Numeric like(String key, Text caption, String symbol) {
    return new Output.Numeric(
        key, caption, symbol, quantity.unit(), quantity.rounding(), quantity.secondUnit());
  }
}
