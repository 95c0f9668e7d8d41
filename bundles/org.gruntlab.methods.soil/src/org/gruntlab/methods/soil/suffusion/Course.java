package org.gruntlab.methods.soil.suffusion;

import java.util.Optional;
import org.gruntlab.method.outcome.OutcomeBuilder;

/**
 * A specimen with strains over the height under the overburden, and what followed from them.
 *
 * @param underLoad absent for the specimen that was leached before it was loaded
 */
record Course(Trial trial, Optional<OneCurve> underLoad, Optional<Leaching> leaching) {

  static Course of(Trial trial, OutcomeBuilder out) {
    return new Course(
        trial,
        trial.role() == SuffusionInputs.State.LEACHED
            ? Optional.empty()
            : out.attemptTo(() -> new OneCurve(trial)),
        out.attemptTo(() -> Leaching.of(trial, out)).flatMap(found -> found));
  }
}
