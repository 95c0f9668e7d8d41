package org.gruntlab.methods.bunker.common;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.METRE;

import java.util.Optional;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;

/** Outlet sizes are least sizes and slopes are least slopes, so both are printed rounded up. */
public final class Sizes {
  public static final Rounding WHOLE_CM = Rounding.up(1);

  /** A shorter rectangle arches as a square does (fig. 7). */
  public static final int SLOT_PROPORTION = 3;

  private static final Formula LONG_SLOT =
      new Formula(Guide.EXAMPLE, Basis.READ, "L", Guide.TERMS.text("formula.long-slot"));
  private static final Formula ON_DIAGONAL =
      new Formula(Guide.EXAMPLE, Basis.READ, "L", Guide.TERMS.text("formula.on-diagonal"));

  /** The guide calls outlets of several metres unreal. */
  private static final Quantity UNREAL = METRE.of(3);

  private Sizes() {}

  public static Output.Numeric size(Terms terms, String key, String symbol) {
    return terms.output(key, symbol, CM, WHOLE_CM);
  }

  public static Output.Numeric slope(Terms terms, String key) {
    return terms.output(key, "α", DEG, Rounding.up(0.1));
  }

  /**
   * The length of a slot. It rests on the width as printed, so that the printed pair keeps the
   * rule.
   *
   * @param diagonal the rathole that it must span in funnel flow
   */
  public static Value slotLength(Value width, Optional<Value> diagonal) {
    double b = width.in(CM);
    double printed = WHOLE_CM.round(b).doubleValue();
    return diagonal
        .map(
            d ->
                ON_DIAGONAL.gives(
                    Math.max(printed, Math.sqrt(Math.max(0, d.in(CM) * d.in(CM) - b * b))),
                    CM,
                    d,
                    width))
        .orElseGet(() -> LONG_SLOT.gives(SLOT_PROPORTION * printed, CM, width));
  }

  /** Warns of a funnel-flow rectangle that is too short for the arching coefficient of a slot. */
  public static void checkProportion(Value width, Value length, Address place, OutcomeBuilder out) {
    if (!length.atLeast(CM.of(SLOT_PROPORTION * width.in(CM)))) {
      out.add(Finding.warning("2.4", Guide.TERMS.text("short-slot", length, width)).at(place));
    }
  }

  public static void checkReal(Value size, OutcomeBuilder out) {
    if (!size.atMost(UNREAL)) {
      out.add(Finding.warning("2.22", Guide.TERMS.text("unreal", size.quantity().to(METRE))));
    }
  }
}
