package org.gruntlab.method.outcome;

import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Cells;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Measured;

/** Compares values with a rule's inclusive limits; see {@link OutcomeBuilder#rule}. */
public final class RuleCheck {
  private final OutcomeBuilder out;
  private final Rule rule;

  RuleCheck(OutcomeBuilder out, Rule rule) {
    this.out = out;
    this.rule = rule;
  }

  /** Checks a field, unless it is empty. */
  public RuleCheck atLeast(Cells cells, NumberField field, Measured least) {
    cells
        .find(field)
        .ifPresent(value -> atLeast(field.caption(), value, least, cells.address(field)));
    return this;
  }

  /** Checks a field, unless it is empty. */
  public RuleCheck atMost(Cells cells, NumberField field, Measured most) {
    cells
        .find(field)
        .ifPresent(value -> atMost(field.caption(), value, most, cells.address(field)));
    return this;
  }

  /** Checks a field, unless it is empty. */
  public RuleCheck within(Cells cells, NumberField field, Measured least, Measured most) {
    cells
        .find(field)
        .ifPresent(value -> within(field.caption(), value, least, most, cells.address(field)));
    return this;
  }

  /** Checks a computed value, which the message calls {@code subject}. */
  public RuleCheck atLeast(Text subject, Measured value, Measured least, Address place) {
    return check(value.atLeast(least), place, "too-small", subject, value, least, least);
  }

  /** Checks a computed value, which the message calls {@code subject}. */
  public RuleCheck atMost(Text subject, Measured value, Measured most, Address place) {
    return check(value.atMost(most), place, "too-large", subject, value, most, most);
  }

  /** Checks a computed value, which the message calls {@code subject}. */
  public RuleCheck within(
      Text subject, Measured value, Measured least, Measured most, Address place) {
    return check(value.within(least, most), place, "outside", subject, value, least, most);
  }

  private RuleCheck check(
      boolean holds,
      Address place,
      String message,
      Text subject,
      Measured value,
      Measured limit,
      Measured otherLimit) {
    out.check(
        rule,
        holds,
        place,
        () ->
            OutcomeBuilder.CAPTIONS.text(
                message, subject, value.quantity().to(limit.quantity().unit()), limit, otherLimit));
    return this;
  }
}
