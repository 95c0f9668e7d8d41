package org.gruntlab.io.sheet;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.text.Captions;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.data.Datum;

/** Turns the cells of a sheet into stored values. A unit is never guessed, nor a decimal mark. */
public record CellReader(Path file, NumberStyle numbers) {
  private static final Captions CAPTIONS = SheetImporter.CAPTIONS;
  private static final Pattern WITH_UNIT = Pattern.compile("([+\\-−]?[\\d.,\\h]*\\d)\\h*(\\D.*)");

  /** The unit of a field or a column; empty for one that is not a number. */
  public String unit(Field field, String written, int line) throws FileException {
    if (!(field instanceof NumberField number)) {
      return "";
    }
    Text example = Text.of(new Heading(field.key(), number.unit().id()).toString());
    if (written.isEmpty()) {
      if (number.pure()) {
        return ONE.id();
      }
      throw new FileException(file, line, CAPTIONS.text("no-unit", Text.of(field.key()), example));
    }
    Unit unit =
        Unit.parse(written)
            .orElseThrow(
                () ->
                    new FileException(
                        file, line, CAPTIONS.text("unknown-unit", Text.of(written), example)));
    if (!unit.measuresAs(number.unit())) {
      throw new FileException(
          file, line, CAPTIONS.text("wrong-unit", Text.of(written), Text.of(field.key()), example));
    }
    return unit.id();
  }

  /** The unit written after a number, as in {@code 71.4 mm}; empty if there is none. */
  static String unitAfter(String cell) {
    Matcher match = WITH_UNIT.matcher(cell);
    return Typing.number(cell).isEmpty()
            && match.matches()
            && Unit.parse(match.group(2)).isPresent()
        ? match.group(2)
        : "";
  }

  public Datum value(Field field, String unit, String cell, int line) throws FileException {
    if (!(field instanceof NumberField)) {
      return Typing.read(field, cell);
    }
    // A number may repeat its column's unit. With any other it stays text, and is refused as such.
    String after = unitAfter(cell);
    if (after.equals(PERCENT.id())
        && unit.equals(ONE.id())
        && value(field, after, cell, line) instanceof Datum.Numeric(double percent)) {
      // A spreadsheet shows a fraction in per cent.
      return Datum.of(BigDecimal.valueOf(percent).movePointLeft(2).doubleValue());
    }
    boolean repeated = !after.isEmpty() && Unit.of(after).id().equals(unit);
    String number =
        repeated ? Typing.trim(cell.substring(0, cell.length() - after.length())) : cell;
    if (numbers.isAmbiguous(number)) {
      throw new FileException(file, line, CAPTIONS.text("ambiguous-number", Text.of(number)));
    }
    return Typing.read(field, NumberStyle.withoutThousands(number));
  }
}
