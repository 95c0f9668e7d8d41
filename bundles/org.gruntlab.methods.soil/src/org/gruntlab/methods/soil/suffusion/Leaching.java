package org.gruntlab.methods.soil.suffusion;

import static org.gruntlab.method.unit.Units.GRAM;
import static org.gruntlab.method.unit.Units.LITRE;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Specimen;
import org.gruntlab.methods.soil.compression.Reading;

/**
 * The salt that the filtrate has carried out of one specimen (5.5.5.11, 5.5.5.12).
 *
 * @param filtrates one or more
 * @param degree at the end, by the salinity of the monolith
 * @param corrected the same by the specimen's own salinity
 */
record Leaching(
    Trial trial,
    List<Filtrate> filtrates,
    Optional<Value> degree,
    Optional<Value> ownSalinity,
    Optional<Value> corrected) {
  private static final Terms TERMS = SuffusionInputs.TERMS;
  private static final Unit GRAMS_PER_LITRE = SuffusionInputs.RESIDUE.unit();
  private static final Formula FIRST_PORTION =
      new Formula("(5.39)", Basis.RULING, "m_i", "V_w·(X − X_0)");
  private static final Formula PORTION =
      new Formula("(5.39)", Basis.RESTORED, "m_i", "V_w·((X_(i−1) + X)/2 − X_0)");
  private static final Formula SUM = new Formula("(5.39)", Basis.RESTORED, "m_s", "Σm_i");
  private static final Formula DEGREE = new Formula("(5.39)", Basis.RESTORED, "β_t", "m_s/(D·m_1)");
  private static final Formula SALINITY =
      new Formula("(5.40)", Basis.RESTORED, "D_0", "1 − (m_z/m_1)·(1 − D_z)");

  /**
   * One determination of the residue.
   *
   * @param volume since the one before
   * @param grams of salt carried out so far
   */
  record Filtrate(
      Row row, Optional<Reading> reading, Quantity volume, Value portion, double grams) {}

  /** Nothing if no residue was determined. */
  static Optional<Leaching> of(Trial trial, OutcomeBuilder out) {
    List<Filtrate> filtrates = filtrates(trial, out);
    if (filtrates.isEmpty()) {
      return Optional.empty();
    }
    Specimen specimen = trial.specimen();
    Value salt =
        SUM.gives(
            filtrates.getLast().grams(), GRAM, filtrates.stream().map(Filtrate::portion).toList());
    Value mass = specimen.holding(SuffusionInputs.DRY_MASS).get(SuffusionInputs.DRY_MASS);
    Optional<Value> own = out.attemptTo(() -> ownSalinity(specimen, mass)).flatMap(found -> found);
    if (own.isEmpty() && specimen.find(SuffusionInputs.SALINITY).isEmpty()) {
      throw specimen.sheet().missing(SuffusionInputs.SALINITY);
    }
    UnaryOperator<Value> degree =
        salinity ->
            DEGREE.gives(
                salt.in(GRAM) / (salinity.in(ONE) * mass.in(GRAM)), ONE, salt, salinity, mass);
    Leaching leaching =
        new Leaching(
            trial,
            filtrates,
            specimen.find(SuffusionInputs.SALINITY).map(degree),
            own,
            own.map(degree));
    if (!leaching.best().atMost(ONE.of(1))) {
      out.add(
          Finding.warning("(5.39)", specimen.about(TERMS.text("over-leached", leaching.best())))
              .at(specimen.address(SuffusionInputs.SALINITY)));
    }
    return Optional.of(leaching);
  }

  /** The corrected degree at the end, or else the first estimate. */
  Value best() {
    return corrected.or(() -> degree).orElseThrow();
  }

  /** The degree at a filtrate, given that at the end: both are in proportion to the salt. */
  Quantity at(Filtrate filtrate, Value atEnd) {
    double all = filtrates.getLast().grams();
    return ONE.of(all == 0 ? 0 : atEnd.in(ONE) * filtrate.grams() / all);
  }

  private static List<Filtrate> filtrates(Trial trial, OutcomeBuilder out) {
    Map<Row, Reading> readings = new IdentityHashMap<>();
    trial
        .compression()
        .steps()
        .forEach(step -> step.readings().forEach(reading -> readings.put(reading.row(), reading)));
    List<Filtrate> filtrates = new ArrayList<>();
    List<Value> volumes = new ArrayList<>();
    for (Row row : trial.rows()) {
      row.find(SuffusionInputs.VOLUME).ifPresent(volumes::add);
      if (row.has(SuffusionInputs.RESIDUE)) {
        if (volumes.isEmpty()) {
          throw row.missing(SuffusionInputs.VOLUME);
        }
        Optional<Filtrate> before = filtrates.reversed().stream().findFirst();
        Quantity volume = LITRE.of(volumes.stream().mapToDouble(each -> each.in(LITRE)).sum());
        Value portion = portion(trial.specimen().sheet(), row, before, volume, volumes);
        if (portion.in(GRAM) < 0) {
          out.add(
              Finding.warning("(5.39)", TERMS.text("below-feed"))
                  .at(row.address(SuffusionInputs.RESIDUE)));
        }
        filtrates.add(
            new Filtrate(
                row,
                Optional.ofNullable(readings.get(row)),
                volume,
                portion,
                before.map(Filtrate::grams).orElse(0.0) + portion.in(GRAM)));
        volumes.clear();
      }
    }
    if (!volumes.isEmpty()) {
      out.add(
          Finding.warning("(5.39)", trial.specimen().about(TERMS.text("no-last-residue")))
              .at(trial.rows().getLast().address(SuffusionInputs.RESIDUE)));
    }
    return filtrates;
  }

  private static Value portion(
      Sheet sheet, Row row, Optional<Filtrate> before, Quantity volume, List<Value> volumes) {
    Value feed = sheet.get(SuffusionInputs.FEED_RESIDUE);
    List<Value> residues =
        Stream.concat(
                before
                    .map(
                        earlier ->
                            earlier
                                .row()
                                .get(SuffusionInputs.RESIDUE)
                                .as("X_(i−1)", GRAMS_PER_LITRE))
                    .stream(),
                Stream.of(row.get(SuffusionInputs.RESIDUE)))
            .toList();
    double mean =
        residues.stream()
            .mapToDouble(residue -> residue.in(GRAMS_PER_LITRE))
            .average()
            .orElseThrow();
    return (before.isEmpty() ? FIRST_PORTION : PORTION)
        .gives(
            volume.in(LITRE) * (mean - feed.in(GRAMS_PER_LITRE)),
            GRAM,
            Stream.of(volumes, residues, List.of(feed)).flatMap(List::stream).toList());
  }

  private static Optional<Value> ownSalinity(Specimen specimen, Value mass) {
    return specimen
        .find(SuffusionInputs.FINAL_DRY_MASS)
        .flatMap(
            left ->
                specimen
                    .find(SuffusionInputs.FINAL_SALINITY)
                    .map(
                        salinity -> {
                          if (left.atLeast(mass)) {
                            throw new Refusal(
                                "(5.40)",
                                specimen.about(TERMS.text("no-mass-lost", left, mass)),
                                specimen.address(SuffusionInputs.FINAL_DRY_MASS));
                          }
                          return SALINITY.gives(
                              1 - left.in(GRAM) / mass.in(GRAM) * (1 - salinity.in(ONE)),
                              ONE,
                              left,
                              mass,
                              salinity);
                        }));
  }
}
