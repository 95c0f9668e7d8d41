package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.io.ags.format.AgsRow;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.model.data.Datum;

/**
 * Which heading fills which input of a method.
 *
 * @param like any unit of the input's dimension
 * @param essential whether the test is worthless without it, so that a missing unit refuses the
 *     file
 */
record Mapping(String heading, String key, Unit like, boolean essential) {
  private static final Unit UNIT_WEIGHT = Unit.of("kN/m3");
  private static final double GRAVITY = 9.80665;

  static Mapping of(String heading, String key, Unit like) {
    return new Mapping(heading, key, like, false);
  }

  static Mapping essential(String heading, String key, Unit like) {
    return new Mapping(heading, key, like, true);
  }

  /**
   * The unit of the heading in a row's group. AGS4 gives the plasticity index none, for percent.
   */
  Optional<Unit> unitOf(AgsRow row) {
    return isImplied(row) ? Optional.of(like) : Unit.parse(row.unit(heading));
  }

  private boolean isImplied(AgsRow row) {
    return row.unit(heading).isEmpty() && (like.equals(ONE) || heading.equals("LLPL_PI"));
  }

  /** A quantity in another unit, if that can hold it. Densities and unit weights convert by g. */
  static Optional<Double> express(Quantity quantity, Unit unit) {
    if (quantity.unit().measuresAs(G_PER_CM3) && unit.measuresAs(UNIT_WEIGHT)) {
      return Optional.of(UNIT_WEIGHT.convert(quantity.in(G_PER_CM3) * GRAVITY, unit));
    }
    if (quantity.unit().measuresAs(UNIT_WEIGHT) && unit.measuresAs(G_PER_CM3)) {
      return Optional.of(G_PER_CM3.convert(quantity.in(UNIT_WEIGHT) / GRAVITY, unit));
    }
    return unit.measuresAs(quantity.unit()) ? Optional.of(quantity.in(unit)) : Optional.empty();
  }

  /** A value with its unit's id. */
  record Read(Datum value, String unit) {}

  /** The row's value; nothing if it is empty, or its unit is missing or of another dimension. */
  Optional<Read> read(AgsFile ags, AgsRow row) throws FileException {
    String text = row.text(heading);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Optional<Double> number = Typing.number(text);
    String written = row.unit(heading);
    Optional<Unit> unit = isImplied(row) ? Optional.of(like) : ags.unit(row, heading);
    if (unit.filter(like::measuresAs).isPresent()) {
      return Optional.of(new Read(number.map(Datum::of).orElse(Datum.of(text)), unit.get().id()));
    }
    if (like.equals(G_PER_CM3) && unit.filter(UNIT_WEIGHT::measuresAs).isPresent()) {
      ags.note(row.group().lineOf("UNIT"), Severity.WARNING, "unit-weight", Text.of(heading));
      return Optional.of(
          new Read(
              number
                  .flatMap(weight -> express(unit.get().of(weight), like))
                  .map(Datum::of)
                  .orElse(Datum.of(text)),
              like.id()));
    }
    if (essential) {
      throw ags.refusal(
          row.group().lineOf("UNIT"),
          "unit-needed",
          Text.of(heading),
          Text.of(written),
          Text.of(like.id()));
    }
    ags.note(
        row.group().lineOf("UNIT"),
        Severity.WARNING,
        "unit-unusable",
        Text.of(heading),
        Text.of(written));
    return Optional.empty();
  }
}
