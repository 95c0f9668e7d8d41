package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Trace;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;

/** Carries the collapsibility from 3 kgf/cm² to another pressure (3.8). */
record PressureLaw(Formula formula, Value slope, Value threshold) {
  private static final Terms TERMS = SoundingInputs.TERMS;
  private static final Unit KGF_PER_CM2 = SoundingInputs.KGF_PER_CM2;

  static final Quantity MOST_PRESSURE = KGF_PER_CM2.of(4);

  private static final String SYMBOL = "δ_пр,i";
  private static final String EXPRESSION = "δ_пр·C·(P_i − p_0)/P_1";
  private static final Formula REFITTED = new Formula("3.8", Basis.READ, SYMBOL, EXPRESSION);
  private static final Formula BELOW_THRESHOLD =
      new Formula("3.8", Basis.RULING, SYMBOL, TERMS.text("formula.below-threshold"));
  private static final Value UNIT_PRESSURE =
      new Formula("3.8", Basis.READ, "P_1", TERMS.text("formula.unit-pressure"))
          .gives(1, KGF_PER_CM2);

  /** The printed constants give 0.99 to 1.00 at 3 kgf/cm²; refitted ones should come near. */
  private static final double CLOSURE = 0.05;

  /** The soils of formulas (7) to (9). The threshold of (9) is illegible, and is 3 − 1/C. */
  private enum Group {
    SANDY_LOAM("(7)", "I_p < 10 %", 0.33, 0, Basis.READ),
    LOAM("(8)", "10 % ≤ I_p ≤ 14 %", 0.37, 0.30, Basis.READ),
    CLAY("(9)", "I_p > 14 %", 0.42, 0.62, Basis.RESTORED);

    private final String clause;
    private final Text range;
    private final double slope;
    private final double threshold;
    private final Basis thresholdBasis;

    Group(String clause, String range, double slope, double threshold, Basis thresholdBasis) {
      this.clause = clause;
      this.range = TERMS.text("formula.constant", Text.of(range));
      this.slope = slope;
      this.threshold = threshold;
      this.thresholdBasis = thresholdBasis;
    }

    static Group of(Value plasticity) {
      if (!plasticity.atLeast(PERCENT.of(10))) {
        return SANDY_LOAM;
      }
      return plasticity.atMost(PERCENT.of(14)) ? LOAM : CLAY;
    }

    PressureLaw law(Value plasticity) {
      return new PressureLaw(
          new Formula(clause, Basis.READ, SYMBOL, EXPRESSION),
          new Formula(clause, Basis.READ, "C", range).gives(slope, ONE, plasticity),
          new Formula(clause, thresholdBasis, "p_0", range)
              .gives(threshold, KGF_PER_CM2, plasticity));
    }
  }

  /** Whether the horizon asks for another pressure, or gives something to choose a law by. */
  static boolean isWanted(Horizon horizon) {
    return Stream.of(
            SoundingInputs.PRESSURE,
            SoundingInputs.SLOPE,
            SoundingInputs.THRESHOLD,
            SoilFields.PLASTICITY_INDEX)
        .anyMatch(field -> horizon.holding(field).has(field));
  }

  static PressureLaw of(Horizon horizon, OutcomeBuilder out) {
    Optional<Value> slope = horizon.find(SoundingInputs.SLOPE);
    Optional<Value> threshold = horizon.find(SoundingInputs.THRESHOLD);
    if (slope.isEmpty() && threshold.isEmpty()) {
      PressureLaw law = printed(horizon, out);
      // The table of pressures has no trace to say so.
      if (Trace.formula(law.threshold).basis() == Basis.RESTORED) {
        out.add(
            Finding.info(law.formula.clause(), TERMS.text("threshold-restored", law.threshold)));
      }
      return law;
    }
    PressureLaw law =
        new PressureLaw(
            REFITTED,
            slope.orElseGet(() -> printed(horizon, out).slope),
            threshold.orElseGet(() -> printed(horizon, out).threshold));
    Address place =
        horizon.address(slope.isPresent() ? SoundingInputs.SLOPE : SoundingInputs.THRESHOLD);
    out.add(Finding.info("3.8", TERMS.text("refitted", law.slope, law.threshold)).at(place));
    double atThree = law.factor(KGF_PER_CM2.of(3));
    if (!Limits.near(atThree, 1, CLOSURE)) {
      out.add(
          Finding.warning(
                  "3.8", TERMS.text("law-not-closed", law.slope, law.threshold, ONE.of(atThree)))
              .at(place));
    }
    return law;
  }

  /** The collapsibility at the pressure that the horizon asks for, if it does. */
  Optional<Value> atOwnPressure(Horizon horizon, Value collapse, OutcomeBuilder out) {
    Address place = horizon.address(SoundingInputs.PRESSURE);
    return horizon
        .find(SoundingInputs.PRESSURE)
        .map(
            given -> {
              Value pressure = given.as(given.symbol(), KGF_PER_CM2);
              if (!pressure.atMost(MOST_PRESSURE)) {
                throw new Refusal(
                    "3.8",
                    TERMS.text(
                        "pressure-too-high", SoundingInputs.PRESSURE, pressure, MOST_PRESSURE),
                    place);
              }
              if (pressure.atMost(threshold)) {
                out.add(
                    Finding.info("3.8", horizon.about("below-threshold", pressure, threshold))
                        .at(place));
                return BELOW_THRESHOLD.gives(0, PERCENT, pressure, threshold);
              }
              return CalibrationInUse.possible(
                  horizon,
                  formula.gives(
                      at(pressure, collapse).in(PERCENT),
                      PERCENT,
                      collapse,
                      slope,
                      pressure,
                      threshold,
                      UNIT_PRESSURE));
            });
  }

  Quantity at(Measured pressure, Measured collapse) {
    return PERCENT.of(collapse.in(PERCENT) * factor(pressure));
  }

  private double factor(Measured pressure) {
    return slope.in(ONE) * Math.max(0, pressure.in(KGF_PER_CM2) - threshold.in(KGF_PER_CM2));
  }

  private static PressureLaw printed(Horizon horizon, OutcomeBuilder out) {
    Value plasticity = horizon.percentage(SoilFields.PLASTICITY_INDEX, out);
    return Group.of(plasticity).law(plasticity);
  }
}
