package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/**
 * One level of the pit's floor, as it was entered.
 *
 * @param depth unknown only where the sheet has one horizon
 * @param row its row in the table of horizons
 */
record Horizon(Sheet sheet, Optional<Value> depth, Optional<Row> row, List<Row> pushes) {
  private static final Terms TERMS = SoundingInputs.TERMS;

  /** The cells that hold a field here: the horizon's row if that has anything, else the sheet. */
  Cells holding(Field field) {
    return row.filter(own -> isFilled(own, field)).map(Cells.class::cast).orElse(sheet);
  }

  Optional<Value> find(NumberField field) {
    return holding(field).find(field);
  }

  /** A value that is needed. A water content or a plasticity under 1 % draws a warning. */
  Value percentage(NumberField field, OutcomeBuilder out) {
    Value value = holding(field).get(field);
    if (value.in(PERCENT) > 0 && value.in(PERCENT) < 1) {
      out.add(
          Finding.warning("", TERMS.text("like-a-fraction", field, value.quantity().to(PERCENT)))
              .at(address(field)));
    }
    return value;
  }

  Address address(Field field) {
    return holding(field).address(field);
  }

  /** The first row that speaks of this horizon. */
  Optional<Row> firstRow() {
    return pushes.stream().findFirst().or(() -> row);
  }

  Address place() {
    return firstRow().map(Row::address).orElse(Address.of(SoundingInputs.PUSHES));
  }

  boolean isSounded() {
    return !pushes.isEmpty();
  }

  /** Whether a block from here was tested in the oedometer. */
  boolean hasBlock() {
    return row.filter(own -> own.has(SoundingInputs.CONTROL)).isPresent();
  }

  /** False only of a horizon that gave a block and nothing more. */
  boolean isSoaked() {
    return isSounded() || !hasBlock();
  }

  /** A message, with the horizon's depth before it. */
  Text about(String key, Printable... arguments) {
    Text message = TERMS.text(key, arguments);
    return depth.map(known -> TERMS.text("at-depth", known, message)).orElse(message);
  }

  /** Unlike {@link Cells#has}, true of a qualifier, which must not pass for a blank. */
  static boolean isFilled(Cells cells, Field field) {
    return !(cells.cell(field) instanceof Cell.Empty);
  }
}
