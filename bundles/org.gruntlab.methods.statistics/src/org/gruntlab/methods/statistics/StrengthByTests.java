package org.gruntlab.methods.statistics;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.methods.statistics.StatisticsInputs.COHESION;
import static org.gruntlab.methods.statistics.StatisticsInputs.CRITERION;
import static org.gruntlab.methods.statistics.StatisticsInputs.LABEL;
import static org.gruntlab.methods.statistics.StatisticsInputs.MINOR_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.NORMAL_STRESS;
import static org.gruntlab.methods.statistics.StatisticsInputs.SIDE;
import static org.gruntlab.methods.statistics.StatisticsInputs.STRENGTHS;
import static org.gruntlab.methods.statistics.StatisticsInputs.TANGENT;
import static org.gruntlab.methods.statistics.StatisticsInputs.TERMS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.statistics.StatisticsInputs.Property;

/** The first way: each test gives its tg φ and c, and those are treated as two quantities. */
record StrengthByTests(Sheet sheet, OutcomeBuilder out) {
  private static final Output.Numeric TANGENTS =
      TERMS.output("tan_phi", "tg φ", ONE, Rounding.decimals(3));
  private static final Output.Numeric COHESIONS = TERMS.output("c", "c", MPA, Rounding.decimals(4));

  void compute() {
    Screening series = new Screening(read(), distance(sheet.get(CRITERION)), sheet, out);
    Moments.Traced tangent = Moments.of(series.kept(), 0, ONE).traced();
    Moments.Traced cohesion = Moments.of(series.kept(), 1, MPA).traced();
    StrengthOutputs.NORMATIVE.give(tangent.mean(), cohesion.mean(), out);
    tangent.deviation().ifPresent(value -> out.result(StrengthOutputs.TANGENT_DEVIATION, value));
    tangent.variation().ifPresent(value -> out.result(StrengthOutputs.TANGENT_VARIATION, value));
    cohesion.deviation().ifPresent(value -> out.result(StrengthOutputs.COHESION_DEVIATION, value));
    cohesion.variation().ifPresent(value -> out.result(StrengthOutputs.COHESION_VARIATION, value));
    if (series.isEnough()) {
      for (Confidence level : Confidence.values()) {
        StrengthOutputs.design(level)
            .give(
                Design.of(tangent, sheet.get(SIDE), level).value(),
                Design.of(cohesion, sheet.get(SIDE), level).value(),
                out);
      }
    }
    out.add(series.table(TANGENTS, COHESIONS));
    new Scatter(series, 0, TANGENTS).judge(Optional.of(Property.MECHANICAL), tangent.mean(), out);
    new Scatter(series, 1, COHESIONS).judge(Optional.of(Property.MECHANICAL), cohesion.mean(), out);
  }

  /** An outlier in either quantity takes the pair with it. */
  private static Screening.Distance distance(Criterion criterion) {
    return members -> {
      ToDoubleFunction<Determination> tangent =
          Screening.fromMean(test -> test.value(0).in(ONE), criterion).apply(members);
      ToDoubleFunction<Determination> cohesion =
          Screening.fromMean(test -> test.value(1).in(MPA), criterion).apply(members);
      return test -> Math.max(tangent.applyAsDouble(test), cohesion.applyAsDouble(test));
    };
  }

  private List<Determination> read() {
    List<Determination> tests = new ArrayList<>();
    for (List<Row> rows : sheet.groups(STRENGTHS, LABEL).values()) {
      rows.stream().filter(StrengthByTests::isPair).forEach(row -> tests.add(pair(row)));
      List<Row> points = rows.stream().filter(row -> !isPair(row)).toList();
      if (!points.isEmpty()) {
        tests.add(fitted(points));
      }
    }
    return tests;
  }

  private static boolean isPair(Row row) {
    return (row.has(TANGENT) || row.has(COHESION))
        && !row.has(NORMAL_STRESS)
        && !row.has(MINOR_STRESS);
  }

  private Determination pair(Row row) {
    Determination test = Determination.of(row, List.of(row.get(TANGENT), row.get(COHESION)));
    if (!test.excluded() && test.value(1).in(MPA) < 0) {
      out.add(
          Finding.warning("", TERMS.text("negative-cohesion", test.label()))
              .at(row.address(COHESION)));
    }
    return test;
  }

  /** Excluding some points refits the test; excluding all of them excludes the test. */
  private Determination fitted(List<Row> rows) {
    boolean triaxial = StrengthLine.isTriaxial(rows);
    List<Determination> all =
        rows.stream().map(row -> Determination.of(row, StrengthLine.point(row, triaxial))).toList();
    List<Determination> used = all.stream().filter(point -> !point.excluded()).toList();
    Optional<StrengthLine> line = StrengthLine.fit(used.isEmpty() ? all : used);
    Determination first = all.getFirst();
    Determination test =
        new Determination(
            first.row(),
            first.label(),
            first.depth(),
            used.isEmpty(),
            line.map(found -> found.parameters(triaxial)).orElse(List.of()));
    Address place = first.row().address();
    if (used.isEmpty()) {
      return test;
    }
    if (used.size() < all.size()) {
      out.add(
          Finding.info(
                  "",
                  TERMS.text("points-excluded", test.label(), Text.of(all.size() - used.size())))
              .at(place));
    }
    if (test.values().isEmpty()) {
      out.add(Finding.warning("", TERMS.text("no-line", test.label())).at(place));
    } else if (line.orElseThrow().throughOrigin()) {
      out.add(Finding.info("", TERMS.text("through-origin", test.label())).at(place));
    }
    return test;
  }
}
