package org.gruntlab.methods.soil.compression;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.gruntlab.method.outcome.Value;

/**
 * One specimen's load steps, in the order in which they were applied.
 *
 * @param initialVoidRatio that of the readings, if they give void ratios, or else the sheet's
 */
public record Compression(String specimen, Optional<Value> initialVoidRatio, List<LoadStep> steps) {

  /** The steps from the first load on, without the initial reading. */
  public List<LoadStep> loaded() {
    return steps.stream().dropWhile(step -> step.number() == 0).toList();
  }

  /** The same readings with another definition of strain, such as one over another height. */
  public Compression withStrains(BiFunction<LoadStep, Reading, Value> strain) {
    return new Compression(
        specimen,
        initialVoidRatio,
        steps.stream()
            .map(
                step ->
                    new LoadStep(
                        step.number(),
                        step.load(),
                        step.stateRow(),
                        step.readings().stream()
                            .map(reading -> reading.withStrain(strain.apply(step, reading)))
                            .toList()))
            .toList());
  }
}
