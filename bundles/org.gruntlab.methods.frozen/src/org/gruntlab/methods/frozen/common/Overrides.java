package org.gruntlab.methods.frozen.common;

import java.util.Optional;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** The operator's changes to a construction. */
public final class Overrides {
  private Overrides() {}

  /** A field that overrides an automatic pick, with a note if it is used. */
  public static Optional<Value> find(
      Sheet sheet, NumberField field, String clause, OutcomeBuilder out) {
    Optional<Value> chosen = sheet.find(field);
    chosen.ifPresent(
        value ->
            out.add(
                Finding.info(clause, FrozenFields.TERMS.text("overridden", field.caption(), value))
                    .at(Address.of(field))));
    return chosen;
  }
}
