package org.example.proctor;

import static org.gruntlab.method.outcome.Basis.RECALLED;
import static org.gruntlab.method.outcome.Basis.RULING;
import static org.gruntlab.method.unit.Rounding.decimals;
import static org.gruntlab.method.unit.Units.CM3;
import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gruntlab.method.Method;
import org.gruntlab.method.curve.Peak;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series.Style;
import org.gruntlab.method.text.Text;

/** Proctor compaction: the greatest dry density of a soil, and the water content that gives it. */
public final class Proctor implements Method {
  static final Terms TERMS = Terms.of(Proctor.class);

  static final NumberField VOLUME = TERMS.number("mould_volume", "V", CM3).positive().usual();
  static final NumberField MOULD = TERMS.number("mould_mass", "m_c", GRAM).positive().usual();
  static final NumberField WATER = TERMS.number("w", "w", PERCENT).notNegative().usual();
  static final NumberField MASS = TERMS.number("mass", "m", GRAM).positive().usual();
  static final Table POINTS = TERMS.table("points", WATER, MASS);
  static final Rule FIVE_POINTS = TERMS.rule("points");

  static final Output.Numeric W = TERMS.output("w", "w", PERCENT, decimals(1));
  static final Output.Numeric M = TERMS.output("mass", "m", GRAM, decimals(0));
  static final Output.Numeric RHO_D = TERMS.output("rho_d", "ρ_d", G_PER_CM3, decimals(3));
  static final Output.Numeric W_OPT = TERMS.output("w_opt", "w_opt", PERCENT, decimals(1));
  static final Output.Numeric MAX = TERMS.output("rho_d_max", "ρ_dmax", G_PER_CM3, decimals(2));

  static final Formula DRY = new Formula("", RECALLED, "ρ_d", "(m − m_c)/(V·(1 + w))");
  static final Formula TOP_X = new Formula("", RULING, "w_opt", TERMS.text("vertex"));
  static final Formula TOP_Y = new Formula("", RULING, "ρ_dmax", TERMS.text("vertex"));

  private record Trial(Row row, Value water, Value density) {}

  @Override
  public Declaration declaration() {
    return TERMS
        .method(
            "proctor",
            1,
            new Standard(new Text("GOST 22733-2016", "ГОСТ 22733-2016"), "22733-2016", ""))
        .section("mould", VOLUME, MOULD)
        .tables(POINTS)
        .results(MAX, W_OPT)
        .rules(List.of(FIVE_POINTS))
        .build();
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    List<Trial> trials =
        sheet.requireRows(POINTS).stream()
            .map(row -> trial(sheet, row))
            .sorted(Comparator.comparingDouble(trial -> trial.water().in(PERCENT)))
            .toList();
    out.check(FIVE_POINTS, trials.size() >= 5, Address.of(POINTS), () -> TERMS.text("few-points"));

    DerivedTable.Builder table = TERMS.derived("curve", W, M, RHO_D);
    for (Trial t : trials) {
      table.line(t.row()).set(W, t.water()).set(M, t.row().get(MASS)).set(RHO_D, t.density());
    }
    out.add(table.build());

    Plot.Builder plot =
        Plot.of("curve", TERMS.text("table.curve"), Axis.of(W).fitted(), Axis.of(RHO_D).fitted());
    List<Point> points =
        trials.stream().map(t -> plot.point(t.water(), t.density(), t.row())).toList();
    plot.series(Text.EMPTY, Style.POINTS, 0, points);
    out.attempt(() -> optimum(trials, points, plot, out));
    out.add(plot.build());
  }

  private static Trial trial(Sheet sheet, Row row) {
    Value water = row.get(WATER);
    double soil = row.get(MASS).in(GRAM) - sheet.get(MOULD).in(GRAM);
    if (soil <= 0) {
      throw new Refusal("", TERMS.text("no-soil"), row.address(MASS));
    }
    double dry = soil / sheet.get(VOLUME).in(CM3) / (1 + water.in(ONE));
    return new Trial(
        row,
        water,
        DRY.gives(dry, G_PER_CM3, row.get(MASS), sheet.get(MOULD), sheet.get(VOLUME), water));
  }

  private static void optimum(
      List<Trial> trials, List<Point> points, Plot.Builder plot, OutcomeBuilder out) {
    Peak peak =
        Peak.of(points)
            .orElseThrow(() -> new Refusal("", TERMS.text("no-peak"), Address.of(POINTS)));
    List<Value> inputs =
        trials.subList(peak.index() - 1, peak.index() + 2).stream()
            .flatMap(t -> Stream.of(t.water(), t.density()))
            .toList();
    out.result(W_OPT, TOP_X.gives(peak.top().x(), PERCENT, inputs));
    out.result(MAX, TOP_Y.gives(peak.top().y(), G_PER_CM3, inputs));
    plot.series(Text.EMPTY, Style.LINE, 0, peak.curve());
    plot.series(TERMS.text("optimum"), Style.PICK, 1, List.of(peak.top()));
  }
}
