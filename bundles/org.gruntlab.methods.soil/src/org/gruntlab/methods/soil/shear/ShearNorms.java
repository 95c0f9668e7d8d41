package org.gruntlab.methods.soil.shear;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;

/** The tables and time limits of 5.1 that depend on the soil. */
final class ShearNorms {
  private ShearNorms() {}

  /** Table 5.1, all in MPa: the normal pressures, and the steps below and above a break. */
  record Pressures(List<Double> normal, double firstStep, double firstStepUpTo, double laterStep) {
    private static final Pressures FIRM = new Pressures(List.of(0.1, 0.3, 0.5), 0.1, 0.1, 0.2);
    private static final Pressures MEDIUM = new Pressures(List.of(0.1, 0.2, 0.3), 0.05, 0.1, 0.1);
    private static final Pressures SOFT = new Pressures(List.of(0.1, 0.15, 0.2), 0.025, 0.05, 0.05);

    Quantity stepFrom(Measured pressure) {
      return MPA.of(pressure.atLeast(MPA.of(firstStepUpTo)) ? laterStep : firstStep);
    }
  }

  /** Table 5.1. */
  static Optional<Pressures> slowPressures(SoilState state) {
    if (state.is(Soil.SAND)) {
      return state
          .sandDensity()
          .flatMap(
              density ->
                  switch (density) {
                    case DENSE ->
                        state
                            .sandGrade()
                            .map(
                                grade ->
                                    grade == SandGrade.MEDIUM ? Pressures.FIRM : Pressures.MEDIUM);
                    case MEDIUM_DENSE -> Optional.of(Pressures.MEDIUM);
                    case LOOSE -> Optional.of(Pressures.SOFT);
                  });
    }
    return liquidityIndex(state)
        .map(
            index -> {
              if (state.is(Soil.CLAY) && index.atMost(ONE.of(0.25))) {
                return Pressures.FIRM;
              }
              return index.atMost(ONE.of(0.5)) ? Pressures.MEDIUM : Pressures.SOFT;
            });
  }

  /** Table 5.5, in MPa. */
  static Optional<List<Double>> quickPressures(SoilState state) {
    return liquidityIndex(state)
        .filter(index -> index.atLeast(ONE.of(0.5)))
        .map(
            index ->
                index.atLeast(ONE.of(1)) ? List.of(0.025, 0.075, 0.125) : List.of(0.05, 0.1, 0.15));
  }

  /** Table 5.2. Its gap between I_p 17 and 20 % goes to the slower row. */
  static Optional<Quantity> saturatedRate(SoilState state) {
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SANDY_LOAM -> Optional.of(0.3);
                  case LOAM -> state.byPlasticity(12, 0.1, 0.05);
                  case CLAY ->
                      state
                          .byPlasticity(30, 0.02, 0.01)
                          .flatMap(below40 -> state.byPlasticity(40, below40, 0.005));
                  default -> Optional.<Double>empty();
                })
        .map(MM_PER_MIN::of);
  }

  /** Table 5.4. */
  static Optional<Quantity> unsaturatedRate(SoilState state) {
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND, SANDY_LOAM -> Optional.of(0.5);
                  case LOAM -> state.byPlasticity(12, 0.1, 0.05);
                  case CLAY -> state.byPlasticity(30, 0.02, 0.01);
                  default -> Optional.<Double>empty();
                })
        .map(MM_PER_MIN::of);
  }

  /** 5.1.3.5. */
  static Optional<Quantity> soakingTime(SoilState state) {
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> Optional.of(MINUTE.of(10));
                  case SANDY_LOAM ->
                      state
                          .byPlasticity(7, HOUR.of(3), HOUR.of(6))
                          .or(() -> Optional.of(HOUR.of(3)));
                  case LOAM -> state.byPlasticity(12, HOUR.of(6), HOUR.of(12));
                  case CLAY -> state.byPlasticity(22, HOUR.of(12), HOUR.of(36));
                  case ORGANO_MINERAL -> Optional.of(HOUR.of(36));
                  case ORGANIC, SEMI_ROCK -> Optional.empty();
                });
  }

  /** 5.1.4.6. */
  static Optional<Quantity> holdBeforeShear(SoilState state, boolean residual) {
    if (residual) {
      return Optional.of(MINUTE.of(10));
    }
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> Optional.of(MINUTE.of(5));
                  case SANDY_LOAM -> Optional.of(MINUTE.of(15));
                  case LOAM, CLAY -> Optional.of(MINUTE.of(30));
                  default -> Optional.empty();
                });
  }

  /** 5.1.4.5. */
  static Optional<Quantity> gap(SoilState state) {
    return state.soil().map(soil -> MM.of(soil == Soil.SAND ? 1 : 0.5));
  }

  static boolean isCohesive(Soil soil) {
    return soil.isClayey() || soil == Soil.ORGANO_MINERAL;
  }

  private static Optional<Value> liquidityIndex(SoilState state) {
    return state.soil().filter(ShearNorms::isCohesive).flatMap(soil -> state.liquidityIndex());
  }
}
