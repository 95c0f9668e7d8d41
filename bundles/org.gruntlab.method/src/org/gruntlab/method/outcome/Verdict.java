package org.gruntlab.method.outcome;

import org.gruntlab.method.declare.Choice;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;

/** How a test stands against one rule. */
public record Verdict(Rule rule, State state) {
  /** A rule that the data cannot show is not checked, never kept. */
  public enum State implements Choice, Printable {

    /** Every demand that the data can show holds. */
    KEPT,

    /** Some demand does not hold. */
    BROKEN,

    /** The data shows none of its demands. */
    NOT_CHECKED;

    @Override
    public Text text() {
      return OutcomeBuilder.CAPTIONS.text("rule." + id());
    }
  }
}
