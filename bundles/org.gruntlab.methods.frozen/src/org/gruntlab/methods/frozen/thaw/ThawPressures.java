package org.gruntlab.methods.frozen.thaw;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SoilFields;

/** Table 6.4: the normal pressures, in MPa. A soil on a boundary takes the lower ones. */
final class ThawPressures {
  private static final List<Double> FIRM = List.of(0.1, 0.15, 0.2);
  private static final List<Double> SOFT = List.of(0.05, 0.1, 0.15);
  private static final List<Double> FLUID = List.of(0.025, 0.075, 0.125);

  private ThawPressures() {}

  static Optional<List<Double>> of(Sheet sheet) {
    return sheet
        .find(SoilFields.SOIL)
        .flatMap(
            soil ->
                switch (soil) {
                  case SAND ->
                      sheet.find(SoilFields.SATURATION).map(saturation -> row(saturation, 0.8));
                  case SANDY_LOAM, LOAM, CLAY, ORGANO_MINERAL ->
                      sheet.find(SoilFields.LIQUIDITY_INDEX).map(index -> row(index, 1));
                  case ORGANIC, SEMI_ROCK -> Optional.<List<Double>>empty();
                });
  }

  private static List<Double> row(Value index, double fluidFrom) {
    if (index.atLeast(ONE.of(fluidFrom))) {
      return FLUID;
    }
    return index.atLeast(ONE.of(0.5)) ? SOFT : FIRM;
  }
}
