package org.gruntlab.method;

import org.gruntlab.method.declare.Declaration;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Outcome;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;

/** A laboratory test or a calculation: a declaration and a pure function. */
public interface Method {
  /** What the method takes, gives and checks. The same at every call. */
  Declaration declaration();

  /**
   * Computes whatever the sheet allows. A {@link Refusal} ends the work with its reason and keeps
   * what was already given to {@code out}; use {@link OutcomeBuilder#attempt} to go on after one.
   */
  void compute(Sheet sheet, OutcomeBuilder out);

  /** Runs the method. Every cell that cannot be read is reported, used or not. */
  default Outcome run(Sheet sheet) {
    OutcomeBuilder out = new OutcomeBuilder(declaration(), sheet);
    sheet.audit().forEach(out::add);
    out.attempt(() -> compute(sheet, out));
    return out.build();
  }
}
