package org.gruntlab.methods.mine.monitoring;

import static org.gruntlab.method.unit.Units.DAY;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.mine.common.Curves;
import org.gruntlab.methods.mine.common.Entries;
import org.gruntlab.methods.mine.common.Measures;

/**
 * The load against time, P = ln((t + 1)/b)/a with t in hours, (38).
 *
 * @param start the first round that it was fitted to; nothing if its constants were given
 */
record Growth(Value slowness, Value delay, Optional<Round> start) {
  private static final Terms TERMS = MineMonitoring.TERMS;
  private static final Unit PER_KPA = Unit.of("1/kPa");
  private static final Unit M2_PER_TF = Unit.of("m2/tf");

  static final ChoiceField<Curve> CURVE =
      TERMS.choice("curve", Curve.class).byDefault(Curve.FITTED);
  static final NumberField FROM =
      TERMS.number("fit_from", "t_1", DAY).notNegative().when(CURVE.is(Curve.FITTED));
  static final NumberField SLOWNESS =
      TERMS.number("a_n", "a_n", PER_KPA).positive().when(CURVE.is(Curve.ENTERED));
  static final NumberField DELAY =
      TERMS.number("b_n", "b_n", HOUR).positive().when(CURVE.is(Curve.ENTERED));

  static final Output.Numeric SLOWNESS_RESULT =
      TERMS.output("a_n", "a_n", PER_KPA, Rounding.significant(4)).alsoIn(M2_PER_TF);
  static final Output.Numeric DELAY_RESULT =
      TERMS.output("b_n", "b_n", HOUR, Rounding.significant(4));
  static final Output.Numeric SCATTER_RESULT = Measures.load(TERMS, "scatter", "s");

  private static final Formula FITTED_SLOWNESS =
      new Formula("(38)", Basis.RULING, "a_n", TERMS.text("formula.slowness"));
  private static final Formula FITTED_DELAY =
      new Formula("(38)", Basis.RULING, "b_n", TERMS.text("formula.delay"));
  private static final Formula KUZBASS_SLOWNESS =
      new Formula("(38)", Basis.READ, "a_n", TERMS.text("curve.kuzbass"));
  private static final Formula KUZBASS_DELAY =
      new Formula("(38)", Basis.READ, "b_n", TERMS.text("curve.kuzbass"));
  private static final Formula SCATTER =
      new Formula("(38)", Basis.RULING, "s", TERMS.text("formula.scatter"));

  /** A smaller b, in hours, means a load that a tenfold time raises by under a twentieth. */
  private static final double LEAST_DELAY = 1e-20;

  /** A curve that misses the loads by more than this share of their mean does not describe them. */
  private static final double MOST_SCATTER = 0.2;

  enum Curve implements Choice {
    FITTED,
    KUZBASS,
    ENTERED
  }

  static boolean isGiven(Sheet sheet) {
    return sheet.get(CURVE) != Curve.FITTED;
  }

  static Growth of(List<Round> rounds, Sheet sheet, OutcomeBuilder out) {
    // The curve is zero at first, so a preload or an unloaded support says nothing of it.
    List<Round> loaded =
        rounds.stream()
            .filter(round -> round.time().in(HOUR) > 0 && round.load().in(KPA) > 0)
            .toList();
    Optional<Value> from =
        isGiven(sheet) ? Optional.empty() : Entries.override(sheet, out, "(38)", FROM);
    List<Round> used =
        loaded.stream().filter(round -> from.map(round.time()::atLeast).orElse(true)).toList();
    Growth growth =
        switch (sheet.get(CURVE)) {
          case FITTED -> fit(used);
          case KUZBASS ->
              new Growth(
                  KUZBASS_SLOWNESS.gives(1.39, M2_PER_TF),
                  KUZBASS_DELAY.gives(600.11, HOUR),
                  Optional.empty());
          case ENTERED -> new Growth(sheet.get(SLOWNESS), sheet.get(DELAY), Optional.empty());
        };
    out.result(SLOWNESS_RESULT, growth.slowness);
    out.result(DELAY_RESULT, growth.delay);
    if (used.size() > (isGiven(sheet) ? 0 : 2)) {
      growth.reportScatter(used, out);
    }
    return growth;
  }

  Quantity load(Measured time) {
    return KPA.of(
        Math.max(0, (Math.log1p(time.in(HOUR)) - Math.log(delay.in(HOUR))) / slowness.in(PER_KPA)));
  }

  /** The hours until a load is reached; infinite if they are past counting. */
  double hoursTo(Measured load) {
    return Math.max(0, delay.in(HOUR) * Math.exp(slowness.in(PER_KPA) * load.in(KPA)) - 1);
  }

  private static Growth fit(List<Round> rounds) {
    Address place = Address.of(Station.READINGS);
    Line line =
        Line.fit(rounds, round -> Math.log1p(round.time().in(HOUR)), round -> round.load().in(KPA))
            .orElseThrow(() -> new Refusal("(38)", TERMS.text("too-few-rounds"), place));
    double delay = Math.exp(-line.intercept() / line.slope());
    if (line.slope() <= 0 || delay < LEAST_DELAY) {
      throw new Refusal(Finding.warning("(38)", TERMS.text("not-growing")).at(place));
    }
    Value slowness =
        FITTED_SLOWNESS.gives(
            1 / line.slope(),
            PER_KPA,
            Curves.traced(rounds, round -> List.of(round.time(), round.load())));
    return new Growth(
        slowness, FITTED_DELAY.gives(delay, HOUR, slowness), Optional.of(rounds.getFirst()));
  }

  private void reportScatter(List<Round> rounds, OutcomeBuilder out) {
    double squares =
        rounds.stream()
            .mapToDouble(round -> Math.pow(round.load().in(KPA) - load(round.time()).in(KPA), 2))
            .average()
            .orElseThrow();
    double mean =
        rounds.stream().mapToDouble(round -> round.load().in(KPA)).average().orElseThrow();
    Value scatter = SCATTER.gives(Math.sqrt(squares), KPA, slowness, delay);
    out.result(SCATTER_RESULT, scatter);
    if (scatter.in(KPA) > MOST_SCATTER * mean) {
      out.add(
          Finding.warning("(38)", TERMS.text("poor-fit", Measures.brief(scatter, KPA)))
              .at(Address.of(Station.READINGS)));
    }
  }
}
