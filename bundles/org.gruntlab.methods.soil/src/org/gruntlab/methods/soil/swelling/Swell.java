package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * One specimen's readings since it was wetted. A rise is positive.
 *
 * @param pressure absent for a free swell
 * @param loading its rows of settlement before wetting
 */
record Swell(
    Specimen specimen, Optional<Value> pressure, List<Reading> readings, List<Row> loading) {
  /** Swelling has begun once the strain is above this (5.6.4.3). */
  private static final Quantity ONSET = ONE.of(0.001);

  /** The rises and the correction are absent if the row gives a finished strain. */
  record Reading(
      Row row,
      Optional<Value> time,
      Optional<Value> gross,
      Optional<Value> correction,
      Optional<Value> net,
      Value strain) {}

  boolean isFree() {
    return pressure.isEmpty();
  }

  /** The strain at the last reading. */
  Value strain() {
    return readings.getLast().strain();
  }

  /** The first reading that shows swelling. */
  Optional<Reading> onset() {
    return readings.stream().filter(reading -> !reading.strain().atMost(ONSET)).findFirst();
  }

  /** The readings that have a time. */
  List<TimedStrain> course() {
    return readings.stream()
        .flatMap(
            reading ->
                reading
                    .time()
                    .map(time -> new TimedStrain(time.in(MINUTE), reading.strain().in(ONE)))
                    .stream())
        .toList();
  }

  Address place() {
    return readings.getLast().row().address();
  }

  Text about(String message, Printable... arguments) {
    return specimen.about(SwellingInputs.TERMS.text(message, arguments));
  }
}
