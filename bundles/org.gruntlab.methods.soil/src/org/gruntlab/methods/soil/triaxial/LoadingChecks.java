package org.gruntlab.methods.soil.triaxial;

import static org.gruntlab.method.unit.Units.CM2;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.KPA;
import static org.gruntlab.method.unit.Units.MINUTE;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.MM_PER_MIN;
import static org.gruntlab.method.unit.Units.MPA;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.RuleCheck;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.text.Text;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Measured;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.method.unit.Rounding;
import org.gruntlab.method.unit.Unit;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules on how a specimen is sheared, read and brought to its end. */
final class LoadingChecks {
  private static final Terms TERMS = TriaxialInputs.TERMS;

  /**
   * Readings and steps are set by the initial size, and so miss their limits by up to this share.
   */
  static final double SLACK = 0.1;

  /** Formula Е.1 and a press's gears know a rate no better than this. */
  private static final Rounding RATE_DIGITS = Rounding.upTo(2);

  private final Failure failure;
  private final Compression compression;
  private final Specimen specimen;
  private final Sheet sheet;
  private final Regime regime;
  private final Optional<RateLimit> limit;
  private final OutcomeBuilder out;

  LoadingChecks(Failure failure, Optional<RateLimit> limit, OutcomeBuilder out) {
    this.failure = failure;
    this.limit = limit;
    this.out = out;
    compression = failure.compression();
    specimen = failure.specimen();
    sheet = specimen.sheet();
    regime = Regime.of(sheet);
  }

  void check() {
    checkEnd();
    checkAccuracy();
    checkReconsolidationPressure();
    boolean timed = isTimed();
    if (!compression.isStepped()) {
      statedRate().or(() -> timed ? measuredRate() : Optional.empty()).ifPresent(this::checkRate);
      checkStrainGaps();
    } else if (compression.isCurve()) {
      new StepChecks(failure, limit, out).check(timed);
    }
  }

  /** A rate to the digits at which it is judged. */
  static Quantity judged(Measured rate) {
    return TriaxialInputs.PERCENT_PER_MIN.of(
        RATE_DIGITS.round(rate.in(TriaxialInputs.PERCENT_PER_MIN)).doubleValue());
  }

  static double minutes(Reading reading) {
    return reading.row().get(TriaxialInputs.TIME).in(MINUTE);
  }

  private void checkEnd() {
    Address place = failure.state().row().address();
    boolean failed = failure.pick() != Failure.Pick.STILL_RISING;
    Value most = sheet.get(TriaxialInputs.STRAIN_LIMIT);
    Quantity strain = CurveAudit.percent(failure.state());
    if (failure.state().deformation().strain().isPresent()) {
      out.check(
          TriaxialRules.END,
          strain.atMost(most),
          place,
          () -> compression.about("past-limit", strain, most));
      out.check(TriaxialRules.END, failed, place, () -> compression.about("not-failed", strain));
    }
    Optional<Value> target = sheet.find(TriaxialInputs.TARGET_STRESS);
    if (compression.isCurve() && (failed || target.isPresent())) {
      Quantity reached = MPA.of(ModulusRange.vertical(failure.state()));
      out.check(
          TriaxialRules.MODULUS_END,
          failed || reached.atLeast(target.get()) || Pressures.isSame(reached, target.get()),
          place,
          () -> compression.about("target-missed", reached, target.orElseThrow()));
    }
  }

  private void checkAccuracy() {
    Reading state = failure.state();
    RuleCheck accuracy = out.rule(TriaxialRules.ACCURACY);
    accuracy.atMost(sheet, TriaxialInputs.PRESSURE_ERROR, KPA.of(0.02 * state.cell().in(KPA)));
    state
        .area()
        .or(() -> compression.cylinder().map(Cylinder::area))
        .filter(area -> failure.pick() != Failure.Pick.STILL_RISING)
        .ifPresent(
            area ->
                accuracy.atMost(
                    sheet,
                    TriaxialInputs.FORCE_ERROR,
                    KN.of(0.02 * state.q() * area.in(CM2) / 10)));
  }

