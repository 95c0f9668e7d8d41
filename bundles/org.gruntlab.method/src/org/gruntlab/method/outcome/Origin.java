package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.input.Address;

/** Where a {@link Value} came from. */
public sealed interface Origin {
  /** It was entered in this cell. */
  record Reading(Address place) implements Origin {}

  /** This cell was empty, and its field has a default. */
  record Default(Address place) implements Origin {}

  /**
   * This cell takes a result of another test.
   *
   * @param test that test's id; the addresses in {@code value}'s trace are its cells
   */
  record Link(Address place, String test, Value value) implements Origin {}

  /** A formula gave it. */
  record Computed(Formula formula, List<Value> inputs) implements Origin {}
}
