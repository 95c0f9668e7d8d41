package org.gruntlab.methods.loess.calibration;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;

/** A sounding and the oedometer tests of a block from the same horizon. */
record Pair(Row row, Value reduction, Value collapse) {
  private static final Formula MEAN = new Formula("3.5", Basis.RULING, "δ_к", "(δ_к,1 + δ_к,2)/2");

  static Pair read(Row row) {
    Value first = row.get(CalibrationInputs.COLLAPSE);
    Value collapse =
        row.find(CalibrationInputs.SECOND_COLLAPSE)
            .map(
                second ->
                    MEAN.gives(
                        (first.in(PERCENT) + second.in(PERCENT)) / 2,
                        PERCENT,
                        first.as("δ_к,1", PERCENT),
                        second.as("δ_к,2", PERCENT)))
            .orElse(first);
    return new Pair(row, row.get(CalibrationInputs.REDUCTION), collapse);
  }

  double factor() {
    return reduction.in(ONE);
  }

  double percent() {
    return collapse.in(PERCENT);
  }

  /** How many oedometer tests stand behind the collapsibility. */
  Measured repeats() {
    return row.find(CalibrationInputs.REPEATS)
        .map(Value::quantity)
        .orElse(ONE.of(row.has(CalibrationInputs.SECOND_COLLAPSE) ? 2 : 1));
  }

  Text label() {
    return row.find(CalibrationInputs.LABEL).orElse(Text.of(row.address().row() + 1));
  }
}
