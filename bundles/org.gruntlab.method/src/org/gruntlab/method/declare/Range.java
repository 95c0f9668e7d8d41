package org.gruntlab.method.declare;

import java.util.ArrayList;
import java.util.List;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Unit;

/**
 * The values that are physically possible, in a field's own unit. A value outside is an error; a
 * limit of the standard is a {@link Rule} instead.
 */
public record Range(double least, boolean leastAllowed, double most) {

  /** No limits. */
  public static final Range ANY =
      new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

  /** Whether an amount, in the field's own unit, is possible. */
  public boolean contains(double amount) {
    return (leastAllowed ? Limits.atLeast(amount, least) : amount > least)
        && Limits.atMost(amount, most);
  }

  /** Such as {@code > 0 mm} or {@code ≥ 0 %, ≤ 100 %}; empty where anything goes. */
  public Text text(Unit unit) {
    List<Text> limits = new ArrayList<>();
    if (Double.isFinite(least)) {
      limits.add(Text.of(leastAllowed ? "≥" : ">").plus(" ", unit.of(least)));
    }
    if (Double.isFinite(most)) {
      limits.add(Text.of("≤").plus(" ", unit.of(most)));
    }
    return Text.join(", ", limits);
  }
}
