package org.gruntlab.method.outcome;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** How far a formula can be trusted to be the source's own. Traces and forms show it. */
public enum Basis implements Choice, Printable {
  /** Legible in the source. */
  READ,
  /** Garbled or misprinted there, and rebuilt from its legend, dimensions or mechanics. */
  RESTORED,
  /** Written from memory of a document that was not at hand. */
  RECALLED,
  /** The source is silent or lost, and the decision is ours. */
  RULING,
  /** Common practice that the source does not cover. */
  BEYOND_STANDARD;

  @Override
  public Text text() {
    return OutcomeBuilder.CAPTIONS.text("basis." + id());
  }
}
