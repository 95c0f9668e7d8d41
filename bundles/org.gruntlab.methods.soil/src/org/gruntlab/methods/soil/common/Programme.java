package org.gruntlab.methods.soil.common;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Rounding;

/** What the standard prescribes for a soil, as a derived table that needs no readings. */
public final class Programme {
  private static final Output.Verbal ITEM = SoilState.TERMS.verbal("item");
  private static final Output.Verbal VALUE = SoilState.TERMS.verbal("prescribed");
  private static final Output.Verbal CLAUSE = SoilState.TERMS.verbal("clause");

  private final DerivedTable.Builder table =
      SoilState.TERMS.derived("programme", ITEM, VALUE, CLAUSE);

  /** Adds a line, if the soil is known well enough to have one. */
  public Programme add(Text item, Optional<? extends Printable> value, String clause) {
    value.ifPresent(
        known -> table.line().set(ITEM, item).set(VALUE, known).set(CLAUSE, Text.of(clause)));
    return this;
  }

  /** Pressures given in MPa, as one entry. */
  public static Text pressures(List<Double> megapascals) {
    return Text.join("; ", megapascals.stream().map(Rounding.asGiven()::text).toList())
        .plus(" ", MPA);
  }

  /** The table; nothing if it has no line. */
  public Optional<DerivedTable> build() {
    return Optional.of(table.build()).filter(built -> !built.lines().isEmpty());
  }
}
