package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;
import static org.gruntlab.method.unit.Units.PERCENT;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandDensity;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.SoilState;

/** The tables and limits of 5.3 and appendix Е that depend on the soil. */
final class TriaxialNorms {
  static final Quantity STRAIN_LIMIT = PERCENT.of(15);
  static final Quantity LEAST_UU_RATE = TriaxialInputs.PERCENT_PER_MIN.of(0.5);
  static final Quantity MOST_UU_RATE = TriaxialInputs.PERCENT_PER_MIN.of(2);
  static final Quantity STRENGTH_STEP = PERCENT.of(10);
  static final Quantity STABLE_VOLUME_GAIN = PERCENT.of(0.15);
  static final Quantity HARD_SOIL_STEP = KPA.of(200);

  private static final Formula MEAN_STRESS =
      new Formula("Е.1.3.6", Basis.RULING, "σ_m", "σ_v·(1 + 2·K_0)/3");

  private TriaxialNorms() {}

  /**
   * A row of table 5.6, in MPa: the consolidation pressures, and the steps below and above a break.
   */
  record Consolidation(
      List<Double> pressures, double firstStep, double firstStepUpTo, double laterStep) {
    private static final Consolidation FIRM =
        new Consolidation(List.of(0.1, 0.3, 0.5), 0.1, 0.1, 0.2);
    private static final Consolidation MEDIUM =
        new Consolidation(List.of(0.1, 0.2, 0.3), 0.05, 0.1, 0.1);
    private static final Consolidation SOFT =
        new Consolidation(List.of(0.1, 0.15, 0.2), 0.025, 0.05, 0.05);
    private static final Consolidation ORGANIC =
        new Consolidation(List.of(0.05, 0.075, 0.1), 0.025, 0.1, 0.025);

    double stepFrom(double reached) {
      return Limits.atLeast(reached, firstStepUpTo) ? laterStep : firstStep;
    }
  }

  /** A row of table 5.7, in per cent of the cell pressure. */
  record ModulusSteps(int first, int secondToSixth, int later) {
    /** The step with this number, counted from 1. */
    Quantity step(int number) {
      if (number == 1) {
        return PERCENT.of(first);
      }
      return PERCENT.of(number <= 6 ? secondToSixth : later);
    }
  }

  /** Table 5.6. It has no row for gravelly sand, nor for coarse sand that is not dense. */
  static Optional<Consolidation> consolidation(SoilState state) {
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> state.sandGrade().flatMap(grade -> sand(grade, state.sandDensity()));
                  case SANDY_LOAM, LOAM ->
                      bySoftness(state, Consolidation.MEDIUM, Consolidation.SOFT);
                  case CLAY ->
                      state
                          .liquidityIndex()
                          .filter(index -> index.atMost(ONE.of(0.25)))
                          .map(index -> Consolidation.FIRM)
                          .or(() -> bySoftness(state, Consolidation.MEDIUM, Consolidation.SOFT));
                  case ORGANO_MINERAL, ORGANIC -> Optional.of(Consolidation.ORGANIC);
                  case SEMI_ROCK -> Optional.empty();
                });
  }

  /** Table 5.7. */
  static Optional<ModulusSteps> modulusSteps(SoilState state) {
    ModulusSteps loam = new ModulusSteps(10, 20, 10);
    ModulusSteps softest = new ModulusSteps(5, 10, 5);
    return state
        .soil()
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND -> Optional.of(new ModulusSteps(30, 30, 15));
                  case SANDY_LOAM -> Optional.of(loam);
                  case LOAM -> bySoftness(state, loam, new ModulusSteps(8, 15, 8));
                  case CLAY -> bySoftness(state, new ModulusSteps(6, 15, 6), softest);
                  case ORGANO_MINERAL, ORGANIC -> Optional.of(softest);
                  case SEMI_ROCK -> Optional.empty();
                });
  }

  /** 5.3.5.4: the least hold of a consolidation step. */
  static Optional<Quantity> hold(SoilState state) {
    return state
        .soil()
        .filter(soil -> soil != Soil.SEMI_ROCK)
        .map(soil -> MINUTE.of(soil == Soil.SAND ? 5 : 15));
  }

  /**
   * Е.1.3.3: the largest step of reconsolidation. Sandy loam is plastic for any I_L from 0 to 1.
   */
  static Optional<Quantity> reconsolidationStep(SoilState state) {
    boolean sandyLoam = state.is(Soil.SANDY_LOAM);
    return state
        .soil()
        .filter(TriaxialNorms::isCohesive)
        .flatMap(soil -> state.liquidityIndex())
        .map(
            index -> {
              if (!index.atMost(ONE.of(sandyLoam ? 1 : 0.5))) {
                return KPA.of(25);
              }
              boolean hard = sandyLoam ? index.in(ONE) < 0 : index.atMost(ONE.of(0.25));
              return hard ? HARD_SOIL_STEP : KPA.of(50);
            });
  }

  /** The total mean stress in the ground, if the sheet gives what it needs. */
  static Optional<Value> meanStress(Sheet sheet) {
    return sheet
        .find(TriaxialInputs.OVERBURDEN)
        .flatMap(
            vertical ->
                sheet
                    .find(TriaxialInputs.K0)
                    .map(
                        k0 ->
                            MEAN_STRESS.gives(
                                vertical.in(MPA) * (1 + 2 * k0.in(ONE)) / 3, MPA, vertical, k0)));
  }

  static boolean isCohesive(Soil soil) {
    return soil != Soil.SAND && soil != Soil.SEMI_ROCK;
  }

  private static <T> Optional<T> bySoftness(SoilState state, T firm, T soft) {
    return state.liquidityIndex().map(index -> index.atMost(ONE.of(0.5)) ? firm : soft);
  }

  private static Optional<Consolidation> sand(SandGrade grade, Optional<SandDensity> density) {
    return switch (grade) {
      case GRAVELLY -> Optional.empty();
      case COARSE -> density.filter(SandDensity.DENSE::equals).map(dense -> Consolidation.FIRM);
      case MEDIUM, FINE ->
          density.map(
              packing ->
                  switch (packing) {
                    case DENSE ->
                        grade == SandGrade.MEDIUM ? Consolidation.FIRM : Consolidation.MEDIUM;
                    case MEDIUM_DENSE -> Consolidation.MEDIUM;
                    case LOOSE -> Consolidation.SOFT;
                  });
      case SILTY -> Optional.of(Consolidation.SOFT);
    };
  }
}
