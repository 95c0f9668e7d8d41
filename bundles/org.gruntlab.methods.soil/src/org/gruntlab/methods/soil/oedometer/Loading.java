package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gruntlab.method.declare.ChoiceField;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Rule;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.declare.YesNo;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Soil;
import org.gruntlab.method.specimen.SoilFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Programme;
import org.gruntlab.methods.soil.common.SoilState;
import org.gruntlab.methods.soil.common.Stabilisation;
import org.gruntlab.methods.soil.compression.LoadStep;

/** The sequence of pressures of first loading (5.4.4.2, tables 5.8 and 5.9). */
public final class Loading {
  private static final Terms TERMS = OedometerInputs.TERMS;

  public static final NumberField OVERBURDEN =
      TERMS.number("overburden", "σ′_zg", MPA).positive().usual();
  public static final ChoiceField<YesNo> OWN_PROGRAMME = TERMS.yesNo("own_programme");

  /** The steps in which the structural strength is sought (5.4.4.3). */
  static final Quantity FINE_STEP = MPA.of(0.0025);

  /** A rig, or weights in kgf, may miss a nominal pressure by this share. */
  static final double TOLERANCE = 0.05;

  private static final int LEAST_STEPS = 5;

  private Loading() {}

  /** Adds the pressures: five or more, to above the overburden and to the end of the range. */
  public static Programme addTo(Programme programme, Sheet sheet) {
    double overburden = sheet.find(OVERBURDEN).map(given -> given.in(MPA)).orElse(0.0);
    double rangeEnd = sheet.find(Moduli.TO).map(given -> given.in(MPA)).orElse(0.0);
    return programme.add(
        TERMS.text("programme.pressures"),
        firstPressure(sheet)
            .map(
                first -> {
                  List<Double> pressures = new ArrayList<>(List.of(first));
                  while (pressures.size() < LEAST_STEPS
                      || Limits.atMost(pressures.getLast(), overburden)
                      || !Limits.atLeast(pressures.getLast(), rangeEnd)) {
                    pressures.add(2 * pressures.getLast());
                  }
                  return Programme.pressures(pressures);
                }),
        "5.4.4.2");
  }

  /** Adds the criterion of 5.4.4.6. */
  public static Programme addStabilisation(Programme programme, SoilState state) {
    return programme.add(
        TERMS.text("programme.stable"),
        Stabilisation.window(state)
            .map(window -> TERMS.text("programme.stable.value", Stabilisation.STABLE_GAIN, window)),
        "5.4.4.6");
  }

  /**
   * Five steps or more, each within the tabled first or twice the one before; smaller do no harm.
   */
  public static void check(Sheet sheet, LoadPath path, Rule rule, OutcomeBuilder out) {
    List<CurvePoint> points = path.firstLoading().points();
    if (points.size() < 2) {
      return;
    }
    checkCount(path, rule, out);
    if (sheet.is(OWN_PROGRAMME, YesNo.YES)) {
      return;
    }
    Optional<Double> first = firstPressure(sheet);
    for (int i = 1; i < points.size(); i++) {
      double before = points.get(i - 1).megapascals();
      boolean afterFineStep = i == 1 || isFine(points.get(i - 2), points.get(i - 1));
      if (first.isPresent() || !afterFineStep) {
        Quantity most = MPA.of(Math.max(first.orElse(0.0), 2 * before));
        LoadStep step = points.get(i).step().orElseThrow();
        out.check(
            rule,
            step.pressure().atMost(MPA.of(most.amount() * (1 + TOLERANCE))),
            step.address(),
            () -> TERMS.text("step-too-large", step, most, OWN_PROGRAMME));
      }
    }
  }

  static void checkCount(LoadPath path, Rule rule, OutcomeBuilder out) {
    Curve curve = path.firstLoading();
    curve
        .last()
        .step()
        .ifPresent(
            last ->
                out.rule(rule)
                    .atLeast(
                        TERMS.text("subject.steps"),
                        ONE.of(curve.points().size() - 1),
                        ONE.of(LEAST_STEPS),
                        last.address()));
  }

  static boolean isFine(CurvePoint from, CurvePoint to) {
    return to.megapascals() - from.megapascals() <= FINE_STEP.amount() * (1 + TOLERANCE);
  }

  /** In MPa. A value on a boundary takes the smaller pressure. */
  private static Optional<Double> firstPressure(Sheet sheet) {
    return sheet
        .find(SoilFields.SOIL)
        .filter(soil -> soil != Soil.SEMI_ROCK)
        .flatMap(
            soil ->
                soil.isClayey()
                    ? sheet
                        .find(SoilFields.LIQUIDITY_INDEX)
                        .map(index -> tabled(index, 1, 0.75, 0.5, 0.25))
                    : sheet.find(SoilFields.VOID_RATIO).map(ratio -> tabled(ratio, 1, 0.75, 0.6)));
  }

  private static double tabled(Value property, double... boundaries) {
    int row =
        (int)
            DoubleStream.of(boundaries)
                .filter(boundary -> !property.atLeast(ONE.of(boundary)))
                .count();
    return List.of(0.005, 0.0125, 0.025, 0.05, 0.1).get(row);
  }
}
