package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Output;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.specimen.Structure;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.methods.soil.compression.CompressionJournal;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The pressure at which the soil begins to compress (5.4.4.3, 5.4.6.6). */
final class StructuralStrength {
  private static final Terms TERMS = OedometerInputs.TERMS;

  static final Output.Numeric STRENGTH = CompressionJournal.STRUCTURAL_STRENGTH;
  static final Output.Numeric CORRECTED =
      TERMS.output("p_str_corrected", "p_str", MPA, STRENGTH.rounding());
  static final Output.Numeric EXPANSION = TERMS.output("eps_h", "ε_h", ONE, Rounding.decimals(3));

  private static final double ONSET = 0.005;
  private static final Formula FIRST_PAST =
      new Formula("5.4.6.6", Basis.RULING, "p_str", TERMS.text("formula.p_str"));
  private static final Formula FIRST_PAST_EXPANSION =
      new Formula("5.4.4.3", Basis.RULING, "p_str", TERMS.text("formula.p_str_corrected"));
  private static final Formula SAMPLING =
      new Formula("(5.29)", Basis.READ, "ε_h", "e_0·(1 − S_r)/(1 + e_0)");

  private final Sheet sheet;
  private final List<CurvePoint> points;
  private final OutcomeBuilder out;

  StructuralStrength(Sheet sheet, LoadPath path, OutcomeBuilder out) {
    this.sheet = sheet;
    this.out = out;
    points = path.firstLoading().points();
  }

  /** Gives the results, and returns the point at the strength. Only a natural structure has one. */
  Optional<CurvePoint> give(Optional<Value> initialVoidRatio) {
    if (!isSought()) {
      return Optional.empty();
    }
    Optional<Integer> index = firstPast(ONSET);
    checkSteps(index.orElse(points.size() - 1));
    index.ifPresentOrElse(
        this::giveStrength, () -> out.add(Finding.info("5.4.6.6", TERMS.text("no-onset"))));
    if (sheet.is(OedometerInputs.SATURATED, YesNo.YES)) {
      initialVoidRatio.ifPresent(
          e0 ->
              sheet
                  .find(SoilFields.SATURATION)
                  .ifPresent(saturation -> giveCorrected(e0, saturation)));
    }
    return index.map(points::get);
  }

  /** Unasked, it is given only where some step stays short of the onset, and so bounds it below. */
  private boolean isSought() {
    return sheet
        .find(OedometerInputs.STRUCTURAL)
        .map(YesNo.YES::equals)
        .orElseGet(
            () ->
                firstPast(ONSET).filter(index -> index > 1).isPresent()
                    && !sheet.is(SoilFields.SOIL, Soil.SAND)
                    && !sheet.is(SpecimenFields.STRUCTURE, Structure.REMOULDED)
                    && !OedometerRules.FILL.holdsFor(sheet));
  }

  private void giveStrength(int index) {
    CurvePoint point = points.get(index);
    out.result(
        STRENGTH, FIRST_PAST.gives(point.megapascals(), MPA, point.pressure(), point.strain()));
    warnIfCoarse(index);
  }

  private void giveCorrected(Value e0, Value saturation) {
    Value expansion =
        SAMPLING.gives(
            e0.in(ONE) * Math.max(0, 1 - saturation.in(ONE)) / (1 + e0.in(ONE)),
            ONE,
            e0,
            saturation);
    out.result(EXPANSION, expansion);
    firstPast(ONSET + expansion.in(ONE))
        .ifPresent(
            index -> {
              CurvePoint point = points.get(index);
              out.result(
                  CORRECTED,
                  FIRST_PAST_EXPANSION.gives(
                      point.megapascals(), MPA, point.pressure(), point.strain(), expansion));
              warnIfCoarse(index);
            });
  }

  private void warnIfCoarse(int index) {
    CurvePoint before = points.get(index - 1);
    CurvePoint point = points.get(index);
    if (!Loading.isFine(before, point)) {
      out.add(
          Finding.info("5.4.6.6", TERMS.text("coarse-onset", before.pressure(), point.pressure()))
              .at(point.step().orElseThrow().address()));
    }
  }

  private void checkSteps(int last) {
    for (int i = 1; i <= last; i++) {
      LoadStep step = points.get(i).step().orElseThrow();
      out.check(
          OedometerRules.FINE_STEPS,
          Loading.isFine(points.get(i - 1), points.get(i)),
          step.address(),
          () -> TERMS.text("not-fine", step, Loading.FINE_STEP));
    }
  }

  private Optional<Integer> firstPast(double strain) {
    return IntStream.range(1, points.size())
        .filter(i -> !Limits.atMost(points.get(i).fraction(), strain))
        .boxed()
        .findFirst();
  }
}
