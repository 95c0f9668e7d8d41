package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;

import java.util.Optional;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.bunker.common.Lumps;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sizes;

/**
 * The least outlet.
 *
 * @param size the diameter, the side or the slot's width
 * @param length of a slot
 */
record Opening(Outlet outlet, Value size, Optional<Value> length) implements Printable {
  /**
   * The outlet of a design, for the whole solid.
   *
   * @param adopted a wider slot needs another length
   */
  static Opening of(Design design, Lumps lumps, Optional<Value> adopted) {
    return of(
        design.outlet(),
        lumps.outlet(design.flow(), design.outlet(), design.size()),
        design.rathole().map(lumps::rathole),
        adopted);
  }

  static Opening of(Outlet outlet, Value size, Optional<Value> rathole, Optional<Value> adopted) {
    Value width = adopted.filter(wider -> wider.atLeast(size)).orElse(size);
    return new Opening(
        outlet,
        size,
        outlet == Outlet.SLOT ? Optional.of(Sizes.slotLength(width, rathole)) : Optional.empty());
  }

  /** Such as {@code 28×84}, in centimetres. */
  @Override
  public Text text() {
    Text across = Sizes.WHOLE_CM.text(size.in(CM));
    return outlet == Outlet.ROUND
        ? Text.of("Ø").plus("", across)
        : across.plus("×", Sizes.WHOLE_CM.text(length.orElse(size).in(CM)));
  }
}
