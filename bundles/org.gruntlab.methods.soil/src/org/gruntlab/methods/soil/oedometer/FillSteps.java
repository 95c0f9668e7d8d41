package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.unit.Quantity;

/** Table 5.10: the increments and holds for a compacted fill. */
record FillSteps(Quantity increment, Quantity hold) {

  /** Nothing unless the sheet gives K_w. The gaps between the table's rows go to the stricter. */
  static Optional<FillSteps> of(Sheet sheet) {
    return sheet
        .find(OedometerInputs.MOISTENING)
        .map(
            moistening -> {
              if (!moistening.atLeast(ONE.of(1.2))) {
                return new FillSteps(MPA.of(0.02), HOUR.of(1));
              }
              if (moistening.atMost(ONE.of(1.25))) {
                return new FillSteps(MPA.of(0.015), HOUR.of(3));
              }
              return new FillSteps(
                  MPA.of(0.01), HOUR.of(moistening.atMost(ONE.of(1.35)) ? 10 : 24));
            });
  }
}
