package org.gruntlab.methods.bunker.moisture;

import static org.gruntlab.method.unit.Units.CM;
import static org.gruntlab.method.unit.Units.DEG;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.bunker.common.Flow;
import org.gruntlab.methods.bunker.common.Outlet;

/**
 * Reads the curves of one flow pattern at the design moisture, or at their peak where there is
 * none.
 */
record Sizing(Flow flow, List<Position> positions, Optional<Value> designMoisture) {
  private static final Terms TERMS = MoistureInputs.TERMS;
  private static final Formula DIAGONAL = new Formula("2.2", Basis.READ, "D", "B·√2");

  /**
   * The shapes that the table is about: the one named, or those typed, or all if every row is
   * linked.
   */
  List<Shape> shapes(Sheet sheet) {
    boolean allLinked = positions.stream().allMatch(position -> position.bunker().isPresent());
    Optional<Outlet> named = sheet.find(Outlet.FIELD);
    List<Shape> shapes =
        Stream.of(Shape.values())
            .filter(
                shape ->
                    named
                        .map(shape.outlet()::equals)
                        .orElse(allLinked || sheet.has(MoistureInputs.OUTLETS, shape.size())))
            .toList();
    if (shapes.isEmpty()) {
      throw new Refusal(
          "2.19",
          TERMS.text("no-sizes", MoistureInputs.BUNKER),
          Address.of(MoistureInputs.OUTLETS));
    }
    return shapes;
  }

  Curve sizes(Shape shape) {
    return Curve.of(
        positions,
        position ->
            position
                .size(flow, shape)
                .orElseThrow(() -> position.lacking(flow, shape, shape.size())),
        CM);
  }

  /** The outlet for the fines. A curve that is still rising says nothing of a wetter solid. */
  Value size(Shape shape) {
    Curve curve = sizes(shape);
    Value wettest = positions.getLast().moisture();
    if (curve.isStillRising()
        && designMoisture.filter(moisture -> !moisture.atMost(wettest)).isPresent()) {
      throw new Refusal(
          "2.19",
          TERMS.text("still-rising", shape.size(), wettest, designMoisture.get()),
          positions.getLast().row().address(shape.size()));
    }
    return read(curve);
  }

  /** The steepest wall that is needed; nothing if the table has no slopes. */
  Optional<Value> slope(Shape shape) {
    return positions.stream().allMatch(position -> position.slope(flow, shape).isEmpty())
        ? Optional.empty()
        : Optional.of(
            read(
                Curve.of(
                    positions,
                    position ->
                        position
                            .slope(flow, shape)
                            .orElseThrow(() -> position.lacking(flow, shape, shape.slope())),
                    DEG)));
  }

  /**
   * The rathole in the fines, which a slot must span in funnel flow: the round outlet, or the
   * square one's diagonal.
   */
  Optional<Value> rathole() {
    if (flow == Flow.MASS) {
      return Optional.empty();
    }
    if (isComplete(Shape.ROUND)) {
      return Optional.of(size(Shape.ROUND).as("D", CM));
    }
    if (!isComplete(Shape.SQUARE)) {
      throw new Refusal(
          "2.2",
          TERMS.text("no-rathole", Shape.ROUND.size(), Shape.SQUARE.size()),
          Address.of(MoistureInputs.OUTLETS));
    }
    Value side = size(Shape.SQUARE);
    return Optional.of(DIAGONAL.gives(side.in(CM) * Math.sqrt(2), CM, side));
  }

  private boolean isComplete(Shape shape) {
    return positions.stream().allMatch(position -> position.size(flow, shape).isPresent());
  }

  private Value read(Curve curve) {
    return designMoisture.map(curve::greatestUpTo).orElseGet(curve::greatest);
  }
}
