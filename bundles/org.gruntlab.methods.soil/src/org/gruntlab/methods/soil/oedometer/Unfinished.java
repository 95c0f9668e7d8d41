package org.gruntlab.methods.soil.oedometer;

import static org.gruntlab.method.unit.Units.MINUTE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.LoadStep;

/** Recognises a log that was cut off in the middle of its last step. */
final class Unfinished {
  private static final Terms TERMS = OedometerInputs.TERMS;

  /** The shortest time of table 5.3: no soil can be shown to be stable in less. */
  private static final Quantity SHORTEST_WINDOW = MINUTE.of(30);

  private Unfinished() {}

  /**
   * The steps, less a last one that was plainly cut off.
   *
   * @throws Refusal if no loaded step is left
   */
  static List<LoadStep> leftOut(Compression compression, OutcomeBuilder out) {
    List<LoadStep> steps = compression.steps();
    List<LoadStep> loaded = compression.loaded();
    boolean cut = !loaded.isEmpty() && isCutOff(loaded);
    if (loaded.size() == (cut ? 1 : 0)) {
      throw new Refusal("5.4.4.6", TERMS.text("no-complete-step"), steps.getLast().address());
    }
    if (cut) {
      out.add(
          Finding.warning("5.4.4.6", TERMS.text("cut-off", steps.getLast()))
              .at(steps.getLast().address()));
    }
    return cut ? steps.subList(0, steps.size() - 1) : steps;
  }

  /** Earlier steps were ended by the operator, so they show what a whole hold is in this test. */
  private static boolean isCutOff(List<LoadStep> loaded) {
    return hold(loaded.getLast())
        .filter(minutes -> !MINUTE.of(minutes).atLeast(SHORTEST_WINDOW))
        .filter(
            minutes ->
                loaded.subList(0, loaded.size() - 1).stream()
                    .allMatch(
                        step -> hold(step).filter(earlier -> minutes < earlier / 2).isPresent()))
        .isPresent();
  }

  private static Optional<Double> hold(LoadStep step) {
    return step.last().time().map(time -> time.in(MINUTE));
  }
}
