package org.gruntlab.method.outcome;

import org.gruntlab.method.input.Address;
import org.gruntlab.method.text.Text;

/** Thrown by a method when a result cannot be computed from its input. Becomes an error finding. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Finding finding;

  /** Refuses with a finding, which should be an error. */
  public Refusal(Finding finding) {
    super(finding.message().english(), null, false, false);
    this.finding = finding;
  }

  /** Refuses with a reason that leads to an input. The clause may be empty. */
  public Refusal(String clause, Text reason, Address place) {
    this(Finding.error(clause, reason).at(place));
  }

  /** The reason, as it will be shown. */
  public Finding finding() {
    return finding;
  }
}
