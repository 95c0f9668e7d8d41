package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;

/** The demands of 5.6 that hold for swelling and for shrinkage alike. */
public final class SharedRules {
  private static final Terms TERMS = SwellingInputs.TERMS;

  public static final Rule SCOPE = TERMS.rule("5.6.1.1");
  public static final Rule SIZE = TERMS.rule("5.6.1.4");

  /** Twice a day leaves a night of 16 h between readings; we allow two hours more. */
  private static final Quantity LONGEST_GAP = HOUR.of(18);

  private SharedRules() {}

  /** The kind of soil and its largest grains. */
  public static void checkSoil(Sheet sheet, OutcomeBuilder out) {
    sheet
        .find(SoilFields.SOIL)
        .ifPresent(
            soil ->
                out.check(
                    SCOPE,
                    soil.isClayey(),
                    Address.of(SoilFields.SOIL),
                    () -> TERMS.text("out-of-scope")));
    out.rule(SIZE).atMost(sheet, SpecimenFields.LARGEST_GRAIN, MM.of(5));
  }

  /** A specimen cut with an oedometer's ring (5.4.1.4). */
  public static void checkRing(
      Sheet sheet, Measured diameter, Measured height, Address place, OutcomeBuilder out) {
    out.rule(SIZE)
        .atLeast(SpecimenFields.DIAMETER.caption(), diameter, MM.of(70), place)
        .within(
            TERMS.text("subject.proportion"),
            ONE.of(diameter.in(MM) / height.in(MM)),
            ONE.of(2.8),
            ONE.of(3.5),
            place)
        .atMost(sheet, SpecimenFields.LARGEST_GRAIN, MM.of(height.in(MM) / 5));
  }

  /** Checks that rows in order of time were read at least twice a day. */
  public static void checkTwiceDaily(
      Rule rule, List<Row> rows, NumberField time, OutcomeBuilder out) {
    List<Row> timed = rows.stream().filter(row -> row.has(time)).toList();
    IntToDoubleFunction gap =
        i -> timed.get(i).get(time).in(HOUR) - timed.get(i - 1).get(time).in(HOUR);
    IntStream.range(1, timed.size())
        .boxed()
        .max(Comparator.comparingDouble(gap::applyAsDouble))
        .ifPresent(
            i ->
                out.rule(rule)
                    .atMost(
                        TERMS.text("subject.gap"),
                        HOUR.of(gap.applyAsDouble(i)),
                        LONGEST_GAP,
                        timed.get(i).address(time)));
  }
}
