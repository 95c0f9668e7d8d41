package org.gruntlab.methods.frozen.compression;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.plot.Handle;
import org.gruntlab.method.plot.Plot;
import org.gruntlab.method.plot.Point;
import org.gruntlab.method.plot.Series;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.DesignResistance;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionFields;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The compressibility of plastic-frozen soil in an oedometer (6.4). */
public final class FrozenCompression implements Method {
  private static final Terms TERMS = Ring.TERMS;

  private static final NumberField FROM = TERMS.number("p_from", "p_1", MPA).notNegative().usual();
  private static final NumberField TO = TERMS.number("p_to", "p_2", MPA).positive().usual();
  private static final NumberField RESISTANCE =
      TERMS.number("design_resistance", "R", MPA).positive();
  private static final Table READINGS = CompressionFields.readings();

  private static final Output.Numeric FROM_USED =
      TERMS.output("p_from", "p_1", MPA, Rounding.upTo(4));
  private static final Output.Numeric TO_USED = TERMS.output("p_to", "p_2", MPA, Rounding.upTo(4));
  private static final Output.Numeric STRAIN =
      TERMS.output("strain", "ε_f", ONE, CompressionJournal.STRAIN.rounding());

  private static final Declaration DECLARATION =
      Ring.declare("frozen-compression", READINGS, List.of(), FROM, TO, RESISTANCE)
          .results(Interval.COMPRESSIBILITY, Interval.MODULUS, FROM_USED, TO_USED)
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    out.attempt(
        () -> Ring.programme(sheet, pressures(sheet), Ring.LOADS.clause()).ifPresent(out::add));
    new FrozenChecks(sheet, out).general(sheet.rows(READINGS));
    out.attempt(() -> checkSpecimen(sheet, out));
    Compression compression = new CompressionReader(sheet, READINGS, Ring.CLAUSE, out).read();
    out.attempt(() -> out.add(CompressionJournal.of(sheet, List.of(compression))));
    List<LoadStep> steps = Ring.loading(compression);
    out.attempt(() -> checkSteps(sheet, steps, out));

    Plot.Builder plot =
        Plot.of(
            "compression",
            TERMS.text("plot.frozen"),
            Axis.of(CompressionJournal.PRESSURE),
            Axis.of(STRAIN));
    plot.series(TERMS.text("plot.steps"), Series.Style.READINGS, 0, Ring.points(plot, steps));
    if (Cold.isFrozen(sheet, sheet.rows(READINGS), out)) {
      out.add(table(steps));
      out.attempt(() -> report(sheet, steps, plot, out));
    }
    out.add(plot.build());
  }

  /** Over the interval asked for; an end that is not given is that of the test. */
  private static void report(
      Sheet sheet, List<LoadStep> steps, Plot.Builder plot, OutcomeBuilder out) {
    Interval interval =
        new Interval(
            Interval.at(sheet, FROM, steps).orElseGet(() -> Interval.End.of(steps.getFirst())),
            Interval.at(sheet, TO, steps).orElseGet(() -> Interval.End.of(steps.getLast())));
    Point from = plot.point(interval.from().pressure(), interval.from().strain());
    Point to = plot.point(interval.to().pressure(), interval.to().strain());
    plot.series(TERMS.text("plot.interval"), Series.Style.CONSTRUCTION, 1, List.of(from, to))
        .series(Text.EMPTY, Series.Style.PICK, 1, List.of(from, to))
        .handle(new Handle(FROM.caption(), from, true, new Handle.InField(FROM)))
        .handle(new Handle(TO.caption(), to, true, new Handle.InField(TO)));
    Value compressibility =
        interval
            .compressibility()
            .orElseThrow(
                () ->
                    new Refusal(
                        "6.4.5.3",
                        TERMS.text(
                            "no-compression", interval.from().pressure(), interval.to().pressure()),
                        Address.of(TO)));
    out.result(Interval.COMPRESSIBILITY, compressibility);
    out.result(Interval.MODULUS, Interval.modulus(compressibility));
    out.result(FROM_USED, interval.from().pressure());
    out.result(TO_USED, interval.to().pressure());
  }

  /** Each step, with the compressibility since the one before it. */
  private static DerivedTable table(List<LoadStep> steps) {
    DerivedTable.Builder table =
        TERMS.derived(
            "steps",
            CompressionJournal.STAGE,
            CompressionJournal.PRESSURE,
            CompressionJournal.SETTLEMENT,
            STRAIN,
            Interval.COMPRESSIBILITY,
            Interval.MODULUS);
    LoadStep previous = steps.getFirst();
    for (LoadStep step : steps) {
      Optional<Value> compressibility =
          new Interval(Interval.End.of(previous), Interval.End.of(step)).compressibility();
      table
          .line(step.last().row())
          .set(CompressionJournal.STAGE, ONE.of(step.number()))
          .set(CompressionJournal.PRESSURE, step.pressure())
          .set(CompressionJournal.SETTLEMENT, step.settlement())
          .set(STRAIN, step.strain())
          .set(Interval.COMPRESSIBILITY, compressibility)
          .set(Interval.MODULUS, compressibility.map(Interval::modulus));
      previous = step;
    }
    return table.build();
  }

  private static void checkSpecimen(Sheet sheet, OutcomeBuilder out) {
    Ring.checkSpecimen(sheet, out);
    if (sheet.is(FrozenFields.STATE, FrozenFields.State.HARD_FROZEN)) {
      out.check(Ring.SCOPE, false, Address.of(FrozenFields.STATE), () -> TERMS.text("hard-frozen"));
    }
  }

  private static void checkSteps(Sheet sheet, List<LoadStep> steps, OutcomeBuilder out) {
    steps.forEach(step -> Ring.checkStep(step, step.text(), out));
    Ring.warnOfRise(steps, out);
    Ring.checkLoads(sheet, steps, out);
    resistance(sheet)
        .ifPresent(
            due ->
                new FrozenChecks(sheet, out)
                    .pressure(
                        Ring.LOADS,
                        TERMS.text("subject.last"),
                        steps.getLast().pressure(),
                        due,
                        steps.getLast().address()));
  }

  private static Optional<Value> resistance(Sheet sheet) {
    return sheet.find(RESISTANCE).or(() -> DesignResistance.of(sheet));
  }

  /** The least number of equal steps from the overburden to the design resistance. */
  private static Optional<Text> pressures(Sheet sheet) {
    return sheet
        .find(FrozenFields.OVERBURDEN)
        .flatMap(
            first ->
                resistance(sheet)
                    .filter(last -> !last.atMost(first))
                    .map(
                        last -> {
                          double step = (last.in(MPA) - first.in(MPA)) / (Ring.LEAST_STEPS - 1);
                          return Programme.pressures(
                              IntStream.range(0, Ring.LEAST_STEPS)
                                  .mapToObj(
                                      i ->
                                          Rounding.decimals(3)
                                              .round(first.in(MPA) + i * step)
                                              .doubleValue())
                                  .toList());
                        }))
        .or(() -> Optional.of(TERMS.text("programme.no-frozen")));
  }
}
