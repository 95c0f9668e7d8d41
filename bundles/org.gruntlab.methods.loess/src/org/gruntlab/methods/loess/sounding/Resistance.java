package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Unit;
import org.hipparchus.stat.StatUtils;

/**
 * The pushes of one horizon in one state, and their means (3.1).
 *
 * @param specific the mean force over the cone's area
 */
record Resistance(
    SoundingInputs.State state, List<Push> pushes, Value cone, Value mean, Value specific) {
  private static final Unit KGF = SoundingInputs.KGF;
  private static final Unit KGF_PER_CM2 = SoundingInputs.KGF_PER_CM2;

  private static final Formula ONE_CONE = new Formula("(4)", Basis.READ, "K_з", "R_ср,е/R_ср,в");
  private static final Formula TWO_CONES =
      new Formula("(5)", Basis.RESTORED, "K_з", "R_уср,е/R_уср,в");

  /** A push this many times off the median is more likely a slip of the pen than the soil. */
  private static final double STRAY_RATIO = 2;

  /** The force at 10 cm. */
  record Push(Row row, Value force) {}

  static Resistance read(Horizon horizon, SoundingInputs.State state, Dynamometer dynamometer) {
    List<Push> pushes =
        horizon.pushes().stream()
            .filter(row -> row.get(SoundingInputs.STATE) == state)
            .map(row -> new Push(row, dynamometer.force(row)))
            .toList();
    if (pushes.isEmpty()) {
      throw new Refusal("1.4", horizon.about("no-pushes." + state.id()), horizon.place());
    }
    String index = state == SoundingInputs.State.NATURAL ? "е" : "в";
    Value cone = cone(horizon, pushes).as("F_" + index, CM2);
    List<Value> forces =
        IntStream.range(0, pushes.size())
            .mapToObj(i -> pushes.get(i).force().as("R_" + (i + 1), KGF))
            .toList();
    Value mean =
        new Formula("1.5", Basis.READ, "R_ср," + index, "ΣR_i/n")
            .gives(StatUtils.mean(kilograms(pushes)), KGF, forces);
    Value specific =
        new Formula("(3)", Basis.RESTORED, "R_уср," + index, mean.symbol() + "/" + cone.symbol())
            .gives(mean.in(KGF) / cone.in(CM2), KGF_PER_CM2, mean, cone);
    return new Resistance(state, pushes, cone, mean, specific);
  }

  /** The strength reduction factor from this natural state to the saturated one. */
  Value reductionTo(Resistance saturated) {
    return cone.within(saturated.cone, saturated.cone)
        ? ONE_CONE.gives(mean.in(KGF) / saturated.mean.in(KGF), ONE, mean, saturated.mean)
        : TWO_CONES.gives(
            specific.in(KGF_PER_CM2) / saturated.specific.in(KGF_PER_CM2),
            ONE,
            specific,
            saturated.specific);
  }

  /** The first push that is far from the others. */
  Optional<Push> stray() {
    double median = StatUtils.percentile(kilograms(pushes), 50);
    return pushes.stream()
        .filter(
            push ->
                !push.force().within(KGF.of(median / STRAY_RATIO), KGF.of(median * STRAY_RATIO)))
        .findFirst();
  }

  Text caption() {
    return SoundingInputs.STATE.captionOf(state);
  }

  /** The area need stand in one row only, but rows that give it must agree. */
  private static Value cone(Horizon horizon, List<Push> pushes) {
    NumberField area = SoundingInputs.CONE_AREA;
    List<Row> stating =
        pushes.stream().map(Push::row).filter(row -> Horizon.isFilled(row, area)).toList();
    Value cone = (stating.isEmpty() ? pushes.getFirst().row() : stating.getFirst()).get(area);
    for (Row row : stating) {
      if (!row.get(area).within(cone, cone)) {
        throw new Refusal(
            "(3)", horizon.about("two-cones", cone, row.get(area)), row.address(area));
      }
    }
    return cone;
  }

  private static double[] kilograms(List<Push> pushes) {
    return pushes.stream().mapToDouble(push -> push.force().in(KGF)).toArray();
  }
}
