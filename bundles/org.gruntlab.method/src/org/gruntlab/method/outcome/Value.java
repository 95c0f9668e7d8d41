package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.text.Symbols;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/**
 * A quantity that knows where it came from. Following the origins gives a result's whole trace.
 *
 * @param symbol marked as {@link Symbols} describes
 */
public record Value(String symbol, Quantity quantity, Origin origin) implements Measured {
  /** The same value under another symbol, in another unit. */
  public Value as(String otherSymbol, Unit unit) {
    return new Value(otherSymbol, quantity.to(unit), origin);
  }

  /** The values that went directly into this one. */
  public List<Value> inputs() {
    return switch (origin) {
      case Origin.Computed computed -> computed.inputs();
      case Origin.Link link -> List.of(link.value());
      default -> List.of();
    };
  }
}
