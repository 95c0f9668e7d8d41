package org.gruntlab.methods.frozen.common;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;

/** Table Т.1: the design resistance of frozen soil under a footing, in MPa. */
public final class DesignResistance {
  private static final Formula TABLE =
      new Formula("Т.1", Basis.READ, "R", FrozenFields.TERMS.text("formula.table"));

  /** The heading −2 is restored: the scan has a second −1. */
  private static final double[] CELSIUS_HEADINGS = {
    -0.3, -0.5, -1, -1.5, -2, -2.5, -3, -3.5, -4, -6, -8, -10
  };

  private static final double[] MEDIUM_SAND = {
    0.55, 0.95, 1.25, 1.45, 1.6, 1.8, 1.95, 2.0, 2.2, 2.6, 2.95, 3.3
  };
  private static final double[] FINE_SAND = {
    0.45, 0.7, 0.9, 1.1, 1.3, 1.4, 1.6, 1.7, 1.8, 2.2, 2.55, 2.86
  };
  private static final double[] SANDY_LOAM = {
    0.3, 0.5, 0.7, 0.8, 1.05, 1.15, 1.3, 1.4, 1.5, 1.9, 2.25, 2.5
  };
  private static final double[] LOAM_AND_CLAY = {
    0.25, 0.45, 0.55, 0.65, 0.8, 0.9, 1.0, 1.1, 1.2, 1.55, 1.9, 2.2
  };
  private static final double[] ICE_RICH = {
    0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.85, 0.95, 1.25, 1.55, 1.75
  };

  private DesignResistance() {}

  /** Nothing outside the table, or without the soil, its ice content and its temperature. */
  public static Optional<Value> of(Sheet sheet) {
    return sheet
        .find(FrozenFields.TEMPERATURE)
        .flatMap(
            temperature ->
                sheet
                    .find(FrozenFields.ICE_CONTENT)
                    .flatMap(
                        ice ->
                            sheet
                                .find(SoilFields.SOIL)
                                .flatMap(soil -> row(soil, sheet))
                                .map(row -> ice.atLeast(ONE.of(0.2)) ? ICE_RICH : row)
                                .flatMap(
                                    row ->
                                        Polyline.of(CELSIUS_HEADINGS, row)
                                            .yAt(temperature.in(CELSIUS))
                                            .stream()
                                            .boxed()
                                            .findFirst())
                                .map(
                                    resistance -> TABLE.gives(resistance, MPA, temperature, ice))));
  }

  private static Optional<double[]> row(Soil soil, Sheet sheet) {
    return switch (soil) {
      case SAND ->
          sheet
              .find(SoilFields.SAND_GRADE)
              .filter(grade -> grade.compareTo(SandGrade.MEDIUM) >= 0)
              .map(grade -> grade == SandGrade.MEDIUM ? MEDIUM_SAND : FINE_SAND);
      case SANDY_LOAM -> Optional.of(SANDY_LOAM);
      case LOAM, CLAY -> Optional.of(LOAM_AND_CLAY);
      case ORGANO_MINERAL, ORGANIC, SEMI_ROCK -> Optional.empty();
    };
  }
}
