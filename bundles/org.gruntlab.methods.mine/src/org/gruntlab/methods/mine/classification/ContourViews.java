package org.gruntlab.methods.mine.classification;

import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Measures;

/** The stress round the contour, beside the strength: as a table and as a graph. */
final class ContourViews {
  private static final Terms TERMS = MineClass.TERMS;

  private static final Output.Numeric ANGLE = TERMS.output("theta", "θ", DEG, Rounding.decimals(0));
  private static final Output.Numeric STRESS =
      TERMS.output("sigma_theta", "σ_θ", MPA, Rounding.decimals(2));
  private static final Output.Numeric CONCENTRATION =
      Measures.ratio(TERMS, "concentration", "σ_θ/σ_z");
  private static final Output.Numeric BEDDING = Measures.angle(TERMS, "psi", "ψ");
  private static final Output.Numeric STRENGTH =
      TERMS.output("strength", "R", MPA, Rounding.decimals(2));
  private static final Output.Numeric RATIO = Measures.ratio(TERMS, "stress_ratio", "σ_θ/R");

  private static final int STEP_DEGREES = 15;

  private ContourViews() {}

  static void add(Contour contour, Optional<ContourStrength> strength, OutcomeBuilder out) {
    out.add(table(contour, strength));
    out.add(plot(contour, strength));
  }

  /** Only dipping beds make the two sides differ, so otherwise a quarter turn is enough. */
  private static DerivedTable table(Contour contour, Optional<ContourStrength> strength) {
    Optional<ContourStrength> layered = strength.filter(rock -> rock.dip().isPresent());
    List<Output> columns = new ArrayList<>(List.of(ANGLE, STRESS, CONCENTRATION));
    layered.ifPresent(rock -> columns.add(BEDDING));
    strength.ifPresent(rock -> columns.addAll(List.of(STRENGTH, RATIO)));
    DerivedTable.Builder table = TERMS.derived("contour", columns.toArray(Output[]::new));
    double aspect = contour.opening().aspect().in(ONE);
    for (int step = 0; step * STEP_DEGREES <= (layered.isPresent() ? 180 : 90); step++) {
      double degrees = step * STEP_DEGREES;
      double stress = contour.megapascals(aspect, degrees);
      Optional<Double> megapascals =
          strength.filter(rock -> stress >= 0).map(rock -> rock.megapascals(aspect, degrees));
      table
          .line()
          .set(ANGLE, DEG.of(degrees))
          .set(STRESS, MPA.of(stress))
          .set(CONCENTRATION, ONE.of(stress / contour.vertical().in(MPA)))
          .set(BEDDING, layered.map(rock -> DEG.of(rock.beddingAngle(aspect, degrees))))
          .set(STRENGTH, megapascals.map(MPA::of))
          .set(RATIO, megapascals.map(limit -> ONE.of(stress / limit)));
    }
    return table.build();
  }

  private static Plot plot(Contour contour, Optional<ContourStrength> strength) {
    Plot.Builder plot =
        Plot.of(
            "contour",
            TERMS.text("table.contour"),
            Axis.of(TERMS.text("axis.theta"), "θ", DEG),
            Axis.of(STRESS));
    double aspect = contour.opening().aspect().in(ONE);
    plot.series(
        TERMS.text("series.stress"),
        Series.Style.LINE,
        0,
        Curves.sample(
            0,
            180,
            theta -> plot.point(DEG.of(theta), MPA.of(contour.megapascals(aspect, theta)))));
    strength.ifPresent(
        rock ->
            plot.series(
                TERMS.text("series.strength"),
                Series.Style.CONSTRUCTION,
                1,
                Curves.sample(
                    0,
                    180,
                    theta -> plot.point(DEG.of(theta), MPA.of(rock.megapascals(aspect, theta))))));
    return plot.build();
  }
}
