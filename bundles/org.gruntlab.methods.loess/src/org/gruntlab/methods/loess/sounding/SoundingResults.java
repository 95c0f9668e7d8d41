package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.METRE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.loess.common.Recommendations;

/** The results of one horizon, and those of a whole pit. */
final class SoundingResults {
  private static final Terms TERMS = SoundingInputs.TERMS;

  static final Output.Numeric NATURAL =
      TERMS.output("R_natural", "R_уср,е", SoundingInputs.KGF_PER_CM2, Rounding.decimals(1));
  static final Output.Numeric SATURATED =
      TERMS.output("R_saturated", "R_уср,в", SoundingInputs.KGF_PER_CM2, Rounding.decimals(1));
  static final Output.Numeric AT_PRESSURE =
      TERMS.output("collapse_p", "δ_пр,i", PERCENT, Rounding.decimals(1));
  static final Output.Numeric DIFFERENCE =
      TERMS.output("control_difference", "Δδ", PERCENT, Rounding.decimals(1));
  static final Output.Numeric SATURATED_WATER =
      TERMS.output("w_sat", "W_п", PERCENT, Rounding.decimals(1));
  static final Output.Numeric WATER = TERMS.output("Q", "Q", Soaking.M3, Rounding.decimals(3));
  static final Output.Numeric GREATEST_REDUCTION =
      TERMS.output("K_greatest", "K_з,max", ONE, Rounding.decimals(2));
  static final Output.Numeric GREATEST_COLLAPSE =
      TERMS.output("collapse_greatest", "δ_пр,max", PERCENT, Rounding.decimals(1));
  static final Output.Numeric GREATEST_AT_PRESSURE =
      TERMS.output("collapse_p_greatest", "δ_пр,i,max", PERCENT, Rounding.decimals(1));
  static final Output.Numeric GREATEST_AT =
      TERMS.output("greatest_at", "z", METRE, Rounding.decimals(2));
  static final Output.Numeric ALL_WATER =
      TERMS.output("Q_total", "ΣQ", Soaking.M3, Rounding.decimals(3));

  private static final Formula TOTAL =
      new Formula("", Basis.BEYOND_STANDARD, "ΣQ", TERMS.text("formula.total"));

  private SoundingResults() {}

  static void report(Sheet sheet, List<Determination> pit, OutcomeBuilder out) {
    List<Determination> sounded = pit.stream().filter(one -> one.horizon().isSounded()).toList();
    if (sounded.size() > 1) {
      reportGreatest(sounded, out);
    }
    reportWater(pit, out);
    List<Determination> candidates = sounded.isEmpty() ? pit : sounded;
    Optional<Value> chosen = sheet.find(SoundingInputs.RESULT_DEPTH);
    if (chosen.isPresent()) {
      report(at(chosen.get(), candidates), out);
    } else if (candidates.size() == 1) {
      report(candidates.getFirst(), out);
    }
  }

  private static Determination at(Value depth, List<Determination> pit) {
    return pit.stream()
        .filter(
            one ->
                one.horizon()
                    .depth()
                    .map(Horizons::level)
                    .equals(Optional.of(Horizons.level(depth))))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "",
                    TERMS.text("no-such-horizon", SoundingInputs.RESULT_DEPTH, depth),
                    Address.of(SoundingInputs.RESULT_DEPTH)));
  }

  private static void report(Determination one, OutcomeBuilder out) {
    BiConsumer<Output.Numeric, Optional<Value>> give =
        (output, value) -> value.ifPresent(known -> out.result(output, known));
    give.accept(NATURAL, one.natural().map(Resistance::specific));
    give.accept(SATURATED, one.saturated().map(Resistance::specific));
    give.accept(Recommendations.REDUCTION, one.reduction());
    give.accept(Recommendations.COLLAPSE, one.collapse());
    give.accept(AT_PRESSURE, one.collapseAtPressure());
    give.accept(DIFFERENCE, one.controlDifference());
    give.accept(SATURATED_WATER, one.soaking().map(Soaking::saturatedWater));
    give.accept(WATER, one.soaking().map(Soaking::volume));
  }

  /** A horizon with no value might be the worst one, so then there is no greatest. */
  private static void reportGreatest(List<Determination> sounded, OutcomeBuilder out) {
    every(sounded, Determination::collapse)
        .ifPresent(all -> out.result(GREATEST_COLLAPSE, greatest(GREATEST_COLLAPSE, all)));
    every(sounded, Determination::collapseAtPressure)
        .ifPresent(all -> out.result(GREATEST_AT_PRESSURE, greatest(GREATEST_AT_PRESSURE, all)));
    every(sounded, Determination::reduction)
        .ifPresent(
            all -> {
              out.result(GREATEST_REDUCTION, greatest(GREATEST_REDUCTION, all));
              Determination worst =
                  Collections.max(
                      sounded,
                      Comparator.comparingDouble(one -> one.reduction().orElseThrow().in(ONE)));
              out.result(GREATEST_AT, worst.horizon().depth().orElseThrow());
            });
  }

  private static void reportWater(List<Determination> pit, OutcomeBuilder out) {
    List<Determination> soaked = pit.stream().filter(one -> one.horizon().isSoaked()).toList();
    every(soaked, one -> one.soaking().map(Soaking::volume))
        .filter(all -> all.size() > 1)
        .ifPresent(
            all ->
                out.result(
                    ALL_WATER,
                    TOTAL.gives(
                        all.stream().mapToDouble(volume -> volume.in(Soaking.M3)).sum(),
                        Soaking.M3,
                        all)));
  }

  private static Value greatest(Output.Numeric output, List<Value> values) {
    return new Formula("", Basis.BEYOND_STANDARD, output.symbol(), TERMS.text("formula.greatest"))
        .gives(
            values.stream().mapToDouble(value -> value.in(output.unit())).max().orElseThrow(),
            output.unit(),
            values);
  }

  private static Optional<List<Value>> every(
      List<Determination> pit, Function<Determination, Optional<Value>> value) {
    return Optional.of(pit.stream().flatMap(one -> value.apply(one).stream()).toList())
        .filter(all -> all.size() == pit.size());
  }
}
