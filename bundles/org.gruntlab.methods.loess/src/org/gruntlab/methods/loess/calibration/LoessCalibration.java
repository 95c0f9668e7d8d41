package org.gruntlab.methods.loess.calibration;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.loess.common.CollapseLine;
import org.gruntlab.methods.loess.common.Recommendations;

/** The coefficient a of δ = a·(K − 1) for a region or a site (3.3 to 3.7). */
public final class LoessCalibration implements Method {
  private static final Terms TERMS = CalibrationInputs.TERMS;

  private static final Output.Numeric CORRELATION =
      TERMS.output("r", "r", ONE, Rounding.decimals(3));
  private static final Output.Numeric COUNT = TERMS.output("n", "n", ONE, Rounding.decimals(0));
  private static final Output.Numeric SCATTER =
      TERMS.output("S", "S", PERCENT, Rounding.decimals(2));

  private static final Declaration DECLARATION =
      TERMS
          .method(Recommendations.CALIBRATION, 1, Recommendations.standard("3.3–3.7"))
          .section("calibration", CalibrationInputs.SCOPE, CalibrationInputs.AREA_NAME)
          .tables(CalibrationInputs.PAIRS)
          .results(
              Recommendations.COEFFICIENT,
              CORRELATION,
              COUNT,
              Recommendations.LEAST_REDUCTION,
              Recommendations.MOST_REDUCTION,
              SCATTER)
          .rules(
              List.of(
                  CalibrationInputs.Scope.REGION.rule(),
                  CalibrationInputs.DUPLICATED,
                  CalibrationInputs.Scope.SITE.rule()))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    List<Row> rows = sheet.requireRows(CalibrationInputs.PAIRS);
    List<Pair> pairs =
        rows.stream().flatMap(row -> out.attemptTo(() -> Pair.read(row)).stream()).toList();
    // A sounding that links to the coefficient would not show that a pair had dropped out of it.
    Optional<CollapseLine> line =
        pairs.size() == rows.size()
            ? out.attemptTo(() -> fit(sheet, pairs, out))
            : Optional.empty();
    if (pairs.size() < rows.size()) {
      out.add(Finding.error("", TERMS.text("incomplete")).at(Address.of(CalibrationInputs.PAIRS)));
    }
    if (!pairs.isEmpty()) {
      out.add(CalibrationJournal.table(pairs, line));
      out.add(CalibrationJournal.plot(pairs, line));
    }
  }

  private static CollapseLine fit(Sheet sheet, List<Pair> pairs, OutcomeBuilder out) {
    Fit fit = new Fit(pairs);
    out.result(COUNT, fit.count());
    out.result(Recommendations.LEAST_REDUCTION, fit.least());
    out.result(Recommendations.MOST_REDUCTION, fit.most());
    Acceptance acceptance = new Acceptance(sheet.get(CalibrationInputs.SCOPE), pairs, out);
    out.attempt(() -> acceptance.checkRepeats(sheet));
    acceptance.checkCoverage(fit.least(), fit.most());
    Value correlation = fit.correlation();
    out.result(CORRELATION, correlation);
    acceptance.requireCount();
    acceptance.requireCorrelation(correlation);

    Value coefficient = fit.coefficient();
    Address place = Address.of(CalibrationInputs.PAIRS);
    if (coefficient.in(ONE) <= 0) {
      throw new Refusal("3.3", TERMS.text("not-rising", coefficient), place);
    }
    out.result(Recommendations.COEFFICIENT, coefficient);
    out.result(SCATTER, fit.scatter(coefficient));
    CollapseLine line = new CollapseLine(coefficient);
    line.doubt(place).ifPresent(out::add);
    return line;
  }
}
