package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** One characteristic that a method found. Its text is the rounded number, or the words. */
public sealed interface Result extends Printable {

  /** Its declaration. */
  Output output();

  /** The text with its unit, and in the second unit too if there is one. */
  default Text textWithUnit() {
    return text();
  }

  /** A number, unrounded, in the output's unit. */
  record Numeric(Output.Numeric output, Value value) implements Result {
    @Override
    public Text text() {
      return output.rounding().text(value.in(output.unit()));
    }

    @Override
    public Text textWithUnit() {
      Text first = value.quantity().to(output.unit()).text(output.rounding());
      Rounding second =
          output.rounding() instanceof Rounding.Significant
              ? output.rounding()
              : Rounding.significant(3);
      return output
          .secondUnit()
          .map(
              unit ->
                  first.plus(" (", value.quantity().to(unit).text(second)).plus("", Text.of(")")))
          .orElse(first);
    }
  }

  /** See {@link OutcomeBuilder#result(Output.Verbal, String, Text, List)}. */
  record Verbal(Output.Verbal output, String code, Text text, List<Ground> grounds)
      implements Result {}
}
