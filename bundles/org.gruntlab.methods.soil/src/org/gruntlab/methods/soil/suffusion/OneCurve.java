package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.ONE;

import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.compression.Reading;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/** What soaking and leaching add to one specimen's strain under its last pressure. */
final class OneCurve {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Formula AFTER_COLLAPSE =
      new Formula("(5.37)", Basis.READ, "ε_sf", "(h_sat − h_sf)/h_ng = ε_leached − ε_sat");
  private static final Formula WITHOUT_COLLAPSE =
      new Formula("(5.38)", Basis.READ, "ε_sf", "(h_p − h_sf)/h_ng = ε_leached − ε_p");
  private static final Formula COLLAPSE =
      new Formula("5.5.5.4", Basis.RESTORED, "ε_sl", "(h_p − h_sat)/h_ng = ε_sat − ε_p");

  private final Trial trial;
  private final LoadStep loaded;
  private final Optional<LoadStep> soaked;

  /**
   * Takes a specimen that was loaded natural or soaked.
   *
   * @throws Refusal if the pressure changes after the loading
   */
  OneCurve(Trial trial) {
    this.trial = trial;
    loaded = trial.steps(trial.role()).getLast();
    soaked = trial.afterLoading(State.SOAKED);
    LoadStep last = trial.compression().steps().getLast();
    if (!last.pressure().atMost(loaded.pressure())) {
      throw new Refusal(
          "5.5.4.3",
          trial
              .specimen()
              .about(TERMS.text("pressure-changes", loaded.pressure(), last.pressure())),
          last.address());
    }
  }

  Value pressure() {
    return loaded.pressure();
  }

  /** The strain that soaking adds; negative if the soil swells. */
  Optional<Value> wetting() {
    return soaked.map(
        step ->
            difference(COLLAPSE, step.strain().as("ε_sat", ONE), loaded.strain().as("ε_p", ONE)));
  }

  /** At the end of the leaching, if there was any. */
  Optional<Value> suffusion() {
    return trial.afterLoading(State.LEACHED).map(step -> suffusionAt(step.last()));
  }

  Value suffusionAt(Reading reading) {
    Value leached = reading.strain().as("ε_leached", ONE);
    return soaked
        .filter(step -> !step.strain().atMost(loaded.strain()))
        .or(() -> Optional.of(loaded).filter(step -> trial.role() == State.SOAKED))
        .map(step -> difference(AFTER_COLLAPSE, leached, step.strain().as("ε_sat", ONE)))
        .orElseGet(() -> difference(WITHOUT_COLLAPSE, leached, loaded.strain().as("ε_p", ONE)));
  }

  static Value difference(Formula formula, Value later, Value earlier) {
    return formula.gives(later.in(ONE) - earlier.in(ONE), ONE, later, earlier);
  }
}
