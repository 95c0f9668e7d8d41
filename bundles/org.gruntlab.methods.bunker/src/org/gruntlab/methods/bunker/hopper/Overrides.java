package org.gruntlab.methods.bunker.hopper;

import java.util.Optional;
import java.util.function.Supplier;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** The designer's own picks, which replace ours in the chosen scheme alone. */
record Overrides(Optional<Sheet> sheet) {
  static final Overrides NONE = new Overrides(Optional.empty());

  Optional<Value> find(NumberField field) {
    return sheet.filter(field.usage().applies()::holdsFor).flatMap(cells -> cells.find(field));
  }

  Value pick(NumberField field, Supplier<Value> automatic) {
    return find(field).orElseGet(automatic);
  }

  static void note(Sheet sheet, OutcomeBuilder out) {
    for (NumberField field : BunkerInputs.OVERRIDES) {
      String message = field.usage().applies().holdsFor(sheet) ? "overridden" : "override-unused";
      sheet
          .find(field)
          .ifPresent(
              value ->
                  out.add(
                      Finding.info("2.6", BunkerInputs.TERMS.text(message, field, value))
                          .at(Address.of(field))));
    }
  }
}
