package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** All that could be worked out for one horizon; the findings say why anything is missing. */
record Determination(
    Horizon horizon,
    Optional<Resistance> natural,
    Optional<Resistance> saturated,
    Optional<Value> reduction,
    Optional<Value> collapse,
    Optional<PressureLaw> law,
    Optional<Value> collapseAtPressure,
    Optional<Value> control,
    Optional<Soaking> soaking) {

  private static final Formula DIFFERENCE = new Formula("1.7", Basis.RULING, "Δδ", "δ_пр − δ_к");

  static Determination of(
      Horizon horizon,
      Dynamometer dynamometer,
      Optional<CalibrationInUse> calibration,
      OutcomeBuilder out) {
    Function<SoundingInputs.State, Optional<Resistance>> resistance =
        state ->
            horizon.isSounded()
                ? out.attemptTo(() -> Resistance.read(horizon, state, dynamometer))
                : Optional.empty();
    Optional<Resistance> natural = resistance.apply(SoundingInputs.State.NATURAL);
    Optional<Resistance> saturated = resistance.apply(SoundingInputs.State.SATURATED);
    Optional<Value> reduction = natural.flatMap(dry -> saturated.map(dry::reductionTo));
    Optional<Value> collapse =
        reduction.flatMap(
            factor ->
                calibration.flatMap(
                    line -> out.attemptTo(() -> line.collapse(horizon, factor, out))));
    Optional<PressureLaw> law =
        collapse.isPresent() && PressureLaw.isWanted(horizon)
            ? out.attemptTo(() -> PressureLaw.of(horizon, out))
            : Optional.empty();
    Optional<Value> atPressure =
        law.flatMap(
                known ->
                    out.attemptTo(() -> known.atOwnPressure(horizon, collapse.orElseThrow(), out)))
            .flatMap(Function.identity());
    Optional<Value> control =
        horizon.hasBlock()
            ? out.attemptTo(() -> horizon.row().orElseThrow().get(SoundingInputs.CONTROL))
            : Optional.empty();
    return new Determination(
        horizon,
        natural,
        saturated,
        reduction,
        collapse,
        law,
        atPressure,
        control,
        soaking(horizon, out));
  }

  List<Resistance> resistances() {
    return Stream.concat(natural.stream(), saturated.stream()).toList();
  }

  /** The sounding less the oedometer. The source sets no tolerance on it. */
  Optional<Value> controlDifference() {
    return collapse.flatMap(
        own ->
            control.map(
                block ->
                    DIFFERENCE.gives(own.in(PERCENT) - block.in(PERCENT), PERCENT, own, block)));
  }

  private static Optional<Soaking> soaking(Horizon horizon, OutcomeBuilder out) {
    return horizon.isSoaked()
            && Horizon.isFilled(
                horizon.holding(SoundingInputs.WETTED_AREA), SoundingInputs.WETTED_AREA)
        ? out.attemptTo(() -> Soaking.of(horizon, out))
        : Optional.empty();
  }
}
