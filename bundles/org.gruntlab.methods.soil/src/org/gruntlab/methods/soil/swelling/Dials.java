package org.gruntlab.methods.soil.swelling;

import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.MM;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.methods.soil.common.Specimen;

/** The gauges of one specimen, which count from the first of its rows. */
record Dials(List<NumberField> gauges, Row zero, int sign) {
  static final List<NumberField> ALL = List.of(SwellingInputs.GAUGE_1, SwellingInputs.GAUGE_2);
  private static final Formula RISE =
      new Formula("5.6.5.1", Basis.READ, "Δh_i", SwellingInputs.TERMS.text("formula.rise"));

  /** Nothing if no gauge was read. */
  static Optional<Dials> of(Specimen specimen, List<Row> rows) {
    List<NumberField> used =
        ALL.stream().filter(gauge -> rows.stream().anyMatch(row -> row.has(gauge))).toList();
    if (used.isEmpty()) {
      return Optional.empty();
    }
    Row zero = rows.getFirst();
    if (rows.size() == 1
        || zero.find(SwellingInputs.TIME).filter(time -> time.in(HOUR) > 0).isPresent()) {
      throw new Refusal(
          "5.6.3.3", specimen.about(SwellingInputs.TERMS.text("no-zero")), zero.address());
    }
    boolean rising =
        specimen.sheet().is(SwellingInputs.DIRECTION, SwellingInputs.GaugeDirection.RISING);
    return Optional.of(new Dials(used, zero, rising ? 1 : -1));
  }

  /** Every gauge in use must be read each time: the mean of fewer would jump. */
  DoubleSummaryStatistics travel(Row row) {
    return gauges.stream()
        .mapToDouble(gauge -> sign * (row.get(gauge).in(MM) - zero.get(gauge).in(MM)))
        .summaryStatistics();
  }

  Value rise(Row row) {
    return RISE.gives(
        0 + travel(row).getAverage(),
        MM,
        gauges.stream()
            .flatMap(
                gauge -> Stream.of(row.get(gauge), zero.get(gauge).as(gauge.symbol() + ",0", MM)))
            .toList());
  }
}
