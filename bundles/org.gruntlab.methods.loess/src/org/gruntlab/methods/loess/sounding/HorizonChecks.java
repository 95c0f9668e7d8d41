package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/** The rules on how one horizon was sounded, and the slips that its pushes betray. */
record HorizonChecks(Determination determination, OutcomeBuilder out) {
  private static final Unit KGF = SoundingInputs.KGF;

  private static final List<Quantity> CONES =
      DoubleStream.of(0.5, 1, 2, 3, 5).mapToObj(CM2::of).toList();
  private static final int LEAST_PUSHES = 10;
  private static final int LEAST_DIVISIONS = 10;

  /** Soil may scatter a little about K = 1, but wetting does not make it much stronger. */
  private static final Quantity LEAST_LIKELY_REDUCTION = ONE.of(0.9);

  void check() {
    Horizon horizon = determination.horizon();
    if (horizon.isSounded()) {
      out.attempt(this::checkCounts);
    } else if (!horizon.hasBlock()) {
      out.add(Finding.warning("", horizon.about("not-sounded")).at(horizon.place()));
    }
    determination.resistances().forEach(this::checkPushes);
    determination
        .reduction()
        .filter(reduction -> !reduction.atLeast(LEAST_LIKELY_REDUCTION))
        .ifPresent(
            reduction ->
                out.add(
                    Finding.warning("", horizon.about("stronger-wet", reduction))
                        .at(horizon.place())));
    out.attempt(() -> determination.saturated().ifPresent(this::checkDivisions));
    out.attempt(() -> determination.resistances().forEach(this::checkCapacity));
    out.attempt(
        () ->
            horizon
                .find(SoundingInputs.DELAY)
                .ifPresent(
                    delay ->
                        out.rule(SoundingRules.DELAY)
                            .atMost(
                                horizon.about("delay"),
                                delay,
                                MINUTE.of(10),
                                horizon.address(SoundingInputs.DELAY))));
    out.attempt(
        () ->
            horizon
                .find(SoundingInputs.MOISTURE_SHIFT)
                .ifPresent(
                    shift ->
                        out.rule(SoundingRules.MOISTURE)
                            .atMost(
                                horizon.about("moisture_shift"),
                                PERCENT.of(Math.abs(shift.in(PERCENT))),
                                PERCENT.of(2),
                                horizon.address(SoundingInputs.MOISTURE_SHIFT))));
  }

  private void checkCounts() {
    Horizon horizon = determination.horizon();
    for (SoundingInputs.State state : SoundingInputs.State.values()) {
      long count =
          horizon.pushes().stream().filter(push -> push.get(SoundingInputs.STATE) == state).count();
      out.rule(SoundingRules.TEN_PUSHES)
          .atLeast(
              horizon.about("subject.pushes", SoundingInputs.STATE.captionOf(state)),
              ONE.of(count),
              ONE.of(LEAST_PUSHES),
              horizon.place());
    }
  }

  private void checkPushes(Resistance resistance) {
    Horizon horizon = determination.horizon();
    out.check(
        SoundingRules.CONE,
        CONES.stream().anyMatch(cone -> resistance.cone().within(cone, cone)),
        place(resistance),
        () -> horizon.about("odd-cone", resistance.cone()));
    resistance
        .stray()
        .ifPresent(
            push ->
                out.add(
                    Finding.warning("", horizon.about("stray", push.force()))
                        .at(push.row().address())));
  }

  /** A small reading asks for a larger cone, while there is one. */
  private void checkDivisions(Resistance saturated) {
    Value division = determination.horizon().sheet().get(SoundingInputs.DIVISION);
    Quantity divisions = ONE.of(saturated.mean().in(KGF) / division.in(KGF));
    out.check(
        SoundingRules.CONE,
        divisions.atLeast(ONE.of(LEAST_DIVISIONS)) || saturated.cone().atLeast(CONES.getLast()),
        place(saturated),
        () -> determination.horizon().about("cone-too-small", divisions, saturated.cone()));
  }

  private void checkCapacity(Resistance resistance) {
    Horizon horizon = determination.horizon();
    Resistance.Push hardest =
        Collections.max(
            resistance.pushes(), Comparator.comparingDouble(push -> push.force().in(KGF)));
    Optional<Value> capacity = horizon.sheet().find(SoundingInputs.CAPACITY);
    // With no capacity given the rule can be broken, by a force beyond any dynamometer, but not
    // kept.
    if (capacity.isPresent() || !hardest.force().atMost(PitChecks.MOST_CAPACITY)) {
      out.rule(SoundingRules.DYNAMOMETER)
          .atMost(
              horizon.about("force"),
              hardest.force(),
              capacity.map(Value::quantity).orElse(PitChecks.MOST_CAPACITY),
              hardest.row().address());
    }
  }

  private static Address place(Resistance resistance) {
    return resistance.pushes().getFirst().row().address(SoundingInputs.CONE_AREA);
  }
}
