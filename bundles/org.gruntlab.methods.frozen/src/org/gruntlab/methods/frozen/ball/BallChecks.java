package org.gruntlab.methods.frozen.ball;

import static org.gruntlab.method.unit.Units.CELSIUS;
import static org.gruntlab.method.unit.Units.HOUR;
import static org.gruntlab.method.unit.Units.KN;
import static org.gruntlab.method.unit.Units.MM;
import static org.gruntlab.method.unit.Units.ONE;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gruntlab.method.declare.Terms;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.input.Sheet;
import org.gruntlab.method.outcome.Finding;
import org.gruntlab.method.outcome.OutcomeBuilder;
import org.gruntlab.method.outcome.Value;
import org.gruntlab.method.specimen.SandGrade;
import org.gruntlab.method.specimen.SpecimenFields;
import org.gruntlab.method.unit.Limits;
import org.gruntlab.method.unit.Quantity;
import org.gruntlab.methods.frozen.common.Cold;
import org.gruntlab.methods.frozen.common.FrozenChecks;
import org.gruntlab.methods.frozen.common.FrozenFields;
import org.gruntlab.methods.frozen.common.Scope;
import org.gruntlab.methods.frozen.creep.Course;
import org.gruntlab.methods.frozen.creep.Schedule;
import org.gruntlab.methods.frozen.creep.StageReader;
import org.gruntlab.methods.soil.common.Specimen;

/** The rules of 6.1. */
final class BallChecks {
  private static final Terms TERMS = BallInputs.TERMS;
  private static final Scope SCOPE = new Scope(SandGrade.FINE, false, false);
  private static final int LEAST_IMPRINTS = 6;

  private BallChecks() {}

  /** Those that need no readings of the ball. */
  static void checkSetting(Sheet sheet, OutcomeBuilder out) {
    List<Row> rows = sheet.rows(BallInputs.READINGS);
    FrozenChecks checks = new FrozenChecks(sheet, out);
    checks.general(rows);
    SCOPE.check(BallInputs.SCOPE, sheet, out);
    Cold cold = new Cold(sheet, rows);
    cold.checkMargin(BallInputs.TEMPERATURE, out);
    cold.checkColdest(BallInputs.TEMPERATURE, CELSIUS.of(-5), CELSIUS.of(-8), out);
    checks.iceLimit(BallInputs.SPECIMEN);
    out.rule(BallInputs.SPECIMEN)
        .atLeast(sheet, SpecimenFields.DIAMETER, MM.of(70))
        .atLeast(sheet, SpecimenFields.HEIGHT, MM.of(35));
    out.rule(BallInputs.PREPARATION).atLeast(sheet, FrozenFields.REST_TIME, HOUR.of(12));
    checks.preload(BallInputs.PREPARATION, sheet.find(FrozenFields.OVERBURDEN));
  }

  static void checkImprints(List<Imprint> imprints, OutcomeBuilder out) {
    List<Imprint> sound = imprints.stream().filter(imprint -> !imprint.failsLoadCheck()).toList();
    for (Imprint imprint : imprints) {
      Specimen specimen = imprint.specimen();
      out.rule(BallInputs.BALL_SIZE)
          .within(specimen.holding(BallInputs.BALL), BallInputs.BALL, MM.of(20), MM.of(24));
      out.rule(BallInputs.SPACING)
          .atLeast(
              specimen.holding(BallInputs.CLEARANCE),
              BallInputs.CLEARANCE,
              MM.of(imprint.ball().in(MM) / 2));
      imprint.early().ifPresent(depth -> checkLoad(imprint, depth, sound, out));
    }
    for (Imprint imprint : sound.isEmpty() ? imprints : sound) {
      Schedule.check(BallInputs.SCHEDULE, imprint.text(), imprint.course(), out);
      checkEnd(imprint, out);
    }
    // A lone imprint may be one of a series that other sheets hold.
    if (sound.size() > 1) {
      Address place = Address.of(BallInputs.READINGS);
      out.rule(BallInputs.SERIES)
          .atLeast(
              TERMS.text("subject.imprints"), ONE.of(sound.size()), ONE.of(LEAST_IMPRINTS), place)
          .within(
              TERMS.text("subject.long"),
              ONE.of(sound.stream().filter(Imprint::longTerm).count()),
              ONE.of(1),
              ONE.of(4),
              place);
      checkOneTemperature(sound, out);
    }
  }

  /** A failed trial that was repeated at another load is what the clause prescribes. */
  private static void checkLoad(
      Imprint imprint, Value depth, List<Imprint> sound, OutcomeBuilder out) {
    boolean fails = imprint.failsLoadCheck();
    boolean repeated =
        sound.stream()
            .anyMatch(
                other ->
                    !Limits.near(other.load().in(KN), imprint.load().in(KN), StageReader.WOBBLE));
    Address place = imprint.course().moments().getFirst().row().address();
    Quantity least = Imprint.leastEarly(imprint.ball());
    out.check(
        BallInputs.LOAD_CHECK,
        !fails || repeated,
        place,
        () ->
            imprint.about(
                depth.atLeast(least) ? "overloaded" : "underloaded",
                depth.quantity().to(MM),
                least,
                Imprint.mostEarly(imprint.ball())));
    if (fails && !sound.isEmpty()) {
      out.add(Finding.info(BallInputs.LOAD_CHECK.clause(), imprint.about("left-out")).at(place));
    }
  }

  /** The cohesion depends steeply on the temperature, so a mean over several means nothing. */
  private static void checkOneTemperature(List<Imprint> series, OutcomeBuilder out) {
    DoubleSummaryStatistics means =
        series.stream()
            .flatMapToDouble(imprint -> imprint.meanCelsius().stream())
            .summaryStatistics();
    if (means.getCount() > 1) {
      out.rule(BallInputs.SERIES)
          .atMost(
              TERMS.text("subject.temperatures"),
              CELSIUS.of(means.getMax() - means.getMin()),
              CELSIUS.of(0.5),
              Address.of(BallInputs.READINGS));
    }
  }

  private static void checkEnd(Imprint imprint, OutcomeBuilder out) {
    Course course = imprint.course();
    if (!imprint.longTerm()) {
      out.rule(BallInputs.END)
          .atLeast(
              imprint.about("subject.duration"),
              HOUR.of(course.hours()),
              HOUR.of(Imprint.SHORT_HOURS),
              imprint.place());
      return;
    }
    imprint
        .ruling()
        .ifPresent(
            ruling ->
                out.add(
                    Finding.info(BallInputs.END.clause(), imprint.about("ruled." + ruling.id()))
                        .at(imprint.specimen().address(BallInputs.STABILISED))));
    if (course.moments().size() > 1 || !imprint.isStable()) {
      out.check(
          BallInputs.END,
          course.isStable(),
          imprint.place(),
          () -> imprint.about(imprint.isStable() ? "not-shown-stable" : "not-stable"));
    }
  }
}
