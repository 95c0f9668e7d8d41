package org.gruntlab.methods.strength.common;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Origin;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;

/** Finds numbers that were entered and passed over, so that nobody believes that they count. */
public final class UnusedInputs {
  private UnusedInputs() {}

  /** Warns of each of the filled fields that none of the values was computed from. */
  public static void report(
      Cells cells, List<NumberField> fields, List<Value> values, OutcomeBuilder out) {
    Set<Address> used = new HashSet<>();
    values.forEach(value -> collect(value, used));
    fields.stream()
        .filter(field -> cells.has(field) && !used.contains(cells.address(field)))
        .forEach(
            field ->
                out.add(
                    Finding.warning("", Handbook.TERMS.text("unused", field))
                        .at(cells.address(field))));
  }

  private static void collect(Value value, Set<Address> used) {
    switch (value.origin()) {
      case Origin.Reading reading -> used.add(reading.place());
      case Origin.Default fallback -> used.add(fallback.place());
      case Origin.Link link -> used.add(link.place());
      case Origin.Computed computed -> computed.inputs().forEach(input -> collect(input, used));
    }
  }
}