  private void checkReconsolidationPressure() {
    Value cell = compression.first().cell();
    TriaxialNorms.meanStress(sheet)
        .filter(mean -> sheet.has(TriaxialInputs.RECONSOLIDATION_TIME))
        .ifPresent(
            mean ->
                out.check(
                    TriaxialRules.UU_RECONSOLIDATION,
                    Limits.near(cell.in(MPA), mean.in(MPA), SLACK),
                    compression.place(),
                    () -> compression.about("not-in-situ", cell, mean)));
  }

  /** Whether each reading has a time, and none goes back. */
  private boolean isTimed() {
    List<Reading> readings = compression.loading();
    if (!compression.isCurve()
        || !readings.stream().allMatch(reading -> reading.row().has(TriaxialInputs.TIME))) {
      return false;
    }
    for (int i = 1; i < readings.size(); i++) {
      if (minutes(readings.get(i)) < minutes(readings.get(i - 1))) {
        out.add(
            Finding.warning("", compression.about("time-goes-back"))
                .at(readings.get(i).row().address(TriaxialInputs.TIME)));
        return false;
      }
    }
    return true;
  }

  private record Rate(Quantity value, Address place) {}

  private Optional<Rate> statedRate() {
    return specimen
        .find(TriaxialInputs.STRAIN_RATE)
        .map(rate -> new Rate(rate.quantity(), specimen.address(TriaxialInputs.STRAIN_RATE)))
        .or(
            () ->
                specimen
                    .find(TriaxialInputs.RATE)
                    .flatMap(
                        speed ->
                            compression
                                .cylinder()
                                .map(
                                    size ->
                                        new Rate(
                                            TriaxialInputs.PERCENT_PER_MIN.of(
                                                100 * speed.in(MM_PER_MIN) / size.height().in(MM)),
                                            specimen.address(TriaxialInputs.RATE)))));
  }

  private Optional<Rate> measuredRate() {
    Reading last = failure.before().getLast();
    double minutes = minutes(last) - minutes(compression.first());
    return minutes > 0
        ? Optional.of(
            new Rate(
                TriaxialInputs.PERCENT_PER_MIN.of(
                    100 * (last.strain() - compression.first().strain()) / minutes),
                last.row().address(TriaxialInputs.TIME)))
        : Optional.empty();
  }

  private void checkRate(Rate rate) {
    Text subject = specimen.about(TriaxialInputs.STRAIN_RATE.caption());
    RuleCheck rule = out.rule(regime.loading());
    if (regime == Regime.UU) {
      rule.within(
          subject,
          judged(rate.value()),
          TriaxialNorms.LEAST_UU_RATE,
          TriaxialNorms.MOST_UU_RATE,
          rate.place());
    } else {
      limit.ifPresent(
          most ->
              rule.atMost(subject, judged(rate.value()), judged(most.strainRate()), rate.place()));
    }
  }

  private void checkStrainGaps() {
    checkWidestGap(
        failure.before(),
        Reading::strain,
        ONE,
        regime.strainGap(),
        "subject.strain-gap",
        failure,
        out);
  }

  /** Checks how far apart, in strain or in time, neighbouring readings lie at the most. */
  static void checkWidestGap(
      List<Reading> readings,
      ToDoubleFunction<Reading> measure,
      Unit unit,
      Quantity most,
      String subject,
      Failure failure,
      OutcomeBuilder out) {
    IntToDoubleFunction gap =
        i -> measure.applyAsDouble(readings.get(i)) - measure.applyAsDouble(readings.get(i - 1));
    IntStream.range(1, readings.size())
        .boxed()
        .max(Comparator.comparingDouble(gap::applyAsDouble))
        .ifPresent(
            i -> {
              double widest = gap.applyAsDouble(i);
              out.rule(Regime.of(failure.specimen().sheet()).readings())
                  .atMost(
                      failure.specimen().about(TERMS.text(subject)),
                      Limits.near(widest, most.in(unit), SLACK) ? most : unit.of(widest),
                      most,
                      readings.get(i).row().address());
            });
  }
}
