package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.gruntlab.method.curve.Line;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.DerivedTable;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;

/** Draws the results, tables and graphs of a whole test from its specimens. */
final class SeriesReport {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  private final TestSeries series;
  private final List<Failure> failures;
  private final Sheet sheet;
  private final Scheme scheme;
  private final OutcomeBuilder out;

  SeriesReport(TestSeries series, Sheet sheet, Scheme scheme, OutcomeBuilder out) {
    this.series = series;
    this.sheet = sheet;
    this.scheme = scheme;
    this.out = out;
    failures = series.failures();
  }

  void report() {
    boolean strength = TriaxialInputs.STRENGTH.holdsFor(sheet);
    table(() -> TriaxialJournal.readings(series.compressions()));
    table(() -> TriaxialJournal.specimens(series.compressions()));
    out.attempt(() -> CurvePlots.deviator(failures, sheet).ifPresent(out::add));
    if (strength && !failures.isEmpty()) {
      table(() -> TriaxialJournal.failures(failures, scheme));
      out.attempt(scheme == Scheme.UU ? this::undrainedStrength : this::effectiveStrength);
    }
    out.attempt(() -> CurvePlots.porePressure(failures).ifPresent(out::add));
    if (scheme == Scheme.CD) {
      out.attempt(() -> CurvePlots.volume(failures).ifPresent(out::add));
      out.attempt(() -> moduli(strength));
    }
    preparations();
    failures.forEach(
        failure ->
            out.attempt(
                () ->
                    new LoadingChecks(failure, series.rateLimit(series.preparation(failure)), out)
                        .check()));
    out.attempt(
        () ->
            SpecimenChecks.checkWaterContents(
                failures.stream().map(Failure::specimen).toList(), out));
    if (failures.isEmpty()
        && series.unread().isEmpty()
        && !sheet.rows(TriaxialInputs.READINGS).isEmpty()) {
      throw new Refusal("", TERMS.text("no-complete-row"), Address.of(TriaxialInputs.READINGS));
    }
  }

  private void undrainedStrength() {
    Optional<Value> strength = out.attemptTo(() -> UndrainedStrength.report(allFailures(), out));
    out.add(StrengthPlots.mohr(failures, false, strength.map(cu -> new Line(cu.in(MPA), 0))));
  }

  private void effectiveStrength() {
    Optional<Envelope> envelope = out.attemptTo(() -> Envelope.fit(allFailures(), out));
    boolean effective =
        failures.stream().allMatch(failure -> failure.state().pressures().pore().isPresent());
    out.add(StrengthPlots.mohr(failures, effective, envelope.map(Envelope::mohr)));
    if (effective) {
      out.add(StrengthPlots.principal(failures, envelope));
    }
    if (effective && failures.stream().anyMatch(failure -> failure.compression().isCurve())) {
      out.add(StrengthPlots.paths(failures, envelope));
    }
  }

  /** A strength from only the specimens that happen to be readable would pass for the test's. */
  private List<Failure> allFailures() {
    if (!series.unread().isEmpty()) {
      throw new Refusal(
          "",
          TERMS.text("withheld", Text.of(String.join(", ", series.unread()))),
          Address.of(TriaxialInputs.READINGS));
    }
    return failures;
  }

  private void moduli(boolean strength) {
    List<Failure> curves =
        failures.stream().filter(failure -> failure.compression().isCurve()).toList();
    if (curves.isEmpty()) {
      if (!strength && !failures.isEmpty()) {
        throw new Refusal("5.3.7.6", TERMS.text("no-curve"), Address.of(TriaxialInputs.READINGS));
      }
      return;
    }
    String reference = reference();
    List<Moduli> all =
        curves.stream()
            .flatMap(
                failure ->
                    out
                        .attemptTo(
                            () ->
                                Moduli.of(
                                    failure, failure.specimen().label().equals(reference), out))
                        .stream())
            .toList();
    table(() -> TriaxialJournal.moduli(all));
    CurvePlots.modulus(all).ifPresent(out::add);
    Optional<Moduli> reported =
        all.stream()
            .filter(moduli -> moduli.failure().specimen().label().equals(reference))
            .findFirst();
    reported.ifPresent(moduli -> moduli.report(out));
    noteReference(all.size(), reference);
    if (!strength && reported.flatMap(Moduli::stiffness).isEmpty()) {
      throw new Refusal(
          "5.3.7.6",
          TERMS.text("no-modulus", Text.of(reference)),
          Address.of(TriaxialInputs.READINGS));
    }
  }

  private void preparations() {
    List<Preparation> all = series.preparations();
    table(() -> TriaxialJournal.preparations(all, series::rateLimit));
    table(() -> TriaxialJournal.saturation(series.saturations()));
    table(() -> TriaxialJournal.consolidation(series.stages()));
    CurvePlots.saturation(series.saturations()).ifPresent(out::add);
    out.attempt(
        () ->
            all.stream()
                .flatMap(
                    preparation ->
                        preparation.saturation().flatMap(Saturation::coefficient).stream())
                .min(Comparator.comparingDouble(b -> b.in(ONE)))
                .ifPresent(least -> out.result(Saturation.RESULT, least)));
    series
        .stages()
        .forEach(
            stage ->
                out.attempt(
                    () -> ConsolidationPlot.of(stage, series.rate(stage)).ifPresent(out::add)));
    List<ConsolidationRate> rates =
        all.stream().flatMap(preparation -> preparation.rate().stream()).toList();
    if (!rates.isEmpty()) {
      out.attempt(
          () -> {
            String reference = reference();
            rates.stream()
                .filter(rate -> rate.stage().specimen().label().equals(reference))
                .forEach(
                    rate ->
                        rate.coefficient()
                            .ifPresent(cv -> out.result(ConsolidationRate.RESULT, cv)));
            noteReference(all.size(), reference);
          });
    }
  }

  /** The specimen whose moduli and c_v stand for the test, as they depend on the pressure. */
  private String reference() {
    List<String> labels =
        series.preparations().stream().map(preparation -> preparation.specimen().label()).toList();
    String label =
        sheet.find(TriaxialInputs.REFERENCE).map(Text::english).orElse(labels.getFirst());
    if (!labels.contains(label)) {
      throw new Refusal(
          "", TERMS.text("no-reference", Text.of(label)), Address.of(TriaxialInputs.REFERENCE));
    }
    return label;
  }

  private void noteReference(int specimens, String reference) {
    if (specimens > 1) {
      out.add(
          Finding.info("", TERMS.text("reference-note", Text.of(reference)))
              .at(Address.of(TriaxialInputs.REFERENCE)));
    }
  }

  private void table(Supplier<DerivedTable> table) {
    out.attemptTo(table).filter(built -> !built.lines().isEmpty()).ifPresent(out::add);
  }
}
