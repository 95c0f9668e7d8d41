package org.gruntlab.methods.mine.common;

import org.gruntlab.method.declare.Standard;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cell;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;

/** The methodology that all the calculators follow, and the notes that each of them prints. */
public final class Source {
  static final Terms TERMS = Terms.of(Source.class);

  public static final Standard METHODOLOGY = new Standard(TERMS.text("source"), "1974", "");

  /** The clause of the classification, which has no formula number. */
  public static final String TABLE_4 = "табл. 4";

  private Source() {}

  /** Says what the method is worth, and names each entry that the chosen scheme leaves out. */
  public static void introduce(Sheet sheet, OutcomeBuilder out) {
    out.add(Finding.info("", TERMS.text("research-forecast")));
    sheet.declaration().fields().stream()
        .filter(field -> sheet.has(field) && !field.usage().applies().holdsFor(sheet))
        // A link fills every field that its test can, whatever the scheme.
        .filter(field -> !(sheet.cell(field) instanceof Cell.Linked))
        .forEach(
            field ->
                out.add(
                    Finding.warning("", TERMS.text("other-scheme", field)).at(Address.of(field))));
  }
}
