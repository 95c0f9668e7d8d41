package org.gruntlab.method.declare;

import java.util.Optional;

/**
 * When a field is wanted, and where else its value may come from.
 *
 * @param applies where this is false the editor hides the field, unless it has a value
 * @param usual whether a blank sheet and a new test offer it at once
 * @param link the result that stands in when the field is empty
 */
public record Usage(Condition applies, boolean usual, Optional<Link> link) {
  static final Usage OPTIONAL = new Usage(Condition.ALWAYS, false, Optional.empty());

  /** A result of the same sample's test by another method. */
  public record Link(String method, String result) {}

  Usage when(Condition condition) {
    return new Usage(condition, usual, link);
  }

  Usage asUsual() {
    return new Usage(applies, true, link);
  }

  Usage linkedTo(String method, String result) {
    return new Usage(applies, usual, Optional.of(new Link(method, result)));
  }
}
