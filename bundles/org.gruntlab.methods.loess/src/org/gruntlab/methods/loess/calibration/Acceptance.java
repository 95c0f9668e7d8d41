package org.gruntlab.methods.loess.calibration;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/** Whether the pairs are enough to give a coefficient (3.4 to 3.6). */
record Acceptance(CalibrationInputs.Scope scope, List<Pair> pairs, OutcomeBuilder out) {
  private static final Terms TERMS = CalibrationInputs.TERMS;
  private static final Address PLACE = Address.of(CalibrationInputs.PAIRS);

  private static final Quantity LEAST_CORRELATION = ONE.of(0.8);

  /** Our measure of an even spread: each quarter of the range of K holds a tenth of the pairs. */
  private static final int PARTS = 4;

  private static final double LEAST_SHARE = 0.1;

  void checkCoverage(Measured least, Measured most) {
    out.rule(scope.rule())
        .atLeast(TERMS.text("n"), ONE.of(pairs.size()), ONE.of(scope.leastPairs), PLACE);
    if (scope == CalibrationInputs.Scope.SITE || pairs.size() < scope.leastPairs) {
      return;
    }
    double width = (most.in(ONE) - least.in(ONE)) / PARTS;
    for (int part = 0; part < PARTS; part++) {
      Quantity from = ONE.of(least.in(ONE) + part * width);
      Quantity to = ONE.of(from.amount() + width);
      long held = pairs.stream().filter(pair -> pair.reduction().within(from, to)).count();
      out.check(
          scope.rule(),
          Limits.atLeast(held, LEAST_SHARE * pairs.size()),
          PLACE,
          () -> TERMS.text("uneven", Text.of(held), Text.of(pairs.size()), from, to));
    }
  }

  /** A column of finished values says nothing of how many tests stand behind them. */
  void checkRepeats(Sheet sheet) {
    if (sheet.has(CalibrationInputs.PAIRS, CalibrationInputs.SECOND_COLLAPSE)
        || sheet.has(CalibrationInputs.PAIRS, CalibrationInputs.REPEATS)) {
      for (Pair pair : pairs) {
        out.rule(CalibrationInputs.DUPLICATED)
            .atLeast(
                TERMS.text("subject.repeats", pair.label()),
                pair.repeats(),
                ONE.of(2),
                pair.row().address());
      }
    }
  }

  void requireCount() {
    if (pairs.size() < scope.leastPairs) {
      throw new Refusal(
          scope.clause,
          TERMS.text(
              "too-few." + scope.id(),
              Text.of(pairs.size()),
              Text.of(scope.leastPairs),
              CalibrationInputs.SCOPE),
          PLACE);
    }
  }

  /** The source sets this limit for a region; we hold a site to it too. */
  void requireCorrelation(Value correlation) {
    out.rule(scope.rule()).atLeast(TERMS.text("r"), correlation, LEAST_CORRELATION, PLACE);
    if (!correlation.atLeast(LEAST_CORRELATION)) {
      throw new Refusal("3.4", TERMS.text("weak", correlation, LEAST_CORRELATION), PLACE);
    }
  }
}
