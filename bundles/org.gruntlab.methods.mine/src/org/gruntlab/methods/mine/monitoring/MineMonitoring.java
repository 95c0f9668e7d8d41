package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.KPA;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gruntlab.method.Method;
import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.mine.common.Measures;
import org.gruntlab.methods.mine.common.Source;

/** From dynamometer readings to the load on a support and its growth, formulas (37) and (38). */
public final class MineMonitoring implements Method {
  static final Terms TERMS = Terms.of(MineMonitoring.class);

  private static final Output.Numeric LAST = Measures.load(TERMS, "load_last", "P_last");
  private static final Output.Numeric PEAK = Measures.load(TERMS, "load_peak", "P_peak");

  private static final Formula GREATEST =
      new Formula("(37)", Basis.RULING, "P_peak", TERMS.text("formula.peak"));

  private static final Declaration DECLARATION =
      TERMS
          .method("mine-monitoring", 1, Source.METHODOLOGY)
          .section(
              "dynamometers",
              Dynamometer.CALIBRATION,
              Dynamometer.PRELOAD,
              Dynamometer.AREA,
              Station.INSTALLED)
          .section(
              "forecast",
              Forecast.TIME,
              Forecast.CAPACITY,
              Growth.FROM,
              Growth.CURVE,
              Growth.SLOWNESS,
              Growth.DELAY)
          .section("comparison", KuzbassStations.SUPPORT)
          .tables(Station.READINGS, Dynamometer.TABLE)
          .results(
              Forecast.VERDICT,
              LAST,
              PEAK,
              Forecast.LOAD,
              Forecast.TIME_LEFT,
              Growth.SLOWNESS_RESULT,
              Growth.DELAY_RESULT,
              Growth.SCATTER_RESULT)
          .rules(List.of(Forecast.RULE))
          .build();

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Sheet sheet, OutcomeBuilder out) {
    Source.introduce(sheet, out);
    out.attempt(() -> KuzbassStations.table(sheet).ifPresent(out::add));
    boolean unmeasured = Growth.isGiven(sheet) && sheet.rows(Station.READINGS).isEmpty();
    List<Round> rounds = unmeasured ? List.of() : Station.read(sheet, out);
    Optional<Value> peak =
        rounds.stream()
            .max(Comparator.comparingDouble(round -> round.peak().in(KPA)))
            .map(round -> GREATEST.gives(round.peak().in(KPA), KPA, round.peak(), round.time()));
    peak.ifPresent(
        value -> {
          out.result(LAST, rounds.getLast().load());
          out.result(PEAK, value);
        });
    Optional<Growth> growth =
        rounds.size() == 1 && !Growth.isGiven(sheet) && !sheet.has(Forecast.TIME)
            ? Optional.empty()
            : out.attemptTo(() -> Growth.of(rounds, sheet, out));
    out.attempt(() -> Forecast.report(growth, rounds, peak, sheet, out));
    if (!rounds.isEmpty()) {
      out.add(LoadHistory.table(rounds, growth));
    }
    out.add(LoadHistory.plot(rounds, growth, sheet));
  }
}
