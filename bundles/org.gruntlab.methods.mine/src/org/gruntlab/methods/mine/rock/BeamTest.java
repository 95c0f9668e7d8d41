package org.gruntlab.methods.mine.rock;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Entries;

/** The creep constants from the deflection of a beam under a steady load. */
final class BeamTest {
  private static final Terms TERMS = RockStrength.TERMS;

  static final NumberField INSTANT = TERMS.number("instant_deflection", "y_0", MM).positive();
  static final NumberField FROM = TERMS.number("fit_from", "t_1", HOUR).notNegative();
  private static final NumberField TIME = TERMS.number("time", "t", HOUR).notNegative();
  static final NumberField DEFLECTION = TERMS.number("deflection", "y", MM).positive();
  static final Table READINGS = TERMS.table("creep", TIME, DEFLECTION);

  private static final Formula EXPONENT =
      new Formula("(26)", Basis.READ, "α_c", TERMS.text("formula.creep-exponent"));
  private static final Formula RATE =
      new Formula("(26)", Basis.READ, "δ_c", TERMS.text("formula.creep-rate"));

  /** A reading, with its creep as a share of the instant deflection. */
  private record Reading(Row row, Value time, double share) {}

  private BeamTest() {}

  static Creep fit(Sheet sheet, OutcomeBuilder out) {
    Value instant = instant(sheet);
    List<Reading> readings = read(sheet, instant, out);
    Optional<Value> from = Entries.override(sheet, out, "(26)", FROM);
    List<Reading> fitted =
        readings.stream()
            .filter(reading -> from.map(reading.time()::atLeast).orElse(true))
            .toList();
    Line line =
        Line.fit(
                fitted,
                reading -> Math.log(reading.time().in(SECOND)),
                reading -> Math.log(reading.share()))
            .orElseThrow(
                () -> new Refusal("(26)", TERMS.text("too-few-readings"), Address.of(READINGS)));
    if (line.slope() <= 0 || Limits.atLeast(line.slope(), 1)) {
      throw new Refusal(
          "(26)", TERMS.text("not-decaying", ONE.of(1 - line.slope())), Address.of(READINGS));
    }
    List<Value> inputs = new ArrayList<>(List.of(instant));
    inputs.addAll(
        Curves.traced(fitted, reading -> List.of(reading.time(), reading.row().get(DEFLECTION))));
    Value exponent = EXPONENT.gives(1 - line.slope(), ONE, inputs);
    Creep creep =
        new Creep(
            exponent,
            RATE.gives(line.slope() * Math.exp(line.intercept()), ONE, exponent, instant));
    out.add(plot(readings, fitted, creep));
    return creep;
  }

  private static Value instant(Sheet sheet) {
    Row first = sheet.rows(READINGS).getFirst();
    return sheet
        .find(INSTANT)
        .or(
            () ->
                first
                    .find(DEFLECTION)
                    .filter(y -> first.get(TIME).in(SECOND) == 0)
                    .map(y -> y.as("y_0", MM)))
        .orElseThrow(
            () -> new Refusal("(26)", TERMS.text("no-instant", INSTANT), Address.of(INSTANT)));
  }

  private static List<Reading> read(Sheet sheet, Value instant, OutcomeBuilder out) {
    List<Reading> readings = new ArrayList<>();
    List<Row> flat = new ArrayList<>();
    double latest = 0;
    for (Row row : sheet.rows(READINGS)) {
      Value time = row.get(TIME);
      if (time.in(SECOND) < latest) {
        throw new Refusal("(26)", TERMS.text("time-goes-back", time), row.address(TIME));
      }
      latest = time.in(SECOND);
      double share = row.get(DEFLECTION).in(MM) / instant.in(MM) - 1;
      if (latest > 0 && share > 0) {
        readings.add(new Reading(row, time, share));
      } else if (latest > 0) {
        flat.add(row);
      }
    }
    if (!flat.isEmpty()) {
      out.add(
          Finding.warning("(26)", TERMS.text("no-creep", Text.of(flat.size())))
              .at(flat.getFirst().address(DEFLECTION)));
    }
    return readings;
  }

  private static Plot plot(List<Reading> readings, List<Reading> fitted, Creep creep) {
    Plot.Builder plot =
        Plot.of(
            "creep",
            TERMS.text("plot.creep"),
            Axis.of(TIME.caption(), "t", HOUR).scaled(Axis.Scale.LOGARITHMIC),
            Axis.of(TERMS.text("axis.creep"), "(y − y_0)/y_0", ONE));
    DoubleFunction<Point> curve =
        log -> plot.point(SECOND.of(Math.exp(log)), ONE.of(creep.share(Math.exp(log))));
    double start = Math.log(fitted.getFirst().time().in(SECOND));
    return plot.series(
            TERMS.text("series.readings"),
            Series.Style.POINTS,
            0,
            readings.stream()
                .map(reading -> plot.point(reading.time(), ONE.of(reading.share()), reading.row()))
                .toList())
        .series(
            TERMS.text("series.fit"),
            Series.Style.LINE,
            1,
            Curves.sample(start, Math.log(fitted.getLast().time().in(SECOND)), curve))
        .handle(new Handle(FROM.caption(), curve.apply(start), true, new Handle.InField(FROM)))
        .build();
  }
}
