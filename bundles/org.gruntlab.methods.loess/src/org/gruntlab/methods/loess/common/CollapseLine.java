package org.gruntlab.methods.loess.common;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;

/** The calibration δ = a·(K − 1) of formula (6), which gives δ in per cent. */
public record CollapseLine(Value coefficient) implements Printable {
  private static final Terms TERMS = Recommendations.TERMS;

  private static final Formula LINE = new Formula("(6)", Basis.RESTORED, "δ_пр", "a·(K_з − 1), %");
  private static final Formula NO_LOSS =
      new Formula("(6)", Basis.RULING, "δ_пр", TERMS.text("formula.no-loss"));

  /** Ten times less and more than the one published coefficient, 2.3. */
  private static final double LEAST_LIKELY = 0.23;

  private static final double MOST_LIKELY = 23;

  /** The collapsibility at 3 kgf/cm² for a strength reduction factor. */
  public Value at(Value reduction) {
    return reduction.atMost(ONE.of(1))
        ? NO_LOSS.gives(0, PERCENT, reduction)
        : LINE.gives(
            coefficient.in(ONE) * (reduction.in(ONE) - 1), PERCENT, coefficient, reduction);
  }

  /** A warning if the coefficient looks as though per cent and fractions were mixed up. */
  public Optional<Finding> doubt(Address place) {
    return Limits.within(coefficient.in(ONE), LEAST_LIKELY, MOST_LIKELY)
        ? Optional.empty()
        : Optional.of(
            Finding.warning("3.3", TERMS.text("unlikely-coefficient", coefficient)).at(place));
  }

  @Override
  public Text text() {
    return Text.of("δ = ")
        .plus("", Recommendations.COEFFICIENT.rounding().text(coefficient.in(ONE)))
        .plus("", Text.of("·(K − 1)"));
  }
}
