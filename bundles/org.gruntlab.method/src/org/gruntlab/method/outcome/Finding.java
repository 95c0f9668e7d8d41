package org.gruntlab.method.outcome;

import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.text.Text;

/**
 * Something that the engineer should know before signing.
 *
 * @param clause of the standard; empty where none is concerned
 * @param message plain text
 */
public record Finding(Severity severity, String clause, Text message, Optional<Address> place) {

  /** Says why a result cannot be computed. */
  public static Finding error(String clause, Text message) {
    return new Finding(Severity.ERROR, clause, message, Optional.empty());
  }

  /** Says that a rule is broken, or a number doubtful. */
  public static Finding warning(String clause, Text message) {
    return new Finding(Severity.WARNING, clause, message, Optional.empty());
  }

  /** Notes something that calls for no action. */
  public static Finding info(String clause, Text message) {
    return new Finding(Severity.INFO, clause, message, Optional.empty());
  }

  /** The same finding, tied to an input. */
  public Finding at(Address address) {
    return new Finding(severity, clause, message, Optional.of(address));
  }
}
