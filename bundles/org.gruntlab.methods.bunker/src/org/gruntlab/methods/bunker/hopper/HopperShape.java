package org.gruntlab.methods.bunker.hopper;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;
import static org.gruntlab.method.unit.Units.RAD;

import java.util.Optional;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.bunker.common.Outlet;
import org.gruntlab.methods.bunker.common.Sizes;

/**
 * The hopper as it would be built: the adopted outlet, or else the least one in whole centimetres.
 *
 * @param width the diameter, the side or the slot's width
 * @param endWallAngle from the vertical, for a slot
 * @param height known only with the width of the bin above
 */
record HopperShape(
    Outlet outlet,
    Quantity width,
    Quantity length,
    Value wallAngle,
    Value endWallAngle,
    Optional<Value> height) {
  private static final Formula HEIGHT =
      new Formula("2.1", Basis.BEYOND_STANDARD, "h", BunkerInputs.TERMS.text("formula.height"));

  static HopperShape of(Sheet sheet, Design design, Opening opening) {
    Value size = sheet.find(BunkerInputs.ADOPTED_SIZE).orElse(opening.size());
    Quantity width = whole(size);
    Quantity length =
        opening
            .length()
            .map(least -> whole(sheet.find(BunkerInputs.ADOPTED_LENGTH).orElse(least)))
            .orElse(width);
    Value angle = design.wallAngle();
    Optional<Value> bin = sheet.find(BunkerInputs.BIN_WIDTH);
    if (bin.filter(top -> top.atMost(width)).isPresent()) {
      throw new Refusal(
          "",
          BunkerInputs.TERMS.text("narrow-bin", BunkerInputs.BIN_WIDTH, bin.get(), width),
          Address.of(BunkerInputs.BIN_WIDTH));
    }
    return new HopperShape(
        design.outlet(),
        width,
        length,
        angle,
        design instanceof MassFlow mass ? mass.endWallAngle() : angle,
        bin.map(
            top ->
                HEIGHT.gives(
                    (top.in(CM) - width.in(CM)) / (2 * Math.tan(angle.in(RAD))),
                    CM,
                    top,
                    size.as("B", CM),
                    angle.as("θ", DEG))));
  }

  private static Quantity whole(Value size) {
    return CM.of(Sizes.WHOLE_CM.round(size.in(CM)).doubleValue());
  }
}
