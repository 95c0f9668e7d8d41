package org.gruntlab.methods.soil.triaxial;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.methods.soil.common.Specimen;

/**
 * All the specimens of a sheet, each as far as it could be read.
 *
 * @param unread the specimens with readings of shear that gave no failure
 */
record TestSeries(
    List<Preparation> preparations,
    List<Compression> compressions,
    List<Failure> failures,
    List<String> unread) {
  static TestSeries read(Sheet sheet, OutcomeBuilder out) {
    Apparatus apparatus = new Apparatus(sheet, out);
    Map<String, List<Row>> sheared =
        out.attemptTo(() -> SpecimenRows.group(sheet)).orElseGet(LinkedHashMap::new);
    Map<String, List<Row>> saturated =
        sheet.groups(TriaxialInputs.SATURATION, SpecimenFields.SPECIMEN);
    Map<String, List<Row>> consolidated =
        TriaxialInputs.UU.holdsFor(sheet)
            ? Map.of()
            : sheet.groups(TriaxialInputs.CONSOLIDATION, SpecimenFields.SPECIMEN);
    List<String> labels =
        Stream.of(sheared, consolidated, saturated)
            .flatMap(groups -> groups.keySet().stream())
            .distinct()
            .toList();
    TestSeries series =
        new TestSeries(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String label : labels) {
      Optional<Boolean> read =
          out.attemptTo(
              () -> {
                Specimen specimen = Specimen.of(label, sheet, TriaxialInputs.SPECIMENS);
                out.attempt(() -> SpecimenChecks.checkSize(specimen, out));
                Preparation preparation =
                    Preparation.of(specimen, saturated, consolidated, apparatus, out);
                series.preparations.add(preparation);
                if (sheared.containsKey(label)) {
                  new CompressionReader(
                          specimen, sheared.get(label), apparatus, preparation.stage(), out)
                      .read()
                      .ifPresent(
                          compression -> {
                            series.compressions.add(compression);
                            series.failures.add(Failure.of(compression, out));
                          });
                }
                return true;
              });
      if (read.isEmpty() && sheared.containsKey(label)) {
        series.unread.add(label);
      }
    }
    if (labels.isEmpty()) {
      SpecimenChecks.checkSize(new Specimen("", sheet, Optional.empty()), out);
    }
    if (!sheared.isEmpty()) {
      Stream.of(TriaxialInputs.SPECIMENS, TriaxialInputs.SATURATION, TriaxialInputs.CONSOLIDATION)
          .forEach(table -> Specimen.warnOfStrangers(sheet, table, sheared.keySet(), out));
    }
    return series;
  }

  /**
   * The limit of formula Е.1. After the first specimen it rests on that one's strain at failure.
   */
  Optional<RateLimit> rateLimit(Preparation preparation) {
    Optional<Value> observed =
        failures.stream()
            .findFirst()
            .filter(
                first ->
                    first.specimen() != preparation.specimen()
                        && first.pick() != Failure.Pick.STILL_RISING)
            .flatMap(first -> first.state().deformation().strain());
    return RateLimit.of(preparation, observed);
  }

  Preparation preparation(Failure failure) {
    return preparations.stream()
        .filter(preparation -> preparation.specimen() == failure.specimen())
        .findFirst()
        .orElseThrow();
  }

  Optional<ConsolidationRate> rate(ConsolidationStage stage) {
    return preparations.stream()
        .flatMap(preparation -> preparation.rate().stream())
        .filter(rate -> rate.stage() == stage)
        .findFirst();
  }

  List<Saturation> saturations() {
    return preparations.stream().flatMap(preparation -> preparation.saturation().stream()).toList();
  }

  List<ConsolidationStage> stages() {
    return preparations.stream().flatMap(preparation -> preparation.stage().stream()).toList();
  }
}
