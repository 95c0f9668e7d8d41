package org.gruntlab.methods.bunker.common;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Range;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.TextField;
import org.gruntlab.method.input.LinkedTest;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;

/** The bulk solid as the site has it. A shear test passes these on to the designs linked to it. */
public final class Solid {
  private static final Terms TERMS = Guide.TERMS;

  public static final TextField MATERIAL = TERMS.words("material").usual();
  public static final Stated MOISTURE = stated("water_content", "W", PERCENT, Range.ANY.most());
  public static final Stated FINES = stated("fines", "m", PERCENT, 100);
  public static final Stated LARGEST_LUMP = stated("largest_lump", "a_max", MM, Range.ANY.most());

  /** An input that is also a result, so that another test can link to it. */
  public record Stated(NumberField field, Output.Numeric result) {
    /** The sheet's own value, or else that of the test behind it. */
    public Optional<Value> find(Sheet sheet, Optional<LinkedTest> test) {
      return sheet.find(field).or(() -> test.flatMap(source -> source.find(result)));
    }
  }

  private Solid() {}

  /** Gives what is known of the solid as results. */
  public static void report(Sheet sheet, Optional<LinkedTest> test, OutcomeBuilder out) {
    for (Stated stated : List.of(MOISTURE, FINES, LARGEST_LUMP)) {
      out.attempt(
          () -> stated.find(sheet, test).ifPresent(value -> out.result(stated.result(), value)));
    }
  }

  private static Stated stated(String key, String symbol, Unit unit, double most) {
    return new Stated(
        TERMS.number(key, symbol, unit).between(0, most).usual(),
        TERMS.output(key, symbol, unit, Rounding.upTo(4)));
  }
}
