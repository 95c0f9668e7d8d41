package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.curve.Polyline;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Ground;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.common.Runs;
import org.gruntlab.methods.soil.oedometer.Curve;
import org.gruntlab.methods.soil.oedometer.CurvePoint;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** The differences between the curves of natural, soaked and leached soil (5.5.5.7 to 5.5.5.9). */
final class ThreeCurves {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Formula COLLAPSE = new Formula("5.5.5.7", Basis.READ, "ε_sl", "ε_2 − ε_1");
  private static final Formula SUFFUSION = new Formula("5.5.5.8", Basis.READ, "ε_sf", "ε_3 − ε_2");
  private static final Formula INITIAL =
      new Formula("5.5.5.9", Basis.READ, "p_sf", TERMS.text("formula.p_sf"));

  static final Quantity ONSET = ONE.of(0.01);

  private final Map<State, Curve> curves = new EnumMap<>(State.class);

  /**
   * Takes the specimens that there are.
   *
   * @throws Refusal if two were loaded in the same state
   */
  ThreeCurves(List<Trial> trials) {
    for (Trial trial : trials) {
      if (curves.put(trial.role(), trial.curve()) != null) {
        throw new Refusal(
            "5.5.4.4",
            trial.specimen().about(TERMS.text("role-twice", trial.role())),
            trial.rows().getFirst().address(SuffusionInputs.STATE));
      }
    }
  }

  /** The strain that soaking adds; negative if the soil swells. */
  Optional<Value> wetting(Value pressure) {
    return strain(State.SOAKED, pressure)
        .flatMap(
            soaked ->
                strain(State.NATURAL, pressure)
                    .map(natural -> OneCurve.difference(COLLAPSE, soaked, natural)));
  }

  Optional<Value> suffusion(Value pressure) {
    return strain(State.LEACHED, pressure)
        .flatMap(
            leached ->
                strain(State.SOAKED, pressure)
                    .map(soaked -> OneCurve.difference(SUFFUSION, leached, soaked)));
  }

  /** The greatest pressure that every specimen bore. */
  Value commonPressure() {
    return curves.values().stream()
        .map(Curve::last)
        .min(Comparator.comparingDouble(CurvePoint::megapascals))
        .orElseThrow()
        .pressure();
  }

  /** ε_sf at each pressure of the soaked or the leached specimen that the other spans. */
  List<CurvePoint> suffusionCurve() {
    List<CurvePoint> steps =
        Stream.of(State.SOAKED, State.LEACHED)
            .filter(curves::containsKey)
            .flatMap(state -> curves.get(state).points().stream())
            .sorted(Comparator.comparingDouble(CurvePoint::megapascals))
            .toList();
    return Runs.ofEqual(steps, CurvePoint::megapascals).stream()
        .map(List::getLast)
        .flatMap(
            point ->
                suffusion(point.pressure())
                    .map(strain -> new CurvePoint(point.pressure(), strain, point.step()))
                    .stream())
        .toList();
  }

  /**
   * Gives p_sf, or the bound that the test sets to it. Nothing is extrapolated towards zero load.
   */
  Optional<Value> giveInitialPressure(OutcomeBuilder out) {
    List<CurvePoint> points = suffusionCurve();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    int past = (int) points.stream().takeWhile(point -> !point.strain().atLeast(ONSET)).count();
    if (past == points.size()) {
      return giveBound("not-reached", points.getLast(), out);
    }
    CurvePoint above = points.get(past);
    if (past == 0 && above.megapascals() > 0 && !above.strain().atMost(ONSET)) {
      return giveBound("below-first-step", above, out);
    }
    List<CurvePoint> around = points.subList(Math.max(0, past - 1), past + 1);
    Value pressure =
        INITIAL.gives(
            Polyline.of(around, CurvePoint::megapascals, CurvePoint::fraction)
                .xAt(ONSET.amount())
                .orElse(above.megapascals()),
            MPA,
            around.stream().flatMap(point -> Stream.of(point.pressure(), point.strain())).toList());
    out.result(SuffusionResults.INITIAL_PRESSURE, pressure);
    return Optional.of(pressure);
  }

  private static Optional<Value> giveBound(String code, CurvePoint nearest, OutcomeBuilder out) {
    Text words = TERMS.text("p_sf." + code, nearest.pressure().quantity().to(MPA));
    out.result(
        SuffusionResults.OUT_OF_RANGE,
        code,
        words,
        List.of(
            new Ground(
                "5.5.5.9", Basis.READ, words, List.of(nearest.pressure(), nearest.strain()))));
    return Optional.empty();
  }

  private Optional<Value> strain(State state, Value pressure) {
    return Optional.ofNullable(curves.get(state))
        .flatMap(curve -> curve.at(pressure))
        .map(point -> point.strain().as("ε_" + (state.ordinal() + 1), ONE));
  }
}
