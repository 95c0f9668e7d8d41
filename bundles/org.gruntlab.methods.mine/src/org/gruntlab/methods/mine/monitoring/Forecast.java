package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.mine.common.Measures;

/** The load to come, and the measured and forecast loads against what the support may take. */
final class Forecast {
  private static final Terms TERMS = MineMonitoring.TERMS;

  static final NumberField TIME =
      TERMS.number("forecast_time", "t_f", Measures.YEAR).positive().usual();
  static final NumberField CAPACITY =
      TERMS
          .number("load_allowed", "P_adm", KPA)
          .positive()
          .usual()
          .linkedTo("mine-frame", "load_allowed");
  static final Rule RULE = TERMS.rule("(38)");

  static final Output.Numeric LOAD = Measures.load(TERMS, "load_forecast", "P_f");
  static final Output.Numeric TIME_LEFT =
      TERMS.output("time_to_limit", "t_adm", DAY, Rounding.significant(3)).alsoIn(Measures.YEAR);
  static final Output.Verbal VERDICT = TERMS.verbal("verdict");

  private static final Formula GROWN =
      new Formula("(38)", Basis.RESTORED, "P_f", "max(0; ln((t_f + 1)/b_n)/a_n)");
  private static final Formula REACHED =
      new Formula("(38)", Basis.RULING, "t_adm", "b_n·exp(a_n·P_adm) − 1");

  /** No working lasts longer, and a later date would only look exact. */
  private static final Quantity HORIZON = Measures.YEAR.of(100);

  private Forecast() {}

  static void report(
      Optional<Growth> growth,
      List<Round> rounds,
      Optional<Value> peak,
      Sheet sheet,
      OutcomeBuilder out) {
    Optional<Value> forecast =
        growth.flatMap(curve -> sheet.find(TIME).map(time -> load(curve, time, rounds, out)));
    sheet
        .find(CAPACITY)
        .ifPresent(
            capacity -> {
              growth.ifPresent(curve -> reportTime(curve, capacity, out));
              boolean complete = forecast.isPresent() || !sheet.has(TIME);
              judge(capacity, peak, forecast, complete, out);
            });
  }

  private static Value load(Growth growth, Value time, List<Round> rounds, OutcomeBuilder out) {
    Value load =
        GROWN.gives(
            growth.load(time).in(KPA),
            KPA,
            time.as("t_f", HOUR),
            growth.delay(),
            growth.slowness());
    out.result(LOAD, load);
    if (!rounds.isEmpty() && !time.atMost(rounds.getLast().time())) {
      Round last = rounds.getLast();
      out.add(
          Finding.info("(38)", TERMS.text("extrapolated", last.time(), time)).at(Address.of(TIME)));
      if (!load.atLeast(last.load())) {
        out.add(
            Finding.warning(
                    "(38)",
                    TERMS.text(
                        "below-measured",
                        Measures.brief(load, KPA),
                        Measures.brief(last.load(), KPA)))
                .at(Address.of(TIME)));
      }
    }
    return load;
  }

  private static void reportTime(Growth growth, Value capacity, OutcomeBuilder out) {
    double hours = growth.hoursTo(capacity);
    if (hours > HORIZON.in(HOUR)) {
      out.add(Finding.info("(38)", TERMS.text("never-reached")).at(Address.of(CAPACITY)));
    } else {
      out.result(
          TIME_LEFT, REACHED.gives(hours, HOUR, growth.delay(), growth.slowness(), capacity));
    }
  }

  /** Where a forecast was asked for and could not be made, only an overload is a verdict. */
  private static void judge(
      Value capacity,
      Optional<Value> peak,
      Optional<Value> forecast,
      boolean complete,
      OutcomeBuilder out) {
    List<Value> loads = Stream.concat(peak.stream(), forecast.stream()).toList();
    Optional<Value> excess = loads.stream().filter(load -> !load.atMost(capacity)).findFirst();
    if (excess.isEmpty() && (loads.isEmpty() || !complete)) {
      return;
    }
    String code =
        excess
            .map(load -> peak.equals(excess) ? "overloaded" : "will-be-overloaded")
            .orElse(forecast.isPresent() ? "will-hold" : "holds");
    Text words = TERMS.text("verdict." + code);
    out.check(
        RULE,
        excess.isEmpty(),
        Address.of(CAPACITY),
        () ->
            TERMS.text(
                "exceeds",
                words,
                Measures.brief(excess.orElseThrow(), KPA),
                Measures.brief(capacity, KPA)));
    out.result(
        VERDICT,
        code,
        words,
        List.of(
            new Ground(
                "(38)",
                Basis.RULING,
                words,
                Stream.concat(loads.stream(), Stream.of(capacity)).toList())));
  }
}
