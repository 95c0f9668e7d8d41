package org.gruntlab.methods.loess.calibration;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.loess.common.CollapseLine;
import org.gruntlab.methods.loess.common.Recommendations;

/** The table of the pairs, and their graph after figure 2. */
final class CalibrationJournal {
  private static final Terms TERMS = CalibrationInputs.TERMS;

  private static final Output.Verbal LABEL = TERMS.verbal("pair");
  private static final Output.Numeric MEASURED =
      TERMS.output("measured", "δ_к", PERCENT, Rounding.decimals(2));
  private static final Output.Numeric FITTED =
      TERMS.output("fitted", "δ_пр", PERCENT, Rounding.decimals(2));
  private static final Output.Numeric RESIDUAL =
      TERMS.output("residual", "δ_к − δ_пр", PERCENT, Rounding.decimals(2));

  private CalibrationJournal() {}

  static DerivedTable table(List<Pair> pairs, Optional<CollapseLine> line) {
    DerivedTable.Builder table =
        TERMS.derived("deviations", LABEL, Recommendations.REDUCTION, MEASURED, FITTED, RESIDUAL);
    for (Pair pair : pairs) {
      Optional<Value> fitted = line.map(accepted -> accepted.at(pair.reduction()));
      table
          .line(pair.row())
          .set(LABEL, pair.label())
          .set(Recommendations.REDUCTION, pair.reduction())
          .set(MEASURED, pair.collapse())
          .set(FITTED, fitted)
          .set(RESIDUAL, fitted.map(value -> PERCENT.of(pair.percent() - value.in(PERCENT))));
    }
    return table.build();
  }

  static Plot plot(List<Pair> pairs, Optional<CollapseLine> line) {
    Plot.Builder plot =
        Plot.of(
            "calibration",
            TERMS.text("plot.calibration"),
            Axis.of(Recommendations.REDUCTION).fitted(),
            Axis.of(TERMS.text("axis.collapse"), Recommendations.COLLAPSE.symbol(), PERCENT));
    plot.series(
        TERMS.text("table.pairs"),
        Series.Style.POINTS,
        0,
        pairs.stream()
            .map(pair -> plot.point(pair.reduction(), pair.collapse(), pair.row()))
            .toList());
    Value end = Collections.max(pairs, Comparator.comparingDouble(Pair::factor)).reduction();
    line.ifPresent(
        accepted ->
            plot.series(
                accepted.text(),
                Series.Style.LINE,
                1,
                List.of(plot.point(ONE.of(1), PERCENT.of(0)), plot.point(end, accepted.at(end)))));
    return plot.build();
  }
}
