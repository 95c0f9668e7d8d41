package org.gruntlab.io.ags;

import static org.gruntlab.method.unit.Units.G_PER_CM3;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.core.FileException;
import org.gruntlab.core.project.Typing;
import org.gruntlab.method.outcome.Severity;
import org.gruntlab.method.text.Text;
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

  /** A value with its unit's id. */
  record Read(Datum value, String unit) {}

  /** The row's value; nothing if it is empty, or its unit is missing or of another dimension. */
  Optional<Read> read(AgsFile ags, AgsFile.Row row) throws FileException {
    String text = row.text(heading);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    Optional<Double> number = Typing.number(text);
    String written = row.unit(heading);
    Optional<Unit> unit =
        written.isEmpty() && like.equals(ONE) ? Optional.of(ONE) : Unit.parse(written);
    if (unit.filter(like::measuresAs).isPresent()) {
      return Optional.of(new Read(number.map(Datum::of).orElse(Datum.of(text)), unit.get().id()));
    }
    if (like.equals(G_PER_CM3) && unit.filter(UNIT_WEIGHT::measuresAs).isPresent()) {
      ags.note(row.unitLine(), Severity.WARNING, "unit-weight", Text.of(heading));
      return Optional.of(
          new Read(
              number
                  .map(weight -> Datum.of(unit.get().convert(weight, UNIT_WEIGHT) / GRAVITY))
                  .orElse(Datum.of(text)),
              like.id()));
    }
    if (essential) {
      throw ags.refusal(
          row.unitLine(), "unit-needed", Text.of(heading), Text.of(written), Text.of(like.id()));
    }
    ags.note(row.unitLine(), Severity.INFO, "unit-unusable", Text.of(heading), Text.of(written));
    return Optional.empty();
  }
}
