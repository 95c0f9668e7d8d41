package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.methods.frozen.common.FrozenFields;

/** Tables 6.2 and 6.3: the stresses of the stages where there is no quick test, in MPa. */
final class StageTables {
  private static final Terms TERMS = BondInputs.TERMS;

  private static final Formula FIRST =
      new Formula("6.2.4.4", Basis.READ, "τ_1", TERMS.text("formula.table-6.2"));
  private static final Formula ON_METAL =
      new Formula("6.2.4.4", Basis.READ, "τ_1", TERMS.text("formula.metal"));
  private static final Formula HALVED =
      new Formula("6.2.4.4", Basis.READ, "τ_1", TERMS.text("formula.halved"));
  private static final Formula STEP =
      new Formula("6.2.4.4", Basis.READ, "Δτ", TERMS.text("formula.table-6.3"));

  /** The heading −1.5 is restored from the sequence. */
  private static final double[] CELSIUS_HEADINGS = {-1, -1.5, -2, -2.5, -3, -3.5, -4, -6, -8, -10};

  private static final double[] SAND_ON_MATERIAL = {
    0.09, 0.11, 0.14, 0.16, 0.18, 0.20, 0.23, 0.26, 0.31, 0.35
  };
  private static final double[] CLAYEY_ON_MATERIAL = {
    0.07, 0.09, 0.11, 0.13, 0.14, 0.16, 0.18, 0.21, 0.24, 0.27
  };
  private static final double[] SAND_ON_SOIL = {
    0.12, 0.15, 0.17, 0.19, 0.21, 0.22, 0.24, 0.29, 0.34, 0.38
  };
  private static final double[] CLAYEY_ON_SOIL = {
    0.08, 0.10, 0.12, 0.13, 0.15, 0.16, 0.18, 0.21, 0.24, 0.27
  };

  private StageTables() {}

  /** The operator's, or else the table's. The table has no row for ice. */
  static Optional<Value> firstStress(Sheet sheet) {
    return sheet
        .find(BondInputs.FIRST_STRESS)
        .or(
            () ->
                sheet
                    .find(BondInputs.PAIR)
                    .filter(pair -> !pair.hasIce())
                    .flatMap(pair -> pair.hasMaterial() ? onMaterial(sheet) : onSoil(sheet))
                    .map(
                        stress ->
                            sheet.is(BondInputs.FIRST_STAGE_CREPT, YesNo.YES)
                                ? HALVED.gives(stress.in(MPA) / 2, MPA, stress)
                                : stress));
  }

  /** A temperature on a boundary takes the smaller step. */
  static Optional<Value> step(Sheet sheet) {
    return sheet
        .find(FrozenFields.TEMPERATURE)
        .map(
            temperature -> {
              long boundariesPassed =
                  DoubleStream.of(-1, -3, -6)
                      .filter(boundary -> !temperature.atLeast(CELSIUS.of(boundary)))
                      .count();
              return STEP.gives(0.01 * (1 + boundariesPassed), MPA, temperature);
            });
  }

  private static Optional<Value> onMaterial(Sheet sheet) {
    return sheet
        .find(BondInputs.MATERIAL)
        .flatMap(
            material ->
                isSand(sheet)
                    .flatMap(sand -> lookUp(sheet, sand ? SAND_ON_MATERIAL : CLAYEY_ON_MATERIAL))
                    .map(
                        stress ->
                            material == BondInputs.Material.METAL
                                ? ON_METAL.gives(0.7 * stress.in(MPA), MPA, stress)
                                : stress));
  }

  /** Of two soils the weaker counts, and at every temperature that is the clayey. */
  private static Optional<Value> onSoil(Sheet sheet) {
    boolean otherClayey = sheet.is(BondInputs.SECOND_SOIL, BondInputs.Group.CLAYEY);
    return isSand(sheet)
        .flatMap(sand -> lookUp(sheet, sand && !otherClayey ? SAND_ON_SOIL : CLAYEY_ON_SOIL));
  }

  private static Optional<Boolean> isSand(Sheet sheet) {
    return sheet
        .find(SoilFields.SOIL)
        .filter(soil -> soil == Soil.SAND || soil.isClayey())
        .map(Soil.SAND::equals);
  }

  private static Optional<Value> lookUp(Sheet sheet, double[] row) {
    return sheet
        .find(FrozenFields.TEMPERATURE)
        .flatMap(
            temperature ->
                Polyline.of(CELSIUS_HEADINGS, row).yAt(temperature.in(CELSIUS)).stream()
                    .mapToObj(stress -> FIRST.gives(stress, MPA, temperature))
                    .findFirst());
  }
}
