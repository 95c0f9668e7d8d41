package org.gruntlab.core.evaluate;

import java.util.Comparator;
import java.util.List;
import org.gruntlab.core.project.RecordFields;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/**
 * The calibration of an apparatus, entered, imported and printed like a test. Its curves serve
 * every test that names the apparatus and has none of its own.
 */
public final class CalibrationMethod implements Method {
  public static final String ID = "calibration";

  private static final Terms TERMS = Evaluator.TERMS;
  static final TextField VALID_UNTIL = TERMS.date("valid_until").usual();

  private static final List<Curve> CURVES =
      List.of(
          Curve.of(Calibration.FRICTION),
          Curve.of(Calibration.DEFORMATION),
          Curve.of(Calibration.DYNAMOMETER),
          Curve.of(Calibration.EXPANSION));
  private static final Formula RANGE = new Formula("", Basis.READ, "max", TERMS.text("last-point"));
  private static final Declaration DECLARATION =
      TERMS
          .method(ID, 1, Standard.gost12248(""))
          .section("validity", VALID_UNTIL)
          .tables(CURVES.stream().map(curve -> curve.kind().table()).toArray(Table[]::new))
          .results(CURVES.stream().map(Curve::range).toArray(Output[]::new))
          .build();

  private record Curve(Calibration.Kind kind, Output.Numeric range) {
    static Curve of(Calibration.Kind kind) {
      return new Curve(
          kind,
          TERMS.output(
              kind.table().key() + "_range",
              kind.argument().symbol() + "_max",
              kind.argument().unit(),
              Rounding.asGiven()));
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    sheet.find(RecordFields.APPARATUS).orElseThrow(() -> sheet.missing(RecordFields.APPARATUS));
    List<Curve> given =
        CURVES.stream().filter(curve -> curve.kind().read(sheet, "").isGiven()).toList();
    if (given.isEmpty()) {
      throw new Refusal(Finding.error("", TERMS.text("no-curve")));
    }
    given.forEach(curve -> show(curve, sheet, out));
  }

  private static void show(Curve curve, Sheet sheet, OutcomeBuilder out) {
    NumberField x = curve.kind().argument();
    NumberField y = curve.kind().response();
    Table table = curve.kind().table();
    List<Row> rows =
        sheet.rows(table).stream()
            .sorted(Comparator.comparingDouble(row -> row.get(x).in(x.unit())))
            .toList();
    Value last = rows.getLast().get(x);
    out.result(curve.range(), RANGE.gives(last.in(x.unit()), x.unit(), last));
    Plot.Builder plot =
        Plot.of(
            table.key(),
            table.caption(),
            Axis.of(x.caption(), x.symbol(), x.unit()),
            Axis.of(y.caption(), y.symbol(), y.unit()));
    out.add(
        plot.series(
                Text.EMPTY,
                Series.Style.READINGS,
                0,
                rows.stream().map(row -> plot.point(row.get(x), row.get(y), row)).toList())
            .build());
  }
}
