package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Specimen;

/** What one specimen went through before shear, as far as the sheet tells. */
record Preparation(
    Specimen specimen,
    Optional<Saturation> saturation,
    Optional<ConsolidationStage> stage,
    Optional<ConsolidationRate> rate) {
  /**
   * Reads and checks the saturation and the consolidation of a specimen.
   *
   * @throws Refusal if the consolidation cannot be read and the specimen's size depends on it
   */
  static Preparation of(
      Specimen specimen,
      Map<String, List<Row>> saturations,
      Map<String, List<Row>> consolidations,
      Apparatus apparatus,
      OutcomeBuilder out) {
    Optional<Saturation> saturation =
        Optional.ofNullable(saturations.get(specimen.label()))
            .flatMap(rows -> out.attemptTo(() -> Saturation.read(specimen, rows)));
    out.attempt(
        () ->
            saturation.ifPresentOrElse(
                steps -> SaturationChecks.check(steps, out), () -> checkStatedB(specimen, out)));
    Optional<ConsolidationStage> stage =
        Optional.ofNullable(consolidations.get(specimen.label()))
            .flatMap(
                rows -> {
                  Supplier<ConsolidationStage> read =
                      () -> ConsolidationStage.read(specimen, rows, apparatus);
                  boolean sizeKnown =
                      specimen.find(TriaxialInputs.CONSOLIDATION_VOLUME).isPresent();
                  return sizeKnown ? out.attemptTo(read) : Optional.of(read.get());
                });
    Optional<ConsolidationRate> rate =
        stage
            .flatMap(read -> out.attemptTo(() -> ConsolidationRate.of(read, out)))
            .flatMap(Function.identity());
    out.attempt(() -> stage.ifPresent(read -> ConsolidationChecks.check(read, rate, out)));
    return new Preparation(specimen, saturation, stage, rate);
  }

  /** The pore pressure coefficient B: from the steps, or else as stated. */
  Optional<Value> coefficient() {
    return saturation
        .flatMap(Saturation::coefficient)
        .or(() -> specimen.find(TriaxialInputs.SKEMPTON_B));
  }

  /** The time to half consolidation: as stated, or else from the curve. */
  Optional<Value> t50() {
    return specimen.find(TriaxialInputs.T50).or(() -> rate.flatMap(ConsolidationRate::t50));
  }

  private static void checkStatedB(Specimen specimen, OutcomeBuilder out) {
    specimen
        .find(TriaxialInputs.SKEMPTON_B)
        .ifPresent(
            b ->
                SaturationChecks.checkSaturated(
                    specimen,
                    b,
                    specimen.find(TriaxialInputs.BACK_PRESSURE).filter(back -> back.in(MPA) > 0),
                    specimen.address(TriaxialInputs.SKEMPTON_B),
                    out));
  }
}
