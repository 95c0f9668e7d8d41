package org.gruntlab.method.outcome;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** How much a finding matters, gravest first. */
public enum Severity implements Choice, Printable {
  /** A result cannot be computed from this input; the others still are. */
  ERROR,
  /** A rule is broken, or a number is doubtful. It never blocks. */
  WARNING,
  /** A note, or a ruling of ours that changed a number. */
  INFO;

  @Override
  public Text text() {
    return OutcomeBuilder.CAPTIONS.text("severity." + id());
  }
}
