package org.gruntlab.site;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.text.Text;

/**
 * A line of the table of normative and design values. What could not be had is absent.
 *
 * @param quantity the caption, symbol and unit of all its values
 * @param deformation the design value at α = 0.85
 * @param capacity the design value at α = 0.95
 */
public record DesignLine(
    Output.Numeric quantity,
    Optional<Result> count,
    Optional<Result> normative,
    Optional<Result> variation,
    Optional<Result> deformation,
    Optional<Result> capacity) {

  /** The caption and the symbol. */
  public Text name() {
    return quantity.caption().plus(" ", Text.of(quantity.symbol()));
  }

  static DesignLine of(
      Output.Numeric quantity, Outcome outcome, String normative, String variation, String design) {
    return new DesignLine(
        quantity,
        outcome.result("n"),
        outcome.result(normative),
        outcome.result(variation),
        outcome.result(design + "_085"),
        outcome.result(design + "_095"));
  }
}
