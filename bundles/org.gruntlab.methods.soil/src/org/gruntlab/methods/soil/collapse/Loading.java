package org.gruntlab.methods.soil.collapse;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.LoadStep;

/**
 * One specimen's load steps, before and after it was given water; either may be empty.
 *
 * @param compression all its readings, with strains over its initial height
 */
record Loading(
    Specimen specimen, Compression compression, List<LoadStep> natural, List<LoadStep> soaked) {
  private static final Terms TERMS = CollapseInputs.TERMS;

  /** Divides the steps by the column of the state; with no state named, they are natural. */
  static Loading of(Specimen specimen, Compression compression) {
    List<LoadStep> steps = compression.steps();
    int wetFrom = (int) steps.stream().takeWhile(step -> !isSoaked(step)).count();
    List<LoadStep> soaked = steps.subList(wetFrom, steps.size());
    for (LoadStep step : soaked) {
      if (!isSoaked(step)) {
        throw new Refusal(
            "",
            specimen.about(TERMS.text("dry-again")),
            step.stateRow().address(CollapseInputs.STATE));
      }
    }
    List<LoadStep> natural = steps.subList(0, wetFrom);
    boolean loadedDry = natural.stream().anyMatch(step -> step.number() > 0);
    return new Loading(
        specimen, compression, loadedDry ? underLoad(natural) : List.of(), underLoad(soaked));
  }

  static List<LoadStep> underLoad(List<LoadStep> steps) {
    return steps.stream().filter(step -> step.pressure().in(MPA) > 0).toList();
  }

  Value height() {
    return specimen.holding(SpecimenFields.HEIGHT).get(SpecimenFields.HEIGHT);
  }

  private static boolean isSoaked(LoadStep step) {
    return step.state(CollapseInputs.STATE).equals(Optional.of(CollapseInputs.State.SOAKED));
  }
}
