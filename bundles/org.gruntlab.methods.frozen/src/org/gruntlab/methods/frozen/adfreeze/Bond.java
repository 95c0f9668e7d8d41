package org.gruntlab.methods.frozen.adfreeze;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Printable;
import org.gruntlab.method.text.Text;
import org.gruntlab.methods.frozen.creep.Creep;
import org.gruntlab.methods.frozen.creep.LoadStage;
import org.gruntlab.methods.frozen.creep.Staged;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.shear.Envelope;

/** One specimen, sheared in stages along its freezing surface. */
record Bond(Specimen specimen, Value normal, Staged staged, List<Step> steps) {
  private static final Formula GREATEST_STABLE =
      new Formula("6.2.5.3", Basis.READ, "R", BondInputs.TERMS.text("formula.resistance"));

  /** A stage with the shear stress at its end. */
  record Step(LoadStage stage, Value shear) {}

  /** The stable stage with the greatest stress. Loads rise, so it is the last. */
  Optional<Step> strongestStable() {
    return steps.reversed().stream()
        .filter(step -> step.stage().kind() == Creep.STABLE)
        .findFirst();
  }

  /**
   * The long-term resistance.
   *
   * @throws Refusal if no stage is stable, or the friction takes all of its load
   */
  Envelope.Failure resistance() {
    LoadStage first = steps.getFirst().stage();
    Step step =
        strongestStable()
            .orElseThrow(
                () ->
                    new Refusal(
                        "6.2.5.3",
                        about(
                            first.kind().isNonDecaying()
                                ? "first-stage-creeps"
                                : "no-stable-stage"),
                        first.place()));
    if (step.shear().in(MPA) <= 0) {
      throw new Refusal("6.2.5.4", about("all-friction"), step.stage().place());
    }
    Value resistance = GREATEST_STABLE.gives(step.shear().in(MPA), MPA, step.shear());
    return new Envelope.Failure(
        normal, resistance, step.stage().course().last().row(), step.stage().place());
  }

  Text about(String message, Printable... arguments) {
    return specimen.about(BondInputs.TERMS.text(message, arguments));
  }
}
