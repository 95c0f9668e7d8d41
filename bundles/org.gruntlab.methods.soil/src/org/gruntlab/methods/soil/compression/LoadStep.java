package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.soil.common.TimedStrain;

/**
 * The readings under one pressure and in one state of the soil; there is at least one.
 *
 * @param number as the sheet gives it, or else counted from 1; the unloaded start is 0
 * @param load absent only where {@link CompressionReader#asOneStep} found no pressure
 * @param stateRow the row that last named the state; see {@link CompressionReader#splitBy}
 */
public record LoadStep(int number, Optional<Value> load, Row stateRow, List<Reading> readings)
    implements Printable {

  public Value pressure() {
    return load.orElseThrow(() -> last().row().missing(CompressionFields.PRESSURE));
  }

  /** The state that this step, or the nearest one before it, names. */
  public <E extends Choice> Optional<E> state(ChoiceField<E> column) {
    return stateRow.find(column);
  }

  /** The reading that stands for the step. */
  public Reading last() {
    return readings.getLast();
  }

  public Value strain() {
    return last().strain();
  }

  /** See {@link Reading#settlement}. */
  public Value settlement() {
    return last().settlement();
  }

  /** The row of the last reading. */
  public Address address() {
    return last().row().address();
  }

  /** The readings that have a time, with strains counted from the start of the test. */
  public List<TimedStrain> curve() {
    return readings.stream()
        .flatMap(
            reading ->
                reading
                    .time()
                    .map(time -> new TimedStrain(time.in(MINUTE), reading.strain().in(ONE)))
                    .stream())
        .toList();
  }

  @Override
  public Text text() {
    return load.map(
            pressure -> CompressionFields.TERMS.text("step.loaded", Text.of(number), pressure))
        .orElseGet(() -> CompressionFields.TERMS.text("step", Text.of(number)));
  }
}
