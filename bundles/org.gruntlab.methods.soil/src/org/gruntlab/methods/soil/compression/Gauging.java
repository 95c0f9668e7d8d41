package org.gruntlab.methods.soil.compression;

import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MPA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Basis;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.Formula;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Refusal;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.Calibration;
import org.gruntlab.method.unit.Quantity;

/** Finds how far the stamp has moved at each reading, and how much of that is the apparatus. */
final class Gauging {
  private static final Terms TERMS = CompressionFields.TERMS;

  /** 5.4.2.2. */
  private static final Quantity SEATING = MPA.of(0.0025);

  /** Gauges that move apart by more than this, in mm, and by more than their mean are suspect. */
  private static final double TILT = 0.1;

  private final Columns columns;
  private final String clause;
  private final OutcomeBuilder out;
  private final Calibration calibration;
  private final StepRows firstStep;
  private final Row zero;
  private final boolean corrected;
  private final int sign;
  private final Formula mean;
  private final Formula reversed;
  private Travel previous = new Travel(List.of(), Optional.empty(), Optional.empty());
  private boolean tiltReported;

  /** All is empty for a row that gives a strain or a void ratio. */
  record Travel(List<Value> gauges, Optional<Value> gross, Optional<Value> correction) {}

  Gauging(Sheet sheet, Columns columns, List<StepRows> steps, String clause, OutcomeBuilder out) {
    this.columns = columns;
    this.clause = clause;
    this.out = out;
    calibration = Calibration.DEFORMATION.read(sheet, clause);
    firstStep = steps.getFirst();
    zero = firstStep.rows().getFirst();
    corrected =
        steps.stream()
            .flatMap(step -> step.rows().stream())
            .anyMatch(row -> row.has(CompressionFields.CORRECTION));
    sign =
        sheet.find(CompressionFields.DIRECTION).orElseGet(() -> guessDirection(steps))
                == CompressionFields.Direction.RISING
            ? 1
            : -1;
    mean = new Formula(clause, Basis.READ, "Δh_i", TERMS.text("formula.gauges"));
    reversed = new Formula(clause, Basis.RULING, "Δh_i", TERMS.text("formula.reversed"));
  }

  /** 1 if readings grow as the soil compresses, or else −1. */
  int sign() {
    return sign;
  }

  /** To be called for each step in turn. */
  List<Travel> next(StepRows step) {
    boolean raw =
        step.rows().stream()
            .anyMatch(row -> row.has(columns.settlement()) || !columns.gauges(row).isEmpty());
    Optional<Value> standing = raw ? correction(step) : Optional.empty();
    List<Travel> travels = new ArrayList<>();
    for (Row row : step.rows()) {
      Optional<Value> gross = gross(row);
      boolean waiting = travels.isEmpty() && isBeforeLoad(step, gross);
      standing =
          row.has(CompressionFields.CORRECTION) ? row.find(CompressionFields.CORRECTION) : standing;
      Optional<Value> correction = waiting ? previous.correction() : standing;
      previous =
          new Travel(
              columns.gauges(row).stream().map(row::get).toList(),
              gross,
              gross.flatMap(known -> correction));
      travels.add(previous);
    }
    return travels;
  }

  /** A first reading that has not moved was taken before the load bent the apparatus. */
  private boolean isBeforeLoad(StepRows step, Optional<Value> gross) {
    Quantity before = previous.gross().map(Value::quantity).orElse(MM.of(0));
    return (step.rows().size() > 1 || step == firstStep)
        && gross.filter(now -> now.within(before, before)).isPresent();
  }

  private Optional<Value> correction(StepRows step) {
    Optional<Value> given =
        step.rows().stream()
            .flatMap(row -> row.find(CompressionFields.CORRECTION).stream())
            .findFirst();
    if (given.isPresent() || step.megapascals() == 0) {
      return given;
    }
    if (calibration.isGiven()) {
      return step.pressure().map(pressure -> calibration.at(pressure, out));
    }
    if (corrected) {
      throw step.rows().getLast().missing(CompressionFields.CORRECTION);
    }
    if (!columns.gauges(zero).isEmpty()) {
      out.add(
          Finding.warning(clause, TERMS.text("uncorrected"))
              .at(zero.address(CompressionFields.CORRECTION)));
    }
    return Optional.empty();
  }

  private Optional<Value> gross(Row row) {
    if (columns.gauges(row).isEmpty()) {
      return row.find(columns.settlement())
          .map(given -> sign > 0 ? given : reversed.gives(0 - given.in(MM), MM, given));
    }
    DoubleSummaryStatistics changes = changes(row);
    if (!tiltReported
        && changes.getMax() - changes.getMin() > Math.max(TILT, Math.abs(changes.getAverage()))) {
      tiltReported = true;
      out.add(
          Finding.warning("", TERMS.text("tilt", MM.of(changes.getMin()), MM.of(changes.getMax())))
              .at(row.address()));
    }
    List<Value> inputs =
        columns.gauges(row).stream()
            .flatMap(
                gauge -> Stream.of(row.get(gauge), zero.get(gauge).as(gauge.symbol() + ",0", MM)))
            .toList();
    return Optional.of(mean.gives(0 + sign * changes.getAverage(), MM, inputs));
  }

  /**
   * Every gauge in use must be read each time: the mean of fewer would jump by the stamp's tilt.
   */
  private DoubleSummaryStatistics changes(Row row) {
    if (!isInitialReading()) {
      throw new Refusal(clause, TERMS.text("no-zero"), zero.address());
    }
    return Stream.concat(columns.gauges(zero).stream(), columns.gauges(row).stream())
        .distinct()
        .mapToDouble(gauge -> row.get(gauge).in(MM) - zero.get(gauge).in(MM))
        .summaryStatistics();
  }

  private boolean isInitialReading() {
    Optional<Value> time =
        zero.find(CompressionFields.TIME).or(() -> zero.find(CompressionFields.ELAPSED));
    return time.filter(given -> given.in(MINUTE) == 0).isPresent()
        || firstStep.pressure().filter(pressure -> pressure.atMost(SEATING)).isPresent();
  }

  /**
   * Soil is shorter under the greatest load than at the start, or at least than under the least.
   */
  private CompressionFields.Direction guessDirection(List<StepRows> steps) {
    StepRows heaviest =
        steps.stream().max(Comparator.comparingDouble(StepRows::megapascals)).orElseThrow();
    StepRows lightest =
        steps.stream().filter(step -> step.megapascals() > 0).findFirst().orElse(heaviest);
    double atHeaviest = unsigned(heaviest.rows().getLast());
    Row earlier = lightest == heaviest ? lightest.rows().getFirst() : lightest.rows().getLast();
    if (atHeaviest >= 0 || atHeaviest > unsigned(earlier)) {
      return CompressionFields.Direction.RISING;
    }
    out.add(
        Finding.warning("", TERMS.text("falling", CompressionFields.DIRECTION))
            .at(Address.of(CompressionFields.DIRECTION)));
    return CompressionFields.Direction.FALLING;
  }

  private double unsigned(Row row) {
    if (!columns.gauges(row).isEmpty()) {
      return changes(row).getAverage();
    }
    return row.find(columns.settlement())
        .or(() -> columns.find(row, CompressionFields.STRAIN))
        .map(given -> given.quantity().amount())
        .orElse(0.0);
  }
}
