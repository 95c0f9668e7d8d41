package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Runs;

/** How one shear went in time and in load steps, as far as its readings show. */
record ShearCourse(Shearing shearing) {
  /** A curve is level once it gains less than this share over the last hundredth of the box. */
  private static final double PLATEAU_GAIN = 0.01;

  private static final double PLATEAU_STRAIN = 0.01;

  /** A load step. */
  record Step(List<Shearing.Reading> readings, Quantity shareOfNormal) {
    Address place() {
      return readings.getFirst().row().address();
    }

    /** The rate between its last two readings. */
    Optional<Quantity> finalRate() {
      return readings.size() < 2
          ? Optional.empty()
          : rate(readings.get(readings.size() - 2), readings.getLast());
    }
  }

  /** The rate that was set, or else the mean of the timed readings. */
  Optional<Quantity> rate() {
    return shearing
        .specimen()
        .find(ShearInputs.RATE)
        .map(Value::quantity)
        .or(() -> rate(shearing.readings().getFirst(), shearing.readings().getLast()));
  }

  /** The time of the last reading, or else what the rate implies. */
  Optional<Quantity> duration() {
    Shearing.Reading last = shearing.readings().getLast();
    return last.row()
        .find(ShearInputs.TIME)
        .map(Value::quantity)
        .or(
            () ->
                rate()
                    .flatMap(
                        rate ->
                            last.displacement()
                                .map(l -> MINUTE.of(l.in(MM) / rate.in(MM_PER_MIN)))));
  }

  /** The steps by which the load rose. */
  List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    double reached = 0;
    for (List<Shearing.Reading> run :
        Runs.ofEqual(shearing.readings(), reading -> reading.applied().in(MPA))) {
      double load = run.getFirst().applied().in(MPA);
      if (load > reached && run.getFirst().normal().in(MPA) > 0) {
        steps.add(new Step(run, ONE.of((load - reached) / run.getFirst().normal().in(MPA))));
        reached = load;
      }
    }
    return steps;
  }

  /** The longest displacement between two readings, up to a limit past which nothing is sought. */
  Quantity widestGap(Measured limit) {
    List<Shearing.Reading> curve = shearing.readings();
    return MM.of(
        IntStream.range(1, curve.size())
            .filter(i -> curve.get(i - 1).millimetres() < limit.in(MM))
            .mapToDouble(i -> curve.get(i).millimetres() - curve.get(i - 1).millimetres())
            .max()
            .orElse(0));
  }

  /** Whether the load fell after its greatest value. */
  boolean hasPeak() {
    double last = shearing.readings().getLast().megapascals();
    return shearing.readings().stream().anyMatch(reading -> reading.megapascals() > last);
  }

  boolean endsLevel(Measured boxLength) {
    Shearing.Reading last = shearing.readings().getLast();
    OptionalDouble before =
        Polyline.of(
                shearing.readings(), Shearing.Reading::millimetres, Shearing.Reading::megapascals)
            .yAt(last.millimetres() - PLATEAU_STRAIN * boxLength.in(MM));
    return before.isPresent()
        && Limits.near(before.getAsDouble(), last.megapascals(), PLATEAU_GAIN);
  }

  static Optional<Quantity> interval(Shearing.Reading from, Shearing.Reading to) {
    return from.row()
        .find(ShearInputs.TIME)
        .flatMap(
            start ->
                to.row()
                    .find(ShearInputs.TIME)
                    .map(end -> MINUTE.of(end.in(MINUTE) - start.in(MINUTE))));
  }

  static Optional<Quantity> rate(Shearing.Reading from, Shearing.Reading to) {
    return interval(from, to)
        .filter(time -> time.amount() > 0)
        .map(time -> MM_PER_MIN.of((to.millimetres() - from.millimetres()) / time.in(MINUTE)));
  }
}
