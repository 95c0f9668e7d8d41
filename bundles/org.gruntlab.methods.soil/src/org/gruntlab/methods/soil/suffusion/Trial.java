package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.List;
import java.util.Optional;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.Compression;
import org.gruntlab.methods.soil.compression.CompressionReader;
import org.gruntlab.methods.soil.compression.LoadStep;
import org.gruntlab.methods.soil.oedometer.Curve;
import org.gruntlab.methods.soil.oedometer.LoadPath;
import org.gruntlab.methods.soil.suffusion.SuffusionInputs.State;

/**
 * One specimen's readings.
 *
 * @param role the state in which it was loaded
 */
record Trial(Specimen specimen, List<Row> rows, Compression compression, State role) {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Formula STRAIN = new Formula("5.5.5.1", Basis.READ, "ε", "Δh/h_ng");

  /**
   * Reads a specimen, with strains over its initial height.
   *
   * @param unnamed its state until a row names one
   * @throws Refusal if its state goes back, or its pressure falls
   */
  static Trial read(Sheet sheet, String label, List<Row> rows, State unnamed, OutcomeBuilder out) {
    Specimen specimen = Specimen.of(label, sheet, SuffusionInputs.SPECIMENS);
    Compression compression =
        new CompressionReader(sheet, SuffusionInputs.READINGS, "5.5.5.1", out)
            .splitBy(SuffusionInputs.STATE)
            .heightFrom(specimen.holding(SpecimenFields.HEIGHT))
            .read(label, rows);
    if (compression.loaded().isEmpty()) {
      throw new Refusal(
          "5.5.4.3", specimen.about(TERMS.text("not-loaded")), rows.getLast().address());
    }
    Trial trial =
        new Trial(
            specimen,
            rows,
            compression,
            compression.loaded().getFirst().state(SuffusionInputs.STATE).orElse(unnamed));
    trial.checkOrder();
    return trial;
  }

  /** The same with strains over the height under the overburden. */
  Trial over(Value height) {
    return new Trial(
        specimen,
        rows,
        compression.withStrains(
            (step, reading) ->
                STRAIN.gives(
                    reading.settlement().in(MM) / height.in(MM),
                    ONE,
                    reading.settlement(),
                    height)),
        role);
  }

  State stateOf(LoadStep step) {
    return step.state(SuffusionInputs.STATE).orElse(role);
  }

  List<LoadStep> steps(State state) {
    return compression.steps().stream().filter(step -> stateOf(step) == state).toList();
  }

  /** The last step in a state that came after the loading. */
  Optional<LoadStep> afterLoading(State state) {
    return steps(state).reversed().stream().findFirst().filter(step -> state.compareTo(role) > 0);
  }

  LoadPath path() {
    return new LoadPath(steps(role));
  }

  /** Only natural soil is known to have no strain without load; wet soil needs a reading there. */
  Curve curve() {
    Curve curve = path().firstLoading();
    return role == State.NATURAL
        ? curve
        : new Curve(curve.points().stream().filter(point -> point.step().isPresent()).toList());
  }

  private void checkOrder() {
    List<LoadStep> steps = compression.steps();
    for (int i = 1; i < steps.size(); i++) {
      LoadStep before = steps.get(i - 1);
      LoadStep step = steps.get(i);
      if (before
          .state(SuffusionInputs.STATE)
          .filter(state -> stateOf(step).compareTo(state) < 0)
          .isPresent()) {
        throw new Refusal(
            "5.5.4.3",
            specimen.about(TERMS.text("state-back", step, stateOf(step), stateOf(before))),
            step.address());
      }
      if (!step.pressure().atLeast(before.pressure())) {
        throw new Refusal(
            "5.5.4.3", specimen.about(TERMS.text("pressure-falls", step)), step.address());
      }
    }
  }
}
