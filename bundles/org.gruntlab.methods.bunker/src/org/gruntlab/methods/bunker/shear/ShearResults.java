package org.gruntlab.methods.bunker.shear;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.bunker.common.Guide;
import org.gruntlab.methods.bunker.common.Sample;

/** The results of a shear test. The angles and the unit weight sum up curves in one figure each. */
final class ShearResults {
  private static final Terms TERMS = ShearInputs.TERMS;

  static final Output.Verbal SUMMARY = TERMS.verbal("characteristics");
  static final Output.Numeric A = TERMS.output("a", "a", ONE, Rounding.decimals(3));
  static final Output.Numeric B = TERMS.output("b", "b", ONE, Rounding.decimals(3));
  static final Output.Numeric LONGEST_STORAGE =
      TERMS.output("longest_storage", "t", HOUR, Rounding.upTo(4));
  static final Output.Numeric A_TIME = TERMS.output("a_time", "a_t", ONE, Rounding.decimals(3));
  static final Output.Numeric B_TIME = TERMS.output("b_time", "b_t", ONE, Rounding.decimals(3));
  static final Output.Numeric DELTA = TERMS.output("delta", "δ", DEG, Rounding.decimals(1));
  static final Output.Numeric PHI = TERMS.output("phi", "φ", DEG, Rounding.decimals(1));
  static final Output.Numeric WALL_FRICTION =
      TERMS.output("wall_friction", "φ′", DEG, Rounding.decimals(1));
  static final Output.Numeric UNIT_WEIGHT =
      TERMS.output("unit_weight", "γ", Guide.TF_PER_M3, Rounding.decimals(2));
  static final Output.Numeric CELL_AREA = TERMS.output("cell_area", "F", CM2, Rounding.decimals(1));

  private ShearResults() {}

  static void loci(List<Locus> instantaneous, OutcomeBuilder out) {
    summarise(
        DELTA,
        "formula.mean-of-loci",
        instantaneous.stream().map(locus -> locus.consolidation().delta()).toList(),
        DoubleSummaryStatistics::getAverage,
        out);
    summarise(
        PHI,
        "formula.mean-of-loci",
        instantaneous.stream().map(locus -> locus.line().angle()).toList(),
        DoubleSummaryStatistics::getAverage,
        out);
  }

  /** The time results are those of the longest storage, and absent if that has no function. */
  static void functions(List<FlowFunction> functions, Value longestStorage, OutcomeBuilder out) {
    for (FlowFunction function : functions) {
      if (function.isInstantaneous()) {
        out.result(A, function.a());
        function.b().ifPresent(b -> out.result(B, b));
        out.result(
            SUMMARY,
            function.b().isPresent() ? "cohesive" : "free-flowing",
            function.text(),
            List.of(
                new Ground(
                    "(6)",
                    Basis.RESTORED,
                    function.text(),
                    Stream.concat(Stream.of(function.a()), function.b().stream()).toList())));
      } else if (function.storage().atLeast(longestStorage)) {
        out.result(LONGEST_STORAGE, longestStorage);
        out.result(A_TIME, function.a());
        function.b().ifPresent(b -> out.result(B_TIME, b));
      }
    }
  }

  /**
   * One angle is given only where it is clear which lining it is for, and it holds for every locus.
   */
  static void walls(List<WallTest> walls, List<Locus> instantaneous, OutcomeBuilder out) {
    for (WallTest wall : walls) {
      List<Value> angles = wall.angles(instantaneous).stream().map(Sample::value).toList();
      if (angles.size() < instantaneous.size()) {
        out.add(
            Finding.warning("1.21", TERMS.text("no-sliding", wall.locus().lining()))
                .at(wall.points().getFirst().row().address()));
      } else if (walls.size() == 1) {
        summarise(
            WALL_FRICTION,
            "formula.greatest-of-loci",
            angles,
            DoubleSummaryStatistics::getMax,
            out);
      }
    }
  }

  static void weighings(List<Weighing> weighings, OutcomeBuilder out) {
    summarise(
        UNIT_WEIGHT,
        "formula.least-weighed",
        weighings.stream().map(weighing -> weighing.sample().value()).toList(),
        DoubleSummaryStatistics::getMin,
        out);
  }

  private static void summarise(
      Output.Numeric result,
      String how,
      List<Value> values,
      ToDoubleFunction<DoubleSummaryStatistics> figure,
      OutcomeBuilder out) {
    if (!values.isEmpty()) {
      double amount =
          figure.applyAsDouble(
              values.stream().mapToDouble(value -> value.in(result.unit())).summaryStatistics());
      out.result(
          result,
          new Formula("1.23", Basis.RULING, result.symbol(), TERMS.text(how))
              .gives(amount, result.unit(), values));
    }
  }
}
