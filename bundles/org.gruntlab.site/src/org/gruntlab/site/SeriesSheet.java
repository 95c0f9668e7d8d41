package org.gruntlab.site;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gruntlab.core.evaluate.Evaluation;
import org.gruntlab.core.project.Identity;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.Result;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.statistics.Statistics;
import org.gruntlab.methods.statistics.StatisticsInputs;
import org.gruntlab.methods.statistics.Variable;
import org.gruntlab.model.GeoElement;
import org.gruntlab.model.LabTest;

/** Hands a series to the method {@code statistics}. */
final class SeriesSheet {
  private static final List<Field> QUANTITY_CHOICES =
      List.of(
          StatisticsInputs.SIDE,
          StatisticsInputs.DISTRIBUTION,
          StatisticsInputs.PROPERTY,
          StatisticsInputs.CRITERION);
  private static final List<Field> STRENGTH_CHOICES =
      List.of(
          StatisticsInputs.SIDE,
          StatisticsInputs.WAY,
          StatisticsInputs.RANGE_FROM,
          StatisticsInputs.RANGE_TO,
          StatisticsInputs.CRITERION);

  private final GeoElement element;
  private final Series series;
  private final List<Evaluation> all;
  private final Variable variable;
  private final LinkedSheet sheet;
  private final Set<LabTest> excluded;

  /** {@code all} are the element's tests, in this series or not. */
  SeriesSheet(GeoElement element, Series series, List<Evaluation> all) {
    this.all = all;
    this.element = element;
    this.series = series;
    variable = new Variable(series.result(series.tests().getFirst()).output());
    sheet = new LinkedSheet(isStrength() ? StatisticsInputs.STRENGTHS : variable.table());
    excluded = Set.copyOf(Treatments.excluded(element, series.key()));
  }

  Characteristic evaluate() {
    List<Field> choices = isStrength() ? STRENGTH_CHOICES : QUANTITY_CHOICES;
    sheet.put(StatisticsInputs.SIDE, series.kind().side());
    series.kind().property().ifPresent(property -> sheet.put(StatisticsInputs.PROPERTY, property));
    Treatments.apply(element, series.key(), choices, sheet);
    if (series.tests().stream()
        .anyMatch(test -> RecordFields.SYNTHETIC.is(YesNo.YES).holdsFor(test.sheet()))) {
      sheet.put(RecordFields.SYNTHETIC, YesNo.YES);
    }
    series.tests().forEach(isStrength() ? this::addStrength : this::addValue);
    Evaluation evaluation =
        sheet.evaluate(
            new Statistics(variable), element, series.key(), Doubts.of(series, excluded, all));
    return new Characteristic(
        element,
        series.key(),
        series.source(),
        evaluation,
        sheet.testsByRow(),
        choices,
        lines(evaluation.outcome()));
  }

  private boolean isStrength() {
    return series.kind().cohesion().isPresent();
  }

  private void addValue(Evaluation test) {
    addRow(test);
    sheet.putInRow(variable.input(), sheet.link(test, series.result(test)));
  }

  private void addStrength(Evaluation test) {
    Optional<StrengthPoints> found = StrengthPoints.behind(series.result(test).value());
    if (found.isEmpty()) {
      addRow(test);
      sheet.putInRow(StatisticsInputs.TANGENT, sheet.link(test, series.result(test)));
      sheet.putInRow(StatisticsInputs.COHESION, sheet.link(test, cohesion(test)));
      return;
    }
    StrengthPoints points = found.get();
    for (int point = 0; point < points.count(); point++) {
      addRow(test);
      putStress(
          test,
          points.triaxial() ? StatisticsInputs.MINOR_STRESS : StatisticsInputs.NORMAL_STRESS,
          points.across(point));
      putStress(
          test,
          points.triaxial() ? StatisticsInputs.MAJOR_STRESS : StatisticsInputs.SHEAR_STRESS,
          points.along(point));
    }
  }

  private void putStress(Evaluation test, NumberField column, Value stress) {
    Output.Numeric output =
        new Output.Numeric(
            column.key(), column.caption(), column.symbol(), MPA, Rounding.decimals(4));
    sheet.putInRow(column, sheet.link(test, new Result.Numeric(output, stress)));
  }

  private void addRow(Evaluation test) {
    sheet.addRow(test.test(), StatisticsInputs.LABEL);
    Identity.of(test.test())
        .depth()
        .ifPresent(depth -> sheet.putInRow(StatisticsInputs.DEPTH, new Cell.Amount(depth)));
    if (excluded.contains(test.test())) {
      sheet.putInRow(StatisticsInputs.EXCLUDE, new Cell.Words(YesNo.YES.id()));
    }
  }

  private Result.Numeric cohesion(Evaluation test) {
    return Series.numeric(test, series.kind().cohesion().orElseThrow()).orElseThrow();
  }

  private List<DesignLine> lines(Outcome outcome) {
    if (!isStrength()) {
      return List.of(DesignLine.of(variable.quantity(), outcome, "normative", "V", "design"));
    }
    Evaluation first = series.tests().getFirst();
    Output.Numeric angle =
        Series.numeric(first, series.kind().result().replace("tan_", "")).orElseThrow().output();
    return List.of(
        DesignLine.of(cohesion(first).output(), outcome, "c", "V_c", "c"),
        DesignLine.of(angle, outcome, "phi", "", "phi"),
        DesignLine.of(variable.quantity(), outcome, "tan_phi", "V_tan_phi", "tan_phi"));
  }
}
