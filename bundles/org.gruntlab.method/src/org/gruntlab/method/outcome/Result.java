package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** One characteristic that a method found. Its text is the rounded number, or the words. */
public sealed interface Result extends Printable {
  Output output();

  /** A number, unrounded, in the output's unit. */
  record Numeric(Output.Numeric output, Value value) implements Result {
    @Override
    public Text text() {
      return output.rounding().text(value.in(output.unit()));
    }
  }

  /** See {@link OutcomeBuilder#result(Output.Verbal, String, Text, List)}. */
  record Verbal(Output.Verbal output, String code, Text text, List<Ground> grounds)
      implements Result {}
}
