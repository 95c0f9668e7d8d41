package org.gruntlab.method.declare;

import org.gruntlab.method.text.Text;

/**
 * A numbered demand of the standard. Breaking it is a warning and never blocks a result.
 *
 * @param applies where this is false the rule is left out of the outcome
 */
public record Rule(String clause, Text caption, Condition applies) {

  /** The same rule, for only the sheets that meet a condition. */
  public Rule when(Condition condition) {
    return new Rule(clause, caption, condition);
  }
}
