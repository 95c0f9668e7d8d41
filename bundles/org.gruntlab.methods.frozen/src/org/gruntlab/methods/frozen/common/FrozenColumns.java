package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.CELSIUS;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The columns that the journals keep for frozen soil. */
public final class FrozenColumns {
  private static final Terms TERMS = FrozenFields.TERMS;

  public static final Unit MM_PER_HOUR = Unit.of("mm/h");

  /** An input: the temperature inside a spare specimen beside the apparatus. */
  public static final NumberField CONTROL_READING =
      TERMS.number("control_temperature", "T_к", CELSIUS).between(-60, 100);

  public static final Output.Numeric TEMPERATURE =
      TERMS.output("temperature", "T", CELSIUS, Rounding.decimals(1));
  private static final Output.Numeric CONTROL =
      TERMS.output("control_temperature", "T_к", CELSIUS, Rounding.decimals(1));
  private static final Output.Numeric RATE =
      TERMS.output("rate", "V", MM_PER_HOUR, Rounding.upTo(3));

  /** Those of journal 1b. */
  public static final List<Output> OF_SHEAR = List.of(TEMPERATURE, RATE, CONTROL);

  private FrozenColumns() {}

  /** The temperature at a reading: its own, or else the test's. */
  public static Optional<Value> temperature(Sheet sheet, Cells reading) {
    return reading.find(FrozenFields.TEMPERATURE).or(() -> sheet.find(FrozenFields.TEMPERATURE));
  }

  /** Fills {@link #OF_SHEAR}. */
  public static void fillShear(
      DerivedTable.Line line, Sheet sheet, Row reading, Optional<Quantity> rate) {
    line.set(TEMPERATURE, temperature(sheet, reading))
        .set(RATE, rate)
        .set(CONTROL, reading.find(CONTROL_READING));
  }
}
