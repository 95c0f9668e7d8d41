package org.gruntlab.methods.strength.beam;

import static org.gruntlab.method.unit.Units.METRE;

import java.util.function.DoubleUnaryOperator;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;

/** Where an effect is greatest. */
record Extreme(Station station, Value place) {
  /** The greatest by size, whatever the sign. */
  static Extreme of(Solution solution, Effect effect, String symbol) {
    return of(solution, effect, Math::abs, "x_" + symbol, "|" + symbol + "|");
  }

  static Extreme of(
      Solution solution,
      Effect effect,
      DoubleUnaryOperator measure,
      String placeSymbol,
      String measureSymbol) {
    Station station = solution.greatest(effect, measure);
    return new Extreme(
        station,
        new Formula(
                "4.2",
                Basis.RESTORED,
                placeSymbol,
                BeamInputs.TERMS.text("formula.place", Text.of(measureSymbol)))
            .gives(station.x(), METRE, solution.scheme().span()));
  }
}
