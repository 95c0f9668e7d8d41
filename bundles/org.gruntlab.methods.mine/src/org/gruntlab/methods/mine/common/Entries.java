package org.gruntlab.methods.mine.common;

import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Field;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;

/** Settles which of several ways of giving one value holds. */
public final class Entries {
  private Entries() {}

  /** The field's value, if any. Each entry that it displaces gets a warning. */
  public static Optional<Value> prefer(
      Sheet sheet, OutcomeBuilder out, NumberField field, Field... displaced) {
    Optional<Value> value = sheet.find(field);
    if (value.isPresent()) {
      displace(sheet, out, field, displaced);
    }
    return value;
  }

  /** Warns of each entry that is not used because another field is filled. */
  public static void displace(Sheet sheet, OutcomeBuilder out, Field winner, Field... displaced) {
    Stream.of(displaced)
        .filter(sheet::has)
        .forEach(
            loser ->
                out.add(
                    Finding.warning("", Source.TERMS.text("displaced", loser, winner))
                        .at(Address.of(loser))));
  }

  /** The field's value, if any, with a note that it stands in for a computed one. */
  public static Optional<Value> override(
      Sheet sheet, OutcomeBuilder out, String clause, NumberField field) {
    Optional<Value> value = sheet.find(field);
    value.ifPresent(
        entered ->
            out.add(
                Finding.info(clause, Source.TERMS.text("overridden", field, entered))
                    .at(Address.of(field))));
    return value;
  }

  public static boolean any(Sheet sheet, Field... fields) {
    return Stream.of(fields).anyMatch(sheet::has);
  }

  /** The refusal to throw when a value may be given in two ways, and is given in neither. */
  public static Refusal neither(Field usual, Field other) {
    return new Refusal("", Source.TERMS.text("neither", usual, other), Address.of(usual));
  }
}
